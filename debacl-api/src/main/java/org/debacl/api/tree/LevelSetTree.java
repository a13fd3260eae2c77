package org.debacl.api.tree;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.debacl.api.InvalidDataException;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.internal.Weights;
import org.debacl.api.weight.GivenWeights;
import org.jspecify.annotations.Nullable;

/**
 * The connected components of the rows above a cut, for every cut at once. Immutable and safe to
 * share between threads; it takes memory linear in its rows at any depth.
 *
 * <p>A node lives from the cut where it split from its parent to the cut where it splits or
 * vanishes. There may be several roots, or none after pruning. Ids count from 0 by start height,
 * then falling weight, then first member row, so a parent's id is below its children's.
 *
 * <p>A tree of data too large for one machine has nodes but no rows: see {@link #hasRows}.
 */
public final class LevelSetTree {
  final Branches branches;
  final Topology topology;
  final double rootStartHeight;
  final double weightBelowRoots;
  private final LevelMap levelMap;
  private final HeightRanks ranks;
  private final int @Nullable [] rowNodes;
  private volatile int @Nullable [] depthFirstRows;

  /** Takes ownership of {@code rowNodes}, and renumbers it with the nodes. */
  private LevelSetTree(
      Branches unordered,
      int @Nullable [] rowNodes,
      HeightRanks ranks,
      LevelMap levelMap,
      double rootStartHeight,
      double weightBelowRoots) {
    int[] ids = unordered.ids();
    this.branches = unordered.renumbered(ids);
    this.topology = new Topology(branches);
    this.rowNodes = rowNodes == null ? null : mapInPlace(rowNodes, ids);
    this.ranks = ranks;
    this.levelMap = levelMap;
    this.rootStartHeight = rootStartHeight;
    this.weightBelowRoots = weightBelowRoots;
  }

  /**
   * Assembles a tree from its parts, which are copied. Nodes may come in any order, and are given
   * their ids here.
   *
   * @param parents each node's parent, or -1 for a root
   * @param endHeights the height at which each node splits or vanishes
   * @param rowNodes each row's deepest node, or -1 for none
   * @param rowHeights each row's height
   * @param levelMap the map from heights to levels
   * @throws InvalidDataException if the parts do not form a tree
   */
  public static LevelSetTree of(
      int[] parents, double[] endHeights, int[] rowNodes, double[] rowHeights, LevelMap levelMap) {
    if (rowNodes.length != rowHeights.length || rowNodes.length == 0) {
      throw new InvalidDataException(
          "A tree needs a node and a height for each row, but has "
              + rowNodes.length
              + " and "
              + rowHeights.length
              + ".");
    }
    return new LevelSetTree(
        Branches.counted(parents, endHeights, rowNodes, Weights.ones(rowNodes.length)),
        rowNodes.clone(),
        new RowHeights(rowHeights, levelMap),
        levelMap,
        Double.NEGATIVE_INFINITY,
        0);
  }

  /**
   * Assembles a tree whose rows live elsewhere, as {@link #of} does.
   *
   * @param parents each node's parent, or -1 for a root
   * @param endHeights the height at which each node splits or vanishes
   * @param sizes each node's number of members
   * @param firstRows each node's first member row
   * @param ranks the heights of all rows; masses ask it about end heights only
   * @param levelMap the map from heights to levels
   */
  public static LevelSetTree withoutRows(
      int[] parents,
      double[] endHeights,
      long[] sizes,
      long[] firstRows,
      HeightRanks ranks,
      LevelMap levelMap) {
    double[] weights = LongStream.of(sizes).asDoubleStream().toArray();
    return withoutRows(parents, endHeights, sizes, weights, firstRows, ranks, levelMap);
  }

  /** Assembles a tree whose rows live elsewhere and have weights, given also that of each node. */
  public static LevelSetTree withoutRows(
      int[] parents,
      double[] endHeights,
      long[] sizes,
      double[] weights,
      long[] firstRows,
      HeightRanks ranks,
      LevelMap levelMap) {
    Branches.checkShape(parents, endHeights);
    if (sizes.length != parents.length
        || weights.length != parents.length
        || firstRows.length != parents.length) {
      throw new InvalidDataException("A tree needs a size and a first row for each of its nodes.");
    }
    return new LevelSetTree(
        new Branches(parents, endHeights, sizes, weights, firstRows),
        null,
        ranks,
        levelMap,
        Double.NEGATIVE_INFINITY,
        0);
  }

  /** Returns the number of rows in the data, including any that belong to no node. */
  public long rowCount() {
    return ranks.rowCount();
  }

  /** Returns the weight of all rows, which is their number unless they have weights. */
  public double totalWeight() {
    return ranks.totalWeight();
  }

  /** Returns a row's weight. One that is not whole may have been rounded up in its last digits. */
  public double weight(int row) {
    Objects.checkIndex(row, rowNodes().length);
    return ranks instanceof WeightedHeights weighted ? weighted.weights.get(row) : 1;
  }

  /**
   * Returns this tree with a weight for each row. Masses and ids then go by weight.
   *
   * @throws InvalidDataException if a weight is negative or not finite
   */
  public LevelSetTree withWeights(double[] rowWeights) {
    Weights weights = Weights.of(GivenWeights.checked(rowWeights, rowCount(), row -> row));
    return new LevelSetTree(
        Branches.counted(branches.parents(), branches.endHeights(), rowNodes(), weights),
        rowNodes().clone(),
        weights.areOnes() ? rowHeights() : new WeightedHeights(rowHeights(), weights),
        levelMap,
        rootStartHeight,
        weightBelowRoots);
  }

