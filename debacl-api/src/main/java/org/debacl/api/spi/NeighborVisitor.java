package org.debacl.api.spi;

/** Receives neighbours in no particular order. Equal rows arrive once, as the first of them. */
@FunctionalInterface
public interface NeighborVisitor {
  /** Receives a training row, its distance, and the number of equal rows that it stands for. */
  void visit(int row, double distance, int copies);
}
