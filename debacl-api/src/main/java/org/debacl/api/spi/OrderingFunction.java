package org.debacl.api.spi;

/** Ranks rows from outlying to central, by a density or anything like one. */
@FunctionalInterface
public interface OrderingFunction {
  /** Learns what it needs from the training rows, and returns how to rank them and new rows. */
  Ordering fit(Neighbors neighbors, Context context);
}
