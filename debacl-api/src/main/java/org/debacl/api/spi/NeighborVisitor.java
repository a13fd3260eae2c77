package org.debacl.api.spi;

/**
 * Receives neighbors. Equal rows arrive once, as the first of them. The order is unspecified, so a
 * floating-point sum is repeatable to the last bit only if its terms are sorted first.
 */
@FunctionalInterface
public interface NeighborVisitor {
  /** Receives a training row, its distance, and the number of equal rows that it stands for. */
  void visit(int row, double distance, int copies);
}
