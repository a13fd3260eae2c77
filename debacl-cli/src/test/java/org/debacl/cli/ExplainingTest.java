package org.debacl.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The flags that say what clusters are, and how sure. */
class ExplainingTest {
  @TempDir Path directory;

  private Outcome cluster(Object... flags) {
    return Outcome.debacl(
        Stream.concat(
                Stream.of("cluster", ExplorerAnswersTest.animals(directory), "--columns", "x,y"),
                Stream.of(flags))
            .toArray());
  }

  @Test
  void scoresAddColumnsAndPredictGivesTheSame() {
    Path model = directory.resolve("model.json");
    String scored = cluster("--scores", "--save", model).succeeded().out();
    assertThat(scored).startsWith("row,cluster,foreground,node,mass,strength,runner_up,outlier\n");
    assertThat(scored.replaceAll("(?m)(,[^,\\n]*){3}$", "")).isEqualTo(cluster().out());
    assertThat(Outcome.debacl("predict", model, directory.resolve("animals.csv"), "--scores").out())
        .isEqualTo(scored);
    assertThat(
            Outcome.piped(
                    "x,y,outlier\n1e20,0,a\nNA,0,b\n",
                    "predict",
                    model,
                    "-",
                    "--scores",
                    "--append")
                .succeeded()
                .out())
        .contains(",debacl_outlier\n", "\nNA,0,b,1,,,,,,,\n")
        .containsPattern(",\\d\\.\\d+e19\n");
  }

  @Test
  void theSummaryAndTheFilesDescribeEachCluster() throws IOException {
    Path profile = directory.resolve("profile.csv");
    Path table = directory.resolve("table.csv");
    assertThat(cluster().err())
        .containsPattern(
            "  \\d: x [\\d.]+ vs. [\\d.]+;.* kind owl \\d+% vs. \\d%; central: animal \\d+");
    assertThat(
            cluster("-q", "--profile", profile, "--compare", "KIND", "--cross-table", table)
                .succeeded()
                .err())
        .containsPattern("Against kind: ARI 0.[78]\\d\\d, NMI 0.\\d{3}\\.");
    assertThat(Files.readString(profile))
        .startsWith("cluster,kind,column,value,in_cluster,in_rest,separation\n")
        .contains(",share,kind,'=cat,", ",median,age,,", ",central,,animal ");
    assertThat(Files.readString(table)).hasLineCount(4).contains(",'=cat,owl\n");
  }

  @Test
  void annotationsNameAndLabelTheRowsOfABareTable() {
    Path notes =
        Fixtures.write(
            directory.resolve("notes.csv"),
            IntStream.range(0, 120)
                .mapToObj(row -> "note " + row + "," + (row < 60 ? 7 : row < 100 ? 8 : 9) + "\n")
                .collect(Collectors.joining("", "text,topic\n", "")));
    assertThat(
            Outcome.piped(
                    Fixtures.blobsCsv(),
                    "cluster",
                    "-",
                    "--annotations",
                    notes,
                    "--compare",
                    "topic")
                .succeeded()
                .err())
        .contains("topic 7 100% vs. 0%; central: note ", "ARI 1.000, NMI 1.000");
    assertThat(
            Outcome.piped(
                    Fixtures.blobsCsv(), "cluster", "-", "--annotations", notes, "--name", "topic")
                .succeeded()
                .err())
        .contains("central: 9");
    Path sentences =
        Fixtures.write(
            directory.resolve("texts.txt"),
            IntStream.range(0, 120)
                .mapToObj(row -> "Well, ".repeat(row % 3) + "line " + row + "\n")
                .collect(Collectors.joining("", "text\n", "")));
    assertThat(
            Outcome.piped(Fixtures.blobsCsv(), "cluster", "-", "--annotations", sentences)
                .succeeded()
                .err())
        .containsPattern("central: (Well, )+line \\d+");
    cluster("--annotations", notes)
        .failedWith(1, "notes.csv has 120 lines after its header, but the data has 600 rows");
  }

  @Test
  void theTreeGainsColumnsAfterItsOwn() {
    Path data = Fixtures.ROOT.resolve("examples/gaussians.csv");
    Outcome csv = Outcome.debacl("tree", data, "--resamples", 3, "--format", "csv");
    assertThat(csv.out()).contains(",children,significance,support\n");
    assertThat(csv.column("support")).containsOnly("1");
    assertThat(csv.column("significance").stream().skip(1).map(Double::valueOf))
        .hasSize(4)
        .allMatch(value -> value > 1);
    assertThat(csv.err()).contains("Clusters in 3 random halves of the rows: always 3.");
    assertThat(Outcome.debacl("tree", data, "--significance").out())
        .contains("end_kappa  significance  children");
    assertThat(Outcome.debacl("tree", data, "--significance", "--format", "json").out())
        .contains("\"children\": [1, 2], \"significance\": null}");
  }

  @Test
  void mistakesAreRefusedBeforeTheFit() {
    cluster("--compare", "colour")
        .failedWith(2, "no column 'colour' to compare with", "x, y, name, kind");
    cluster("--cross-table", directory.resolve("table.csv")).failedWith(2, "Add --compare COLUMN");
    cluster("--resamples", 0).failedWith(2, "--resamples is 0");
    cluster("--name", "nick").failedWith(2, "no column 'nick' to name rows by");
  }
}
