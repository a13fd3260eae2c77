package org.debacl.core.index;

import java.util.Optional;
import org.debacl.api.Execution;
import org.debacl.api.data.Dataset;
import org.debacl.api.spi.Geometry;

/** Rows in the form that their metric compares. Immutable. */
public sealed interface Space permits CoordinateSpace, PairwiseSpace {
  /** Prepares the training rows. */
  static Space of(Geometry geometry, Dataset data, Execution execution) {
    if (geometry instanceof Geometry.Embedding embedding) {
      return EuclideanSpace.of(embedding, data);
    }
    Optional<Space> points =
        WrappedGeometry.unwrap(geometry) instanceof NormGeometry norm
            ? NormSpace.of(norm, data)
            : Optional.empty();
    return points.orElseGet(
        () -> PairwiseSpace.of((Geometry.Pairwise<?>) geometry, data, execution));
  }

  /** Returns the number of rows. */
  int size();

  /** Returns the distance between two rows. */
  double distance(int a, int b);

  /** Returns the distance between a row and one of another space that came from the same one. */
  double distance(int row, Space others, int other);

  /** Sets {@code out[i]} to the distance between a row and {@code others[i]}. */
  default void distances(int row, int[] others, int count, double[] out) {
    for (int i = 0; i < count; i++) {
      out[i] = distance(row, others[i]);
    }
  }

  /** Returns the rows at these positions, in this order. */
  Space select(int[] positions);

  /** Prepares new rows in the same way, so that they can be queries to an index of these. */
  Space prepare(Dataset data, Execution execution);

  /** Returns a hash on which equal rows agree. */
  long hash(int position);

  /** Returns whether two rows are copies of each other. */
  boolean areEqual(int a, int b);
}
