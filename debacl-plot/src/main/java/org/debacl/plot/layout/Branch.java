package org.debacl.plot.layout;

import org.debacl.api.tree.Node;
import org.debacl.api.tree.Scale;

/**
 * One vertical line of a dendrogram, in the unit square with y rising. A horizontal line at its
 * bottom joins it to its parent. Immutable.
 */
public final class Branch {
  private final Node node;
  private final Node merged;
  private final double left;
  private final double right;
  private final TreeAxes axes;

  Branch(Node node, Node merged, double left, double right, TreeAxes axes) {
    this.node = node;
    this.merged = merged;
    this.left = left;
    this.right = right;
    this.axes = axes;
  }

  /** Returns the node of the given tree at which the branch starts, and whose members it has. */
  public Node node() {
    return node;
  }

  /**
   * Returns the branch as a node of the tree that remains after folding; {@link #node} if nothing
   * is folded. Its id, and those of its parent and children, are indexes into {@link
   * TreeLayout#branches}.
   */
  public Node drawnNode() {
    return merged;
  }

  /** Returns the horizontal position: the middle of the branch's space. */
  public double x() {
    return (left + right) / 2;
  }

  /** Returns where the space of the branch and its descendants starts. */
  public double left() {
    return left;
  }

  /** Returns where the space of the branch and its descendants ends. */
  public double right() {
    return right;
  }

  /** Returns the share of all rows that are members, which the line's width should follow. */
  public double share() {
    return node.weight() / node.tree().totalWeight();
  }

  /** Returns the vertical position of the start. */
  public double bottom(Scale scale) {
    return axes.position(scale, merged.startHeight(), merged.startKappa());
  }

  /** Returns the vertical position of the end. */
  public double top(Scale scale) {
    return axes.position(scale, merged.endHeight(), merged.endKappa());
  }
}
