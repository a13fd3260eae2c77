package org.debacl.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.debacl.cli.Outcome.debacl;
import static org.debacl.cli.Outcome.piped;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command's part in reading and writing other formats than CSV. */
class FileFormatsTest {
  @TempDir Path directory;

  @Test
  void bundlesAreWrittenTogetherOrApartAndReadAsOneInput() {
    Path fibers = Fixtures.ROOT.resolve("examples/fibers.csv");
    Path model = directory.resolve("model.json");
    List<String> labels =
        debacl("cluster", fibers, "--curve-id=id", "--clusters=2", "--save", model)
            .succeeded()
            .column("cluster");
    debacl("cluster", "--model", model, "-o", directory.resolve("all.trk")).succeeded();
    assertThat(debacl("predict", model, directory.resolve("all.trk")).succeeded().column("cluster"))
        .isEqualTo(labels);

    debacl("cluster", "--model", model, "-o", directory.resolve("b{cluster}.tck")).succeeded();
    assertThat(
            debacl("predict", model, directory.resolve("b0.tck"), directory.resolve("b1.tck"))
                .succeeded()
                .column("cluster"))
        .isEqualTo(labels.stream().sorted().toList());
  }

  @Test
  void pointsAreNoStreamlines() {
    piped(Fixtures.blobsCsv(), "cluster", "-", "-o", directory.resolve("a.trk"))
        .failedWith(2, "three dimensions");
    assertThat(directory).isEmptyDirectory();
  }

  @Test
  void labelsGoToParquetWithTheInputAndCanBeReadAgain() {
    Path file = directory.resolve("labels.parquet");
    Outcome plain = piped(Fixtures.blobsCsv(), "cluster", "-").succeeded();
    piped(Fixtures.blobsCsv(), "cluster", "-", "--append", "-o", file).succeeded();
    Outcome again =
        debacl("cluster", file, "--exclude=row,cluster,node,mass", "--append").succeeded();
    assertThat(again.column("cluster"))
        .isEqualTo(again.column("debacl_cluster"))
        .isEqualTo(plain.column("cluster"));
  }

  @Test
  void theMetricTellsTheReaderWhatRowsAre() {
    Path model = directory.resolve("model.json");
    String series = "0.5,1,2,3\n0.5,1,2,\n0.5,1,,\n9.5,8,7,\n9.5,8,7,6\n9.5,8,,\n";
    assertThat(
            piped(series, "cluster", "-", "--metric=dtw", "--k=3", "--gamma=2", "--save", model)
                .succeeded()
                .column("cluster"))
        .containsExactly("0", "0", "0", "1", "1", "1");
    assertThat(piped("9.5,7\n0.5,2\n", "predict", model, "-").succeeded().column("cluster"))
        .containsExactly("1", "0");

    String flags = "n,a,b\n" + "1,True,False\n".repeat(3) + "0,False,True\n".repeat(3);
    assertThat(piped(flags, "cluster", "-", "--metric=jaccard").succeeded().err())
        .contains("3 columns: n, a, b");
  }
}
