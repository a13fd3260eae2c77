package org.debacl.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.debacl.cli.Outcome.debacl;
import static org.debacl.cli.Outcome.piped;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Columns are prepared unasked only where no setting pins them, and the output says how. */
class AutomaticColumnsTest {
  @TempDir Path directory;

  /** Two groups that differ in length, beside a mass in other units and one more column. */
  private static String table(String header, IntUnaryOperator extra) {
    Random random = new Random(1);
    return IntStream.range(0, 300)
        .mapToObj(
            row ->
                String.format(
                    Locale.ROOT,
                    "%.3f,%.3f,%d%n",
                    random.nextGaussian() + 9 * (row % 2),
                    1000 * random.nextGaussian(),
                    extra.applyAsInt(row)))
        .collect(Collectors.joining("", header.isEmpty() ? "" : header + "\n", ""));
  }

  private static String settingsOf(Outcome outcome) {
    return outcome.err().lines().filter(line -> line.startsWith("Settings: ")).findFirst().get();
  }

  @ParameterizedTest
  @CsvSource({"year,2007,3", "class,0,3", "siteId,0,7", "serial,1,300"})
  void leavesOutWhatIsNoMeasurementAndPrintsFlagsThatRepeatIt(String name, int from, int count) {
    String table = table("length,mass," + name, row -> from + 11 * row % count);
    Outcome automatic = piped(table, "cluster", "-").succeeded();
    assertThat(automatic.err())
        .contains("Left out column '" + name + "'", "Scaled the columns", "Found 2 clusters")
        .doesNotContain("Warning");
    assertThat(settingsOf(automatic)).contains("--exclude " + name, "--transform standardize ");

    Stream<String> flags = Stream.of(settingsOf(automatic).split(" ")).skip(1);
    Outcome again = piped(table, Stream.concat(Stream.of("cluster", "-"), flags).toArray());
    assertThat(again.out()).isEqualTo(automatic.out());
    assertThat(again.err()).doesNotContain("Warning");
  }

  @ParameterizedTest
  @CsvSource({"uv_index,0", "age_year,20"})
  void keepsAMeasurementWithASuspectName(String name, int from) {
    Outcome outcome = piped(table("length,mass," + name, row -> from + row % 9), "cluster", "-");
    assertThat(outcome.err()).contains("using 3 columns");
  }

  @Test
  void aSettingThatShapesTheTreeGetsWarningsInstead() {
    String table = table("length,mass,year", row -> 2007 + row % 3);
    Outcome pinned = piped(table, "cluster", "-", "--k=9").succeeded();
    assertThat(pinned.err().lines().filter(line -> line.startsWith("Warning")))
        .anyMatch(line -> line.contains("--exclude 'year'"))
        .anyMatch(line -> line.contains("'mass'") && line.contains("--transform standardize"));
    assertThat(settingsOf(pinned)).doesNotContain("--exclude", "--transform");
    assertThat(settingsOf(piped(table, "cluster", "-", "--metric=manhattan", "--gamma=30")))
        .contains("--exclude year", "--transform standardize");
  }

  @Test
  void aGapInALeftOutColumnCostsNoRow() {
    String table = table("length,mass,year", row -> 2007 + row % 3).replace(",2008", ",NA");
    assertThat(piped(table, "cluster", "-").err()).contains("Read 300 rows from");
  }

  @ParameterizedTest
  @CsvSource({"'length,mass,id'", "''"})
  void predictionPreparesNewRowsInTheSameWay(String header) {
    String rows = table(header, row -> row) + "900,0,300\n";
    Path data = Fixtures.write(directory.resolve("data.csv"), rows);
    Path model = directory.resolve("model.json");
    Outcome fitted = debacl("cluster", data, "--noise", "--save", model).succeeded();
    assertThat(settingsOf(fitted)).endsWith(" --noise");
    assertThat(fitted.column("cluster")).endsWith("-1");
    assertThat(debacl("predict", model, data).succeeded().out()).isEqualTo(fitted.out());
    assertThat(debacl("cluster", "--model", model, "--no-noise").succeeded().column("cluster"))
        .hasSize(301)
        .doesNotContain("-1");
  }
}
