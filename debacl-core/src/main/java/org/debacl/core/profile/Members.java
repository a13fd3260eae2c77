package org.debacl.core.profile;

import java.util.stream.IntStream;
import org.debacl.api.data.Dataset;
import org.debacl.api.internal.Weights;
import org.debacl.api.model.Clustering;
import org.debacl.core.primitive.Bits;

/**
 * Some rows of positive weight, each with its cluster and weight. Sums of the weights are exact.
 */
record Members(int[] rows, int[] clusters, double[] weights) {
  static Members all(Clustering clustering, Dataset data) {
    return sample(clustering, data, data.rowCount());
  }

  /** Takes about this many rows at most, by a hash of their numbers. */
  static Members sample(Clustering clustering, Dataset data, int size) {
    double share = (double) size / data.rowCount();
    int[] rows =
        IntStream.range(0, data.rowCount())
            .filter(row -> data.weight(row) > 0 && Bits.fraction(Bits.mix(row)) < share)
            .toArray();
    return new Members(
        rows,
        IntStream.of(rows).map(clustering::cluster).toArray(),
        IntStream.of(rows).mapToDouble(Weights.of(data)::get).toArray());
  }
}
