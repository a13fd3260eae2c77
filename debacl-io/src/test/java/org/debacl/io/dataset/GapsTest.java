package org.debacl.io.dataset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.debacl.io.Reading.AUTOMATIC;
import static org.debacl.io.Reading.curves;
import static org.debacl.io.Reading.read;
import static org.debacl.io.Reading.rows;

import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.debacl.Debacl;
import org.debacl.io.DataFile;
import org.debacl.io.DataReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Missing cells that are half a matrix, the end of a series, or the fault of one column. */
class GapsTest {
  private static final DataReader MATRIX = AUTOMATIC.withMatrix(true);
  private static final DataReader SERIES = AUTOMATIC.withSeries(true);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/1/2,4/3,5,6",
        "0/1 0/2 4 0/3 5 6 0",
        "0,1,2,3/,0,4,5/,,0,6/,,,0",
        "1,2,3/4,5/6",
        "4/a/b 1/c 2 4/d 3 5 6",
        ",a,b,c,d/a,,,,/b,1,,,/c,2,4,,/d,3,5,6,",
        "0,0,0,0/1,0,0,0/2,4,0,0/3,5,6,0",
        "1/2/3/4/5/6"
      })
  void completesATriangle(String lines) {
    assertThat(rows(read(MATRIX, lines.replace('/', '\n'))))
        .isDeepEqualTo(new double[][] {{0, 1, 2, 3}, {1, 0, 4, 5}, {2, 4, 0, 6}, {3, 5, 6, 0}});
  }

  @Property(tries = 25, seed = "1")
  void anyLowerTriangleComesBack(@ForAll long seed, @ForAll boolean hasDiagonal) {
    Random random = new Random(seed);
    int size = 4 + random.nextInt(40);
    double[][] matrix = new double[size][size];
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < size; i++) {
      StringJoiner line = new StringJoiner(",", "", "\n");
      for (int j = 0; j < (hasDiagonal ? i + 1 : i); j++) {
        matrix[i][j] = i == j ? 0 : 1 + random.nextInt(40) / 4.0;
        matrix[j][i] = matrix[i][j];
        line.add(Double.toString(matrix[i][j]));
      }
      text.append(line);
    }
    assertThat(rows(read(MATRIX, text.toString()))).isDeepEqualTo(matrix);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5,2,4/3,1,NaN/5,,/7,8,6",
        "1.5 2 4/3 1/5/7 8 6",
        "[1.5, 2, 4]/[3, 1]/[5]/[7, 8, 6]"
      })
  void aSeriesEndsWhereItsValuesDo(String lines) {
    DataFile file = read(SERIES, lines.replace('/', '\n'));
    assertThat(curves(file)).isDeepEqualTo(new double[][] {{1.5, 2, 4}, {3, 1}, {5}, {7, 8, 6}});
    assertThat(curves(read(AUTOMATIC.withColumnsOf(file.data()), "9,8\n7,6")))
        .isDeepEqualTo(new double[][] {{9, 8}, {7, 6}});
  }

  @Test
  void aSeriesWithAHoleIsLeftOut() {
    assertThat(read(SERIES, "1,2,4\n3,NA,1\n5,6,NA").data().leftOutRows()).containsExactly(1);
  }

  @Test
  void namesTheColumnThatCostsManyRows() {
    String text = "x,y,the gap\n" + "1.5,2,\n3,4,5\n".repeat(20) + ",1,1\n";
    assertThat(read(text).warnings())
        .singleElement()
        .asString()
        .endsWith("To keep 20 of them, give --exclude 'the gap'.");
  }

  @Test
  void anUnnamedClassBeforeASeriesIsNoCoordinate() {
    Random random = new Random(1);
    String text =
        IntStream.range(0, 30)
            .mapToObj(
                row ->
                    (row % 3 + 1)
                        + random
                            .doubles(12)
                            .mapToObj(value -> "\t" + value)
                            .collect(Collectors.joining()))
            .collect(Collectors.joining("\n"));
    DataFile file = read(AUTOMATIC.withMeasurementsOnly(true), text);
    assertThat(file.excludedColumns()).containsExactly("1");
    assertThat(rows(file)).hasDimensions(30, 12);
    assertThat(read(text).warnings()).singleElement().asString().contains("--exclude 1");
  }

  @Test
  void aWarningCountsColumnsAsTheFileDoes() {
    Random random = new Random(1);
    String text =
        IntStream.range(0, 40)
            .mapToObj(row -> "a," + random.nextDouble() + "," + 1e3 * random.nextDouble())
            .collect(Collectors.joining("\n"));
    assertThat(Debacl.builder().k(5).build().fit(read(text).data()).warnings())
        .anyMatch(warning -> warning.startsWith("Column 3 spreads"));
  }
}
