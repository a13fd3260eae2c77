package org.debacl.api.tree;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One branch of a {@link LevelSetTree}. Nodes are equal when they have one id in one tree. */
public final class Node {
  private final LevelSetTree tree;
  private final int id;

  Node(LevelSetTree tree, int id) {
    this.tree = tree;
    this.id = id;
  }

  /** Returns the tree that this node belongs to. */
  public LevelSetTree tree() {
    return tree;
  }

  /** Returns the id within the tree. */
  public int id() {
    return id;
  }

  /** Returns the parent, which a root lacks. */
  public Optional<Node> parent() {
    return isRoot() ? Optional.empty() : Optional.of(new Node(tree, parentId()));
  }

  /** Returns the parent's id, or -1 for a root. */
  public int parentId() {
    return tree.branches.parents()[id];
  }

  /** Returns the children, largest first: none, or at least two. */
  public List<Node> children() {
    Topology topology = tree.topology;
    Node[] children = new Node[topology.childStart[id + 1] - topology.childStart[id]];
    for (int i = 0; i < children.length; i++) {
      children[i] = new Node(tree, topology.children[topology.childStart[id] + i]);
    }
    return List.of(children);
  }

  /** Returns whether the node has no parent. */
  public boolean isRoot() {
    return parentId() < 0;
  }

  /** Returns whether the node has no children. */
  public boolean isLeaf() {
    return tree.topology.childStart[id] == tree.topology.childStart[id + 1];
  }

  /** Returns the number of members: the node's rows at its start. */
  public long size() {
    return tree.branches.sizes()[id];
  }

  /** Returns the weight of the members, which is their number unless the rows have weights. */
  public double weight() {
    return tree.branches.weights()[id];
  }

  /** Returns the member rows in rising order, those of descendants included. */
  public int[] members() {
    return tree.members(id);
  }

  /** Returns the lowest row number among the members whose weight is not 0. */
  public long firstRow() {
    return tree.branches.firstRows()[id];
  }

  /** Returns the cut at which the node starts; minus infinity for a root of a whole tree. */
  public double startHeight() {
    return isRoot() ? tree.rootStartHeight : tree.branches.endHeights()[parentId()];
  }

  /** Returns the cut at which the node splits or vanishes. */
  public double endHeight() {
    return tree.branches.endHeights()[id];
  }

  /** Returns the greatest end height of this node and its descendants. */
  public double peakHeight() {
    return tree.topology.peakHeights[id];
  }

  /** Returns λ at the start. */
  public Level startLevel() {
    return tree.levelMap().levelAt(startHeight());
  }

  /** Returns λ at the end. */
  public Level endLevel() {
    return tree.levelMap().levelAt(endHeight());
  }

  /** Returns α at the start. */
  public double startMass() {
    return tree.massAt(startHeight());
  }

  /** Returns α at the end. */
  public double endMass() {
    return tree.massAt(endHeight());
  }

  /** Returns κ at the start. */
  public double startKappa() {
    return weightBelow() / tree.totalWeight();
  }

  /** Returns κ at the end. */
  public double endKappa() {
    return (weightBelow() + tree.topology.ownWeights[id]) / tree.totalWeight();
  }

  private double weightBelow() {
    return tree.weightBelowRoots + tree.topology.weightsBelow[id];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Node node && id == node.id && tree.equals(node.tree);
  }

  @Override
  public int hashCode() {
    return id;
  }

  @Override
  public String toString() {
    return "node " + id + " (" + size() + " rows)";
  }
}
