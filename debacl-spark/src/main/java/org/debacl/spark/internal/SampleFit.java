package org.debacl.spark.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.debacl.api.internal.Parts;
import org.debacl.api.model.Model;
import org.debacl.core.shared.DistributedPlan;
import org.debacl.core.shared.InputRows;
import org.debacl.core.shared.TreeSteps;
import org.debacl.spark.internal.input.InputSummary;
import org.debacl.spark.internal.input.RowBatch;
import org.debacl.spark.internal.labels.LocalModel;

/** Fits rows of many columns by way of a sample, since the embedding is laid out on one machine. */
final class SampleFit {
  /** By default a sample has this many values, which the driver holds a few times over. */
  private static final int USUAL_VALUES = 8_000_000;

  private static final int FEWEST_ROWS = 2_000;
  private static final int MOST_ROWS = 100_000;

  private SampleFit() {}

  /**
   * Returns the sample's model, unless it was not embedded and there are more rows. Those are then
   * better fitted all, and a warning is added about the one step that is left out.
   */
  static Optional<LocalModel> of(
      DistributedPlan plan,
      InputSummary input,
      Parts<RowBatch> batches,
      InputRows rows,
      int wanted,
      List<String> warnings) {
    int usual = Math.max(FEWEST_ROWS, Math.min(MOST_ROWS, USUAL_VALUES / input.columnCount()));
    int size = (int) Math.min(input.rowCount(), wanted > 0 ? wanted : usual);
    // Keys go by row numbers, so that copies of a row are drawn one by one.
    long[] leastKeys =
        batches
            .map(
                batch ->
                    least(
                        IntStream.range(0, batch.offsets.length)
                            .mapToLong(row -> TreeSteps.sampleKey(input.rowNumber(batch, row))),
                        size))
            .reduce((a, b) -> least(LongStream.concat(LongStream.of(a), LongStream.of(b)), size));
    long lastKey = leastKeys[leastKeys.length - 1];
    Model model =
        plan.fit(
            rows.labeled(input.rowsWhere(batches, row -> TreeSteps.sampleKey(row) <= lastKey)));
    if (size == input.rowCount()) {
      return Optional.of(LocalModel.of(model, warnings));
    }
    if (!DistributedPlan.embeds(model.settings())) {
      warnings.add(
          "On Spark, clusters in many columns are not checked for a valley between them, so there may be more than on one machine.");
      return Optional.empty();
    }
    warnings.add(
        "This is the tree of a sample of %s of the %s rows, since the embedding runs on one machine. Its sizes and masses are the sample's, and the other rows are placed in it. For another size, give --sample-size."
            .formatted(size, input.rowCount()));
    return Optional.of(LocalModel.of(model, warnings));
  }

  private static long[] least(LongStream keys, int count) {
    return keys.sorted().limit(count).toArray();
  }
}
