package org.debacl.plot.marks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.debacl.Debacl;
import org.debacl.api.data.Curve;
import org.debacl.api.data.Curves;
import org.debacl.api.data.Points;
import org.debacl.api.internal.ColumnNames;
import org.debacl.api.model.Model;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.plot.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SketchTest {
  @ParameterizedTest
  @ValueSource(doubles = {1, 1e170, 1e-170})
  void principalComponentsRecoverAPlaneAtAnyMagnitude(double unit) {
    double[] first = {3, 3, -3, -3};
    double[] second = {1, -1, 1, -1};
    double[][] axes = {{0.8, 0, 0.6, 0, 0}, {0, 0.6, 0, 0.8, 0}};
    Table table =
        new Table(
            4,
            ColumnNames.orNumbered(List.of(), 5),
            (row, at) -> unit * (50 + first[row] * axes[0][at] + second[row] * axes[1][at]),
            vertex -> 1);
    List<Column> scores = PrincipalComponents.of(table, 3);
    assertThat(scores)
        .extracting(Column::name)
        .containsExactly("PC 1 (90%)", "PC 2 (10%)", "PC 3 (0%)");
    double[][] expected = {first, second, new double[4]};
    for (int component = 0; component < 3; component++) {
      assertThat(Arrays.stream(scores.get(component).values()).map(v -> v / unit).toArray())
          .containsExactly(expected[component], within(1e-5));
    }
  }

  @Test
  void embeddedRowsAreShownInTheirLayoutUnlessSomethingElseIsAskedFor() {
    Points rows = Points.wrap(new Random(1).doubles(600).toArray(), 6);
    Model model = Debacl.builder().transform("embed").build().fit(rows);
    Sketch sketch = new Sketch(model, List.of(), 1000, 1000);

    assertThat(sketch.inSpace(false).shown())
        .extracting(Column::values)
        .containsExactly(
            model.layout().orElseThrow().column(0), model.layout().orElseThrow().column(1));
    assertThat(sketch.inSpace(true).shown()).allMatch(column -> column.name().startsWith("PC "));
    assertThat(new Sketch(model, List.of("x2", "x5"), 1000, 1000).inSpace(false).shown())
        .extracting(Column::name)
        .containsExactly("x2", "x5");
  }

  @Test
  void thinningIsEvenButKeepsASmallCluster() {
    int[] nodes = IntStream.range(0, 100_000).map(row -> row < 10 ? 1 : 0).toArray();
    LevelSetTree tree =
        LevelSetTree.of(
            new int[] {-1, -1}, new double[2], nodes, new double[nodes.length], LevelMap.general());
    int[] rows = Thinning.rows(tree, 1000);
    assertThat(rows).hasSize(1000).isSorted().startsWith(0, 1, 2, 3, 4, 5, 6, 7, 8, 9);
    assertThat(rows[500]).isBetween(45_000, 55_000);
  }

  private static Points named(double[][] rows, IntFunction<String> name) {
    return Points.of(rows)
        .withColumnNames(IntStream.range(0, rows[0].length).mapToObj(name).toList());
  }

  @Test
  void recognizesRowsThatAreFunctions() {
    Random random = new Random(3);
    double[][] noise = new double[30][];
    double[][] waves = new double[30][];
    Arrays.setAll(noise, row -> random.doubles(40).toArray());
    Arrays.setAll(
        waves, row -> IntStream.range(0, 40).mapToDouble(t -> Math.sin(row + t / 9.0)).toArray());
    Settings automatic = Settings.automatic();

    assertThat(GridRows.areCurves(named(waves, at -> "f" + at), automatic)).isTrue();
    assertThat(GridRows.areCurves(Points.of(waves), automatic)).isTrue();
    assertThat(GridRows.areCurves(named(noise, at -> 900 - 2 * at + "nm"), automatic)).isTrue();
    assertThat(GridRows.areCurves(Points.of(noise), automatic.with(Kind.METRIC, "l2"))).isTrue();
    assertThat(GridRows.areCurves(Points.of(waves), automatic.with(Kind.METRIC, "precomputed")))
        .isFalse();
    assertThat(GridRows.areCurves(named(noise, Integer::toString), automatic)).isFalse();
    assertThat(GridRows.areCurves(named(noise, at -> "f" + at), automatic)).isFalse();
    assertThat(GridRows.areCurves(named(waves, at -> "a".repeat(at + 1)), automatic)).isFalse();
  }

  @Test
  void graphsFollowTheNumbersInTheNames() {
    Points points = named(Samples.blobs(6, 3, 1), at -> List.of("400", "410.5", "1e3").get(at));
    Marks marks = new Sketch(Debacl.builder().build().fit(points), List.of(), 99, 99).graphs();
    assertThat(marks.columns().get(0).values()).startsWith(400, 410.5, 1000, 400);
    assertThat(marks.columns().get(1).values()).isEqualTo(points.values());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a b c  |                                | l2:times=7,0,1  | 0 1 7      | 1 2 0
          a b c  |                                | l2:times=20,10  | 10 15 20   | 2 1 0
          30 4 5 |                                | l2              | 4 5 30     | 1 2 0
          30 4 5 |                                | mdf:times=1,2,9 | 1 2 9      | 0 1 2
          a b c  | resample:points=5,times=0,8,2  | euclidean       | 0 2 8      | 0 2 1
          30 4 5 | resample:points=4              | l2:times=0,1,2,3 | 4 5 30    | 1 2 0
          """)
  void graphsHaveTheTimesThatTheModelReads(
      String names, String transform, String metric, String times, String columns) {
    Points points = named(Samples.blobs(6, 3, 1), at -> names.split(" ")[at]);
    var builder = Debacl.builder().metric(metric);
    Model model = (transform == null ? builder : builder.transform(transform)).build().fit(points);
    Sketch sketch = new Sketch(model, List.of(), 99, 99);

    assertThat(sketch.suggestsGraphs()).isTrue();
    List<Column> drawn = sketch.graphs().columns();
    for (int vertex = 0; vertex < 3; vertex++) {
      assertThat(drawn.get(0).values()[vertex])
          .isEqualTo(Double.parseDouble(times.split(" ")[vertex]));
      assertThat(drawn.get(1).values()[vertex])
          .isEqualTo(points.get(0, Integer.parseInt(columns.split(" ")[vertex])));
    }
  }

  @Test
  void aLongCurveKeepsItsEndsAndOneCoordinateIsDrawnOverTime() {
    double[] times = IntStream.range(0, 5000).mapToDouble(vertex -> vertex / 2.0).toArray();
    Curves curves =
        Curves.of(
            List.of(
                Curve.of(times, 1).withTimes(times),
                Curve.of(new double[] {7}, 1).withTimes(new double[] {3})));
    Model model = Debacl.builder().metric("hausdorff").build().fit(curves);
    Marks marks = new Sketch(model, List.of(), 99, 9999).inSpace(false);
    assertThat(marks.starts()).containsExactly(0, 400, 401);
    assertThat(marks.columns().get(0).name()).isEqualTo("Time");
    assertThat(marks.columns().get(0).values()).startsWith(0).endsWith(2499.5, 3);
  }
}
