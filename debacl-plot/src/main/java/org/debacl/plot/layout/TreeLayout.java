package org.debacl.plot.layout;

import java.util.ArrayList;
import java.util.List;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.lookup.NodeOrigins;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.debacl.api.tree.Scale;
import org.debacl.plot.axis.CutScales;
import org.debacl.plot.axis.LevelAxis;
import org.jspecify.annotations.Nullable;

/**
 * The dendrogram of a tree in the unit square, on all three scales. Siblings stand from left to
 * right by falling mass. Figures and the explorer draw this layout. Immutable.
 *
 * <p>The λ axis is logarithmic where levels span many orders of magnitude. Levels that it cannot
 * reach, such as infinity, lie at position 0 or 1 beyond a {@linkplain #levelBreaks break}.
 */
public final class TreeLayout {
  private final LevelSetTree tree;
  private final TreeAxes axes;
  private final List<Branch> branches;

  private TreeLayout(Builder builder) {
    this.tree = builder.tree;
    LevelSetTree drawn = SmallBranches.fold(tree, builder.minSize, builder.maxBranches);
    this.axes = new TreeAxes(new CutScales(tree, new LevelAxis(tree, builder.logarithmic)), drawn);
    double[] weights = weights(drawn, builder.spacing);
    double[] left = new double[drawn.nodeCount()];
    double[] right = new double[drawn.nodeCount()];
    share(drawn.roots(), 0, 1, weights, left, right);
    List<Node> origins = NodeOrigins.of(tree, drawn);
    List<Branch> placed = new ArrayList<>();
    for (Node node : drawn.nodes()) {
      int id = node.id();
      share(node.children(), left[id], right[id], weights, left, right);
      placed.add(new Branch(origins.get(id), node, left[id], right[id], axes));
    }
    this.branches = List.copyOf(placed);
  }

  /** Lays out every node of a tree, with space by mass. */
  public static TreeLayout of(LevelSetTree tree) {
    return builder(tree).build();
  }

  /** Starts a layout with other choices. */
  public static Builder builder(LevelSetTree tree) {
    return new Builder(tree);
  }

  private static double[] weights(LevelSetTree drawn, Spacing spacing) {
    double[] weights = new double[drawn.nodeCount()];
    for (int id = weights.length - 1; id >= 0; id--) {
      Node node = drawn.node(id);
      if (spacing == Spacing.MASS) {
        weights[id] = node.weight();
      } else {
        weights[id] = Math.max(1, weights[id]);
        if (!node.isRoot()) {
          weights[node.parentId()] += weights[id];
        }
      }
    }
    return weights;
  }

  private static void share(
      List<Node> siblings,
      double from,
      double to,
      double[] weights,
      double[] left,
      double[] right) {
    double total = siblings.stream().mapToDouble(node -> weights[node.id()]).sum();
    double before = 0;
    for (Node node : siblings) {
      left[node.id()] = from + (to - from) * (before / total);
      before += weights[node.id()];
      right[node.id()] = from + (to - from) * (before / total);
    }
  }

  /** Returns the branches, parents first. If nothing is folded, an index is a node id. */
  public List<Branch> branches() {
    return branches;
  }

  /** Returns how many fewer branches there are than the tree has nodes. */
  public int foldedCount() {
    return tree.nodeCount() - branches.size();
  }

  /**
   * Returns the vertical position of the cut at a height.
   *
   * @throws InvalidSettingException on the κ scale, where a cut has no one position
   */
  public double position(Scale scale, double height) {
    return axes.cuts().position(scale, height);
  }

  /** Returns about this many round values of a scale, from the bottom up. */
  public List<Tick> ticks(Scale scale, int count) {
    return axes.ticks(scale, Math.max(1, count));
  }

  /**
   * Returns about this many values of α placed on the λ scale, or of λ placed on the α scale, from
   * the bottom up. They are not evenly spaced. The κ scale has none.
   */
  public List<Tick> secondTicks(Scale scale, int count) {
    return axes.secondTicks(scale, Math.max(1, count));
  }

  /** Returns a title for a scale's axis, such as {@code Radius r}. */
  public String title(Scale scale) {
    return switch (scale) {
      case LAMBDA -> axes.cuts().levels().title();
      case ALPHA -> "Mass α";
      case KAPPA -> "Branch mass κ";
    };
  }

  /** Returns whether the λ axis is logarithmic. */
  public boolean isLogarithmic() {
    return axes.cuts().levels().isLogarithmic();
  }

  /** Returns the positions, none to two, at which the λ axis is broken. */
  public List<Double> levelBreaks() {
    return axes.cuts().levels().breaks();
  }

  /** The choices of a layout. Not safe to share between threads. */
  public static final class Builder {
    private final LevelSetTree tree;
    private Spacing spacing = Spacing.MASS;
    private long minSize = 1;
    private int maxBranches = Integer.MAX_VALUE;
    private @Nullable Boolean logarithmic;

    private Builder(LevelSetTree tree) {
      this.tree = tree;
    }

    /** Sets how siblings share space. */
    public Builder spacing(Spacing value) {
      spacing = value;
      return this;
    }

    /** Folds branches of fewer rows into their parents, as the pruner {@code size-merge} does. */
    public Builder minSize(long rows) {
      minSize = rows;
      return this;
    }

    /** Folds the smallest branches into their parents until at most this many remain. */
    public Builder maxBranches(int count) {
      if (count < 1) {
        throw new InvalidSettingException(
            "The most branches to draw is " + count + ". Give at least 1.");
      }
      maxBranches = count;
      return this;
    }

    /**
     * Overrides the choice of λ axis. Negative levels always get a linear one, and levels beyond
     * the range of a double a logarithmic one.
     */
    public Builder logarithmic(boolean value) {
      logarithmic = value;
      return this;
    }

    /** Lays out the tree, without recursion at any depth. */
    public TreeLayout build() {
      return new TreeLayout(this);
    }
  }
}
