package org.debacl.spark.internal.input;

import java.io.Serializable;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.debacl.api.InvalidDataException;
import org.debacl.api.data.Points;
import org.debacl.api.internal.Parts;
import org.debacl.api.internal.Weights;
import org.debacl.core.shared.InputRows;
import org.debacl.core.shared.RowEmbedding;
import org.debacl.core.shared.ScaledMetric;
import org.jspecify.annotations.Nullable;

/**
 * What one pass over the input tells.
 *
 * @param rowCount the rows with values and a weight above 0
 * @param missingCount the rows without values
 * @param partitionStarts the number of each input partition's first row
 * @param weights present if any row has a weight other than 1
 */
public record InputSummary(
    long rowCount,
    long missingCount,
    int columnCount,
    long[] partitionStarts,
    Weights.@Nullable Extent weights)
    implements Serializable {
  /** A batch without its rows. */
  private record Digest(
      int partition,
      int length,
      int missingCount,
      int rowCount,
      long firstPosition,
      int columnCount,
      boolean isWeighted,
      Weights.Extent weights,
      RowBatch.@Nullable Fault fault)
      implements Serializable {
    static Digest of(RowBatch batch) {
      boolean isWeighted =
          batch.missingCount + batch.offsets.length < batch.length
              || DoubleStream.of(batch.weights).anyMatch(weight -> weight != 1);
      return new Digest(
          batch.partition,
          batch.length,
          batch.missingCount,
          batch.offsets.length,
          batch.start + (batch.isEmpty() ? 0 : batch.offsets[0]),
          batch.columnCount,
          isWeighted,
          Weights.Extent.of(batch.weights),
          batch.fault);
    }
  }

  /** Counts and checks the rows, and throws {@link InvalidDataException} at the first bad one. */
  public static InputSummary of(Parts<RowBatch> batches, int partitionCount) {
    List<Digest> all = batches.map(Digest::of).collect();
    long[] starts = new long[partitionCount + 1];
    all.forEach(digest -> starts[digest.partition + 1] += digest.length);
    Arrays.parallelPrefix(starts, Long::sum);
    List<Digest> digests = all.stream().filter(digest -> digest.rowCount > 0).toList();
    for (Digest digest : digests) {
      int expected = digests.get(0).columnCount;
      RowBatch.Fault fault =
          digest.columnCount == expected
              ? digest.fault
              : RowBatch.Fault.ofLength(digest.firstPosition, digest.columnCount, expected);
      if (fault != null) {
        throw fault.naming("Row " + (starts[digest.partition] + fault.position));
      }
    }
    Weights.Extent weights = null;
    if (all.stream().anyMatch(Digest::isWeighted)) {
      weights = all.stream().map(Digest::weights).reduce(Weights.Extent::plus).orElseThrow();
      weights.check();
    }
    long missingCount = all.stream().mapToLong(Digest::missingCount).sum();
    if (digests.isEmpty()) {
      throw new InvalidDataException(
          missingCount == 0
              ? "The data has no rows. Give at least one."
              : "Each of the %s rows has a missing value. Leave the emptiest columns out."
                  .formatted(missingCount));
    }
    return new InputSummary(
        digests.stream().mapToLong(Digest::rowCount).sum(),
        missingCount,
        digests.get(0).columnCount,
        starts,
        weights);
  }

  /** Returns the rows as the rules of core read them. The function names a table's columns. */
  public InputRows rows(Parts<RowBatch> filled, UnaryOperator<Points> labeler) {
    Parts<Points> batches = filled.map(this::pointsOf);
    double[] sums =
        weights == null
            ? new double[] {(double) rowCount, 0}
            : filled
                .map(
                    batch -> {
                      Weights own = Weights.ofRounded(weightsOf(batch));
                      return new double[] {own.total(), own.areWhole() ? 0 : 1};
                    })
                .reduce((a, b) -> new double[] {a[0] + b[0], a[1] + b[1]});
    Points columns = labeler.apply(Points.wrap(new double[columnCount], columnCount));
    return new InputRows(
        batches,
        numbers -> rowsWhere(filled, number -> Arrays.binarySearch(numbers, number) >= 0),
        columns,
        rowCount,
        sums[0],
        weights != null,
        sums[1] == 0);
  }

  /** A test of row numbers that can travel. */
  public interface RowTest extends LongPredicate, Serializable {}

  /** Brings some rows to the driver, in their order and with their weights. There must be one. */
  public Points rowsWhere(Parts<RowBatch> filled, RowTest test) {
    List<double[][]> picked =
        filled
            .map(
                batch -> {
                  int[] rows =
                      IntStream.range(0, batch.offsets.length)
                          .filter(row -> test.test(rowNumber(batch, row)))
                          .toArray();
                  double[] own = weightsOf(batch);
                  return new double[][] {
                    rows.length == 0 ? new double[0] : batch.points().select(rows).values(),
                    IntStream.of(rows).mapToDouble(row -> own[row]).toArray()
                  };
                })
            .collect();
    return Points.wrap(
            picked.stream().flatMapToDouble(both -> DoubleStream.of(both[0])).toArray(),
            columnCount)
        .withWeights(picked.stream().flatMapToDouble(both -> DoubleStream.of(both[1])).toArray());
  }

  private Points pointsOf(RowBatch batch) {
    return weights == null ? batch.points() : batch.points().withWeights(weightsOf(batch));
  }

  /** Returns the rounded weight of each row of a batch. */
  public double[] weightsOf(RowBatch batch) {
    return IntStream.range(0, batch.offsets.length)
        .mapToDouble(row -> weights == null ? 1 : weights.round(batch.weights[row]))
        .toArray();
  }

  /** The least and greatest magnitudes, other than 0, of a batch's embedded coordinates. */
  private record Magnitudes(
      int partition, int dimension, double smallest, double largest, RowBatch.@Nullable Fault fault)
      implements Serializable {
    static Magnitudes of(RowBatch batch, RowEmbedding embedding) {
      try {
        double[] points = embedding.embed(batch.points());
        DoubleSummaryStatistics sizes =
            DoubleStream.of(points).map(Math::abs).filter(size -> size > 0).summaryStatistics();
        return new Magnitudes(
            batch.partition,
            points.length / batch.offsets.length,
            sizes.getMin(),
            Math.max(0, sizes.getMax()),
            null);
      } catch (InvalidDataException refused) {
        return new Magnitudes(batch.partition, 0, 0, 0, batch.faultUnder(embedding, refused));
      }
    }
  }

  /**
   * Embeds all rows to find their scale, and throws {@link InvalidDataException} at the first bad
   * one.
   */
  public ScaledMetric metric(Parts<RowBatch> filled, RowEmbedding embedding) {
    // A metric that does not suit the columns says so here, and not from within a task.
    embedding.checkColumns();
    List<Magnitudes> all = filled.map(batch -> Magnitudes.of(batch, embedding)).collect();
    for (Magnitudes own : all) {
      if (own.fault != null) {
        throw own.fault.naming("Row " + (partitionStarts[own.partition] + own.fault.position));
      }
    }
    return new ScaledMetric(
        embedding,
        all.get(0).dimension,
        all.stream().mapToDouble(Magnitudes::smallest).min().orElseThrow(),
        all.stream().mapToDouble(Magnitudes::largest).max().orElseThrow());
  }

  public static InvalidDataException inputChanged() {
    return new InvalidDataException(
        "The rows changed between two readings. Save the DataFrame, or checkpoint it, and use that.");
  }

  public long rowNumber(RowBatch batch, int row) {
    return partitionStarts[batch.partition] + batch.start + batch.offsets[row];
  }
}
