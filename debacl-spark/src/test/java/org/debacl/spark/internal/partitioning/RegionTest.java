package org.debacl.spark.internal.partitioning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.debacl.api.internal.Parts;
import org.debacl.core.shared.RowEmbedding;
import org.debacl.core.shared.ScaledMetric;
import org.debacl.spark.Sessions;
import org.debacl.spark.internal.input.InputSummary;
import org.debacl.spark.internal.input.RowBatch;
import org.debacl.spark.internal.shuffle.CachedRdds;
import org.debacl.spark.internal.shuffle.PerPartition;
import org.debacl.spark.internal.shuffle.RddParts;
import org.debacl.testkit.AwkwardData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RegionTest {
  private static final int REGIONS = 6;

  /**
   * Gaussians of very unlike scale, columns of two values, and one row that is most of the data.
   */
  @ParameterizedTest
  @ValueSource(strings = {"MIXED_SCALES", "BINARY", "STRAYS"})
  void skewAndCopiesLeaveTheRegionsBalanced(AwkwardData kind) {
    double[][] points = kind.draw(new Random(1), 20_000, 24);
    Arrays.fill(points, 6000, points.length, points[0]);
    List<Region> regions = gather(points);

    assertThat(regions.stream().mapToLong(Region::rowCount).sum()).isEqualTo(points.length);
    assertThat(regions)
        .hasSize(REGIONS)
        .allSatisfy(region -> assertThat(region.siteCount()).isBetween(500, 1700));
  }

  @Test
  void sitesAreNumberedAlikeInAnyRowOrder() {
    double[][] points = AwkwardData.LATTICE.draw(new Random(2), 3000, 3);
    List<Region> regions = gather(points);
    Collections.reverse(Arrays.asList(points));
    List<Region> again = gather(points);

    for (int region = 0; region < regions.size(); region++) {
      assertThat(again.get(region).points().coordinates())
          .containsExactly(regions.get(region).points().coordinates(), within(0.0));
    }
  }

  private static List<Region> gather(double[][] points) {
    JavaRDD<double[]> rows =
        JavaSparkContext.fromSparkContext(Sessions.spark().sparkContext())
            .parallelize(List.of(points), 2);
    JavaRDD<RowBatch> batches = RowBatch.read(rows, false);
    Parts<RowBatch> parts = new RddParts<>(batches, new CachedRdds());
    InputSummary input = InputSummary.of(parts, batches.getNumPartitions());
    ScaledMetric metric =
        input.metric(parts, new RowEmbedding(List.of(), "euclidean", input.columnCount()));
    return Region.gather(
            batches,
            input,
            metric,
            PerPartition.broadcast(rows, KdPartitioner.of(batches, input, metric, REGIONS)))
        .collect();
  }
}
