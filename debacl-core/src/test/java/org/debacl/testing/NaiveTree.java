package org.debacl.testing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;

/** The level set tree by one component search for each cut. */
public final class NaiveTree {
  private final double[] heights;
  private final Joined joined;
  private final List<Branch> roots;

  /** Says whether two remaining rows are joined at a cut. */
  public interface Joined {
    boolean at(int a, int b, double cut);
  }

  private static final class Branch {
    final List<Integer> members;
    final double start;
    double end;
    List<Branch> children = List.of();

    Branch(List<Integer> members, double start) {
      this.members = members;
      this.start = start;
    }
  }

  /** Raises a cut through the given heights. */
  public NaiveTree(double[] heights, double[] cuts, Joined joined) {
    this.heights = heights;
    this.joined = joined;
    double[] rising = Arrays.stream(cuts).map(cut -> cut + 0.0).distinct().sorted().toArray();
    roots =
        components(IntStream.range(0, heights.length).boxed().toList(), Double.NEGATIVE_INFINITY);
    Deque<Branch> open = new ArrayDeque<>(roots);
    while (!open.isEmpty()) {
      Branch branch = open.pop();
      for (double cut : rising) {
        List<Branch> parts = cut > branch.start ? components(branch.members, cut) : List.of(branch);
        if (parts.size() != 1) {
          branch.end = cut;
          branch.children = parts;
          open.addAll(parts);
          break;
        }
      }
    }
  }

  /** The tree of the knn graph ordered by r_k. */
  public static NaiveTree ofKnn(double[][] distances, int k) {
    double[] radii = Naive.radii(distances, k);
    double[] heights = Naive.negated(radii);
    return new NaiveTree(
        heights, heights, (a, b, cut) -> distances[a][b] <= Math.max(radii[a], radii[b]));
  }

  private List<Branch> components(List<Integer> rows, double cut) {
    List<Integer> left = new ArrayList<>(rows.stream().filter(row -> heights[row] > cut).toList());
    List<Branch> parts = new ArrayList<>();
    while (!left.isEmpty()) {
      List<Integer> part = new ArrayList<>(List.of(left.remove(0)));
      for (int i = 0; i < part.size(); i++) {
        int from = part.get(i);
        left.removeIf(row -> joined.at(from, row, cut) && part.add(row));
      }
      Collections.sort(part);
      parts.add(new Branch(part, cut));
    }
    return parts;
  }

  /** Drops the nodes with fewer rows than gamma. */
  public NaiveTree prunedBySize(int gamma) {
    roots.removeIf(root -> root.members.size() < gamma);
    roots.forEach(root -> prune(root, gamma));
    return this;
  }

  private static void prune(Branch branch, int gamma) {
    branch.children.forEach(child -> prune(child, gamma));
    List<Branch> kept =
        branch.children.stream().filter(child -> child.members.size() >= gamma).toList();
    if (kept.isEmpty()) {
      branch.end =
          branch.children.stream().mapToDouble(child -> child.end).max().orElse(branch.end);
    } else if (kept.size() == 1) {
      branch.end = kept.get(0).end;
    }
    branch.children = kept.size() == 1 ? kept.get(0).children : kept;
  }

  /** Describes the nodes in id order, as {@link #describe(LevelSetTree)} does. */
  public List<String> describe() {
    List<Branch> all = new ArrayList<>(roots);
    Map<Branch, Integer> rowsBelow = new HashMap<>();
    for (int i = 0; i < all.size(); i++) {
      Branch branch = all.get(i);
      all.addAll(branch.children);
      branch.children.forEach(
          child -> rowsBelow.put(child, rowsBelow.getOrDefault(branch, 0) + ownRows(branch)));
    }
    all.sort(
        Comparator.<Branch>comparingDouble(branch -> branch.start)
            .thenComparing(branch -> -branch.members.size())
            .thenComparing(branch -> branch.members.get(0)));
    return all.stream()
        .map(
            branch ->
                List.of(
                        branch.start,
                        branch.end,
                        mass(branch.start),
                        mass(branch.end),
                        (double) (rowsBelow.getOrDefault(branch, 0) + ownRows(branch))
                            / heights.length,
                        branch.children.stream().map(all::indexOf).sorted().toList(),
                        branch.members)
                    .toString())
        .toList();
  }

  private static int ownRows(Branch branch) {
    return branch.members.size()
        - branch.children.stream().mapToInt(child -> child.members.size()).sum();
  }

  private double mass(double cut) {
    return (double) Arrays.stream(heights).filter(height -> height <= cut).count() / heights.length;
  }

  /** Describes each node's heights, masses, κ, children and members. */
  public static List<String> describe(LevelSetTree tree) {
    return tree.nodes().stream()
        .map(
            node ->
                List.of(
                        node.startHeight(),
                        node.endHeight(),
                        node.startMass(),
                        node.endMass(),
                        node.endKappa(),
                        node.children().stream().map(Node::id).toList(),
                        Arrays.stream(node.members()).boxed().toList())
                    .toString())
        .toList();
  }
}
