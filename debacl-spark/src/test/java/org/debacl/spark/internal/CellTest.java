package org.debacl.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.debacl.spark.Sessions;
import org.debacl.testing.AwkwardData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CellTest {
  private static final int CELLS = 6;

  /**
   * Gaussians of very unlike scale, columns of two values, and one row that is most of the data.
   */
  @ParameterizedTest
  @ValueSource(strings = {"MIXED_SCALES", "BINARY", "STRAYS"})
  void skewAndCopiesLeaveTheCellsBalanced(AwkwardData kind) {
    double[][] points = kind.draw(new Random(1), 20_000, 24);
    Arrays.fill(points, 6000, points.length, points[0]);
    List<Cell> cells = gather(points);

    assertThat(cells.stream().mapToLong(Cell::rowCount).sum()).isEqualTo(points.length);
    assertThat(cells)
        .hasSize(CELLS)
        .allSatisfy(cell -> assertThat(cell.siteCount()).isBetween(500, 1700));
  }

  @Test
  void sitesAreNumberedAlikeInAnyRowOrder() {
    double[][] points = AwkwardData.LATTICE.draw(new Random(2), 3000, 3);
    List<Cell> cells = gather(points);
    Collections.reverse(Arrays.asList(points));
    List<Cell> again = gather(points);

    for (int cell = 0; cell < cells.size(); cell++) {
      assertThat(again.get(cell).space().coordinates())
          .containsExactly(cells.get(cell).space().coordinates(), within(0.0));
    }
  }

  private static List<Cell> gather(double[][] points) {
    JavaRDD<double[]> rows =
        JavaSparkContext.fromSparkContext(Sessions.spark().sparkContext())
            .parallelize(List.of(points), 2);
    JavaRDD<Batch> batches = Batch.read(rows, "euclidean");
    Survey survey = Survey.of(batches, "euclidean");
    return Cell.gather(batches, survey, Parts.broadcast(rows, Layout.of(batches, survey, CELLS)), 5)
        .collect();
  }
}
