package org.debacl.core.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.debacl.api.Execution;
import org.debacl.api.InvalidDataException;
import org.debacl.api.data.Points;
import org.debacl.testing.WideData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EmbeddingTest {
  private static final Embedding.Options EXACT = new Embedding.Options(20, false, true);
  private static final Embedding.Options COSINE = new Embedding.Options(20, true, true);

  @ParameterizedTest
  @CsvSource({"false,false", "true,false", "false,true"})
  void neitherThreadsNorRowOrderChangeABit(boolean isCosine, boolean isExact) {
    Random random = new Random(1);
    double[][] points = WideData.groups(random, 2500, 21, 5);
    System.arraycopy(points, 0, points, 100, 50);
    List<Integer> order = new ArrayList<>(IntStream.range(0, points.length).boxed().toList());
    Collections.shuffle(order, random);
    Points shuffled = Points.of(order.stream().map(row -> points[row]).toArray(double[][]::new));
    Embedding.Options options = new Embedding.Options(12, isCosine, isExact);

    Embedding one = Embedding.fit(Points.of(points), options, Execution.defaults().withThreads(1));
    Embedding other = Embedding.fit(shuffled, options, Execution.defaults().withThreads(4));

    assertThat(other.result().recall()).isEqualTo(one.result().recall());
    assertThat(other.result().dimension()).isEqualTo(one.result().dimension());
    for (int row = 0; row < points.length; row++) {
      assertThat(other.result().coordinates().row(row))
          .isEqualTo(one.result().coordinates().row(order.get(row)));
      assertThat(other.layout().row(row)).isEqualTo(one.layout().row(order.get(row)));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theTypeOfTheValuesChangesNothing(boolean isCosine) {
    byte[] bytes = new byte[200 * 19];
    new Random(2).nextBytes(bytes);
    Points narrow = Points.wrapUnsigned(bytes, 19);
    float[][] floats = new float[200][19];
    IntStream.range(0, 200).forEach(row -> narrow.copyRow(row, floats[row], 0));
    Embedding.Options options = isCosine ? COSINE : EXACT;

    double[] expected = coordinates(Points.wrap(narrow.values(), 19), options).values();

    assertThat(coordinates(narrow, options).values()).isEqualTo(expected);
    assertThat(coordinates(Points.of(floats), options).values()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"1,0", "1e-200,0", "1e200,0", "1,1e12"})
  void groupsStayTogetherInAnyUnitAndAtAnyOffset(double unit, double offset) {
    double[][] points = WideData.groups(new Random(3), 300, 20, 4);
    Embedding embedding = fit(Points.of(map(points, value -> value * unit + offset)), EXACT);
    assertNearestAreOfOwnGroup(embedding.result().coordinates(), embedding.result().coordinates());
    assertNearestAreOfOwnGroup(embedding.layout(), embedding.layout());
  }

  @Test
  void theCosineIgnoresTheLengthOfARow() {
    Random random = new Random(4);
    double[][] points = WideData.groups(random, 300, 20, 4);
    double[][] stretched = new double[300][];
    for (int row = 0; row < 300; row++) {
      int exponent = random.nextInt(400) - 200;
      stretched[row] = Arrays.stream(points[row]).map(x -> Math.scalb(x, exponent)).toArray();
    }
    assertThat(coordinates(Points.of(stretched), COSINE).values())
        .isEqualTo(coordinates(Points.of(points), COSINE).values());

    points[7] = new double[20];
    assertThatThrownBy(() -> fit(Points.of(points), COSINE))
        .isInstanceOf(InvalidDataException.class)
        .hasMessageContaining("Row 7 is all zeros");
  }

  @Test
  void newRowsJoinTheirGroupAndTrainingRowsKeepTheirPlace() {
    Random random = new Random(5);
    Points training = Points.of(WideData.groups(random, 400, 20, 4));
    Points others = Points.of(WideData.groups(random, 100, 20, 4));
    Embedding fitted = fit(training, EXACT);
    Embedding restored = Embedding.restore(training, EXACT, fitted.result(), Execution.defaults());

    assertNearestAreOfOwnGroup(fitted.place(others), fitted.result().coordinates());
    assertThat(fitted.place(training).values()).isEqualTo(fitted.result().coordinates().values());
    assertThat(restored.place(others).values()).isEqualTo(fitted.place(others).values());
    assertThat(restored.layout().values()).isEqualTo(fitted.layout().values());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5, 21, 22, 130})
  void fewRowsAreEmbeddedByEitherSearch(int rows) {
    Points points = Points.of(WideData.gaussian(new Random(rows), rows, 9));
    for (Embedding.Options options : List.of(EXACT, new Embedding.Options(20, false, false))) {
      Embedding embedding = fit(points, options);
      assertThat(embedding.layout().rowCount()).isEqualTo(rows);
      assertThat(embedding.place(points).values())
          .isEqualTo(embedding.result().coordinates().values());
    }
  }

  private static Embedding fit(Points points, Embedding.Options options) {
    return Embedding.fit(points, options, Execution.defaults());
  }

  private static Points coordinates(Points points, Embedding.Options options) {
    return fit(points, options).result().coordinates();
  }

  private static double[][] map(double[][] points, DoubleUnaryOperator function) {
    return Arrays.stream(points)
        .map(row -> Arrays.stream(row).map(function).toArray())
        .toArray(double[][]::new);
  }

  /** Takes rows of four groups in turn, and checks the ten nearest to each. */
  private static void assertNearestAreOfOwnGroup(Points rows, Points among) {
    for (int row = 0; row < rows.rowCount(); row++) {
      double[] own = rows.row(row);
      assertThat(
              IntStream.range(0, among.rowCount())
                  .boxed()
                  .sorted(
                      Comparator.comparingDouble(
                          other ->
                              IntStream.range(0, own.length)
                                  .mapToDouble(c -> Math.pow(own[c] - among.get(other, c), 2))
                                  .sum()))
                  .limit(10)
                  .map(other -> other % 4))
          .containsOnly(row % 4);
    }
  }
}
