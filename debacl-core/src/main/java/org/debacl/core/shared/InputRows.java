package org.debacl.core.shared;

import java.util.function.Function;
import org.debacl.api.data.Points;
import org.debacl.api.internal.Metadata;
import org.debacl.api.internal.Parts;
import org.debacl.core.automatic.LeastHashes;

/**
 * The rows of a distributed fit whose weight is not 0.
 *
 * @param batches the rows with their rounded weights, any number of batches to a partition
 * @param finder returns the rows that have some numbers, which rise
 * @param columns any rows with the names of the columns, and the source's metadata
 * @param isWeighted whether any row, left out or not, has a weight other than 1
 */
public record InputRows(
    Parts<Points> batches,
    Function<long[], Points> finder,
    Points columns,
    long rowCount,
    double totalWeight,
    boolean isWeighted,
    boolean hasWholeWeights) {
  long observationCount() {
    return hasWholeWeights ? (long) totalWeight : rowCount;
  }

  /** Returns up to 4,000 distinct rows, chosen by their values. */
  Points sample() {
    return labeled(
        Points.wrap(LeastHashes.sample(batches, columns.columnCount()), columns.columnCount()));
  }

  /** Gives other rows the names and the metadata of these. */
  public Points labeled(Points rows) {
    return Metadata.withColumnsOf(columns, rows);
  }

  InputRows after(RowEmbedding steps) {
    Points changed = steps.transforms().isEmpty() ? columns : steps.transform(columns);
    return new InputRows(
        batches.map(steps::transform),
        finder.andThen(steps::transform),
        changed,
        rowCount,
        totalWeight,
        isWeighted,
        hasWholeWeights);
  }
}