  /** Returns the number of nodes. */
  public int nodeCount() {
    return branches.count();
  }

  /**
   * Returns the node with this id.
   *
   * @throws InvalidSettingException if there is none
   */
  public Node node(int id) {
    if (id < 0 || id >= nodeCount()) {
      throw new InvalidSettingException(
          "The tree has no node " + id + ". Its " + nodeCount() + " nodes are numbered from 0.");
    }
    return new Node(this, id);
  }

  /** Returns all nodes, by id. */
  public List<Node> nodes() {
    return IntStream.range(0, nodeCount()).mapToObj(this::node).toList();
  }

  /** Returns the nodes without a parent, by id. */
  public List<Node> roots() {
    return IntStream.range(0, nodeCount()).mapToObj(this::node).takeWhile(Node::isRoot).toList();
  }

  /** Returns the nodes without children, by id. */
  public List<Node> leaves() {
    return nodes().stream().filter(Node::isLeaf).toList();
  }

  /** Returns the nodes that start at or below this cut and end above it, by id. */
  public List<Node> aliveAt(double height) {
    return nodes().stream()
        .filter(node -> node.startHeight() <= height && height < node.endHeight())
        .toList();
  }

  /** Returns the map from heights to levels. */
  public LevelMap levelMap() {
    return levelMap;
  }

  /** Returns the heights of all rows in rising order. */
  public HeightRanks ranks() {
    return ranks;
  }

  /** Returns α of a cut: the share of all rows, by weight, at or below this height. */
  public double massAt(double height) {
    return height == Double.NEGATIVE_INFINITY ? 0 : ranks.weightAtOrBelow(height) / totalWeight();
  }

  /**
   * Returns the cut for a mass α from 0 to 1: the height of the round(αn)-th lowest row, or minus
   * infinity where that rounds to no row. Whole weights count as copies. With other weights it is
   * the least height with that share at or below it.
   */
  public double heightAtMass(double mass) {
    if (!(mass >= 0 && mass <= 1)) {
      throw new InvalidSettingException("A mass must lie between 0 and 1, but is " + mass + ".");
    }
    double weight =
        ranks.hasWholeWeights() ? (double) Math.round(mass * totalWeight()) : mass * totalWeight();
    return weight == 0
        ? Double.NEGATIVE_INFINITY
        : ranks.heightsAtWeights(new double[] {weight})[0];
  }

  /**
   * Returns whether the tree knows its rows. If not, {@link #height}, {@link #nodeIdOf} and {@link
   * Node#members} throw {@link InvalidSettingException}.
   */
  public boolean hasRows() {
    return rowNodes != null;
  }

  /** Returns a row's height. */
  public double height(int row) {
    return rowHeights().of(row);
  }

  private RowHeights rowHeights() {
    if (ranks instanceof RowHeights heights) {
      return heights;
    }
    if (ranks instanceof WeightedHeights weighted) {
      return weighted.rows;
    }
    throw noRows();
  }

  /** Returns the id of the deepest node that holds a row, or -1 if its root was pruned. */
  public int nodeIdOf(int row) {
    return rowNodes()[row];
  }

  /**
   * Returns a tree of the nodes that pass the test and whose ancestors do. A node left with one
   * child absorbs it, and one left with none ends at its former peak. Rows of a dropped node stay
   * with its parent.
   */
  public LevelSetTree prune(Predicate<Node> survives) {
    PrunedBranches pruned =
        PrunedBranches.of(branches, topology, -1, id -> survives.test(new Node(this, id)));
    return withBranches(pruned, rootStartHeight, weightBelowRoots);
  }

  /**
   * Returns the tree of one node and its descendants. They get new ids but keep their levels,
   * masses and row numbers; all other rows belong to no node.
   */
  public LevelSetTree subtree(Node root) {
    if (!root.tree().equals(this)) {
      throw new InvalidSettingException(
          "Node " + root.id() + " belongs to another tree. Take the node from this one.");
    }
    return withBranches(
        PrunedBranches.of(branches, topology, root.id(), id -> true),
        root.startHeight(),
        weightBelowRoots + topology.weightsBelow[root.id()]);
  }

  private LevelSetTree withBranches(PrunedBranches kept, double startHeight, double weightBelow) {
    int[] newRowNodes = rowNodes == null ? null : mapInPlace(rowNodes.clone(), kept.newNodes());
    return new LevelSetTree(
        kept.branches(), newRowNodes, ranks, levelMap, startHeight, weightBelow);
  }

  private static int[] mapInPlace(int[] nodes, int[] newNodes) {
    for (int row = 0; row < nodes.length; row++) {
      nodes[row] = nodes[row] < 0 ? -1 : newNodes[nodes[row]];
    }
    return nodes;
  }

  int[] members(int id) {
    int[] rows = depthFirstRows;
    if (rows == null) {
      rows = topology.depthFirstRows(rowNodes());
      depthFirstRows = rows;
    }
    int start = (int) topology.memberStart[id];
    int[] members = Arrays.copyOfRange(rows, start, start + (int) branches.sizes()[id]);
    Arrays.sort(members);
    return members;
  }

  private int[] rowNodes() {
    if (rowNodes == null) {
      throw noRows();
    }
    return rowNodes;
  }

  private static InvalidSettingException noRows() {
    return new InvalidSettingException(
        "This tree holds no rows, because they are distributed. Use a component that needs nodes only.");
  }

  /** Returns a table of the nodes for people to read; its layout may change between releases. */
  @Override
  public String toString() {
    return TreeTable.format(this);
  }
}
