package org.debacl.api.spi;

import org.debacl.api.InvalidDataException;
import org.debacl.api.weight.GivenWeights;

/**
 * Receives neighbors. Equal rows arrive once, as the first of them. The order is unspecified, so a
 * floating-point sum is repeatable to the last bit only if its terms are sorted first.
 */
@FunctionalInterface
public interface NeighborVisitor {
  /** Receives a training row, its distance, and the number of equal rows that it stands for. */
  void visit(int row, double distance, int copies);

  /**
   * Receives the same with the total weight of the equal rows, which is what the framework calls.
   * By default a whole weight arrives as copies, and any other is refused.
   */
  default void visitWeighted(int row, double distance, double weight) {
    if (weight != (int) weight) {
      throw new InvalidDataException(
          "Row %s has the weight %s, which is no number of copies. Visit neighbors with NeighborVisitor.weighted, or give whole weights."
              .formatted(row, GivenWeights.text(weight)));
    }
    visit(row, distance, (int) weight);
  }

  /** Returns a visitor that takes any weights. */
  static NeighborVisitor weighted(Weighted visitor) {
    return visitor;
  }

  /** A visitor that takes a weight in place of a number of copies. */
  @FunctionalInterface
  interface Weighted extends NeighborVisitor {
    @Override
    void visitWeighted(int row, double distance, double weight);

    @Override
    default void visit(int row, double distance, int copies) {
      visitWeighted(row, distance, copies);
    }
  }
}
