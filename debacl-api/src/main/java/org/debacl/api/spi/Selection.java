package org.debacl.api.spi;

import java.util.Collection;
import java.util.List;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.tree.Node;

/** The nodes that a labeler picked, perhaps with a cut that their rows must be above. Immutable. */
public final class Selection {
  private final List<Node> nodes;
  private final double cut;

  private Selection(List<Node> nodes, double cut) {
    this.nodes = nodes;
    this.cut = cut;
  }

  /** Picks all members of the nodes. */
  public static Selection of(Collection<Node> nodes) {
    return new Selection(List.copyOf(nodes), Double.NEGATIVE_INFINITY);
  }

  /** Returns a copy that picks only the members above this height. */
  public Selection above(double height) {
    if (Double.isNaN(height)) {
      throw new InvalidSettingException("The cut is NaN. Give a height.");
    }
    return new Selection(nodes, height);
  }

  /** Returns the nodes. */
  public List<Node> nodes() {
    return nodes;
  }

  /** Returns the height that rows must be above; minus infinity if there is no cut. */
  public double cut() {
    return cut;
  }
}
