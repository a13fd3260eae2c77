package org.debacl.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.debacl.cli.Outcome.piped;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.debacl.Debacl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClusterCommandTest {
  private static final String BLOBS = Fixtures.blobsCsv();

  @TempDir Path directory;

  @Test
  void givesTheLibrarysLabels() {
    Outcome outcome = piped(BLOBS, "cluster", "-");
    assertThat(outcome.out()).startsWith("row,cluster,foreground,node,mass\n");
    assertThat(outcome.column("cluster"))
        .isEqualTo(
            Arrays.stream(Debacl.cluster(Fixtures.blobs()).labels())
                .mapToObj(Integer::toString)
                .toList());
  }

  @Test
  void countsRowsWithoutACluster() {
    String labeler = "--labeler=upper-set:scale=mass,threshold=0.25";
    Outcome outcome = piped(BLOBS, "cluster", "-", "--gamma=1", labeler, "--background=none");
    long unassigned = outcome.column("cluster").stream().filter("-1"::equals).count();
    assertThat(unassigned).isBetween(30L, 31L);
    assertThat(outcome.err()).contains(unassigned + " rows have none");
  }

  @Test
  void appendsToTheInputsOwnColumns() {
    Outcome outcome = piped("name,x\na,1\nb,NA\nc,2\nd,3\n", "cluster", "-", "--append");
    assertThat(outcome.column("name")).containsExactly("a", "b", "c", "d");
    assertThat(outcome.column("cluster")).containsExactly("0", "", "0", "0");
  }

  @Test
  void theSummaryNumbersRowsAsTheLabelsDo() throws IOException {
    Path summary = directory.resolve("summary.csv");
    String gaps = BLOBS.replaceFirst("\n", "\n" + "NA,1\n".repeat(70));
    Outcome outcome =
        piped(gaps, "cluster", "-", "--k=8", "--gamma=20", "-q", "--summary", summary);
    List<String> labels = outcome.column("cluster");
    String table = Files.readString(summary);
    assertThat(Outcome.column(table, "size").stream().mapToInt(Integer::parseInt).sum())
        .isEqualTo(120);
    List<String> central = Outcome.column(table, "central_rows");
    for (int cluster = 0; cluster < central.size(); cluster++) {
      for (String row : central.get(cluster).split(" ", -1)) {
        assertThat(labels.get(Integer.parseInt(row))).isEqualTo(Integer.toString(cluster));
      }
    }
  }

  @Test
  void showsTenClustersAndWritesAll() throws IOException {
    Path summary = directory.resolve("summary.csv");
    double[][] pairs =
        IntStream.range(0, 26)
            .mapToObj(i -> new double[] {i / 2 * 10 + i % 2})
            .toArray(double[][]::new);
    Outcome outcome =
        piped(Fixtures.csv("x", pairs), "cluster", "-", "--k=2", "--gamma=2", "--summary", summary);
    assertThat(outcome.succeeded().err()).contains("Found 13 clusters.", "and 3 more");
    assertThat(Files.readAllLines(summary)).hasSize(14);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --columns b                    | a,b/1,5/2,7/4,8       | 3 rows from standard input, using 1 column: b.
          --exclude b                    | a,b/1,5/2,7/4,8       | 1 column: a.
          --missing-mark -999            | a,b/1,5/-999,7/4,8    | 2 rows (1 more left out)
          --header                       | 1,2/1,5/2,7/4,8       | 3 rows
          --no-header                    | 1,2/1,5/2,7/4,8       | 4 rows
          --skip 2                       | 9,9/9,9/1,5/2,7/4,8   | 3 rows
          --delimiter :                  | a:b/1:5/2:7/4:8       | 2 columns: a, b.
          --decimal comma                | a;b/1,500;5/2,250;7   | 2 rows
          --encoding ISO-8859-1          | é,b/1,5/2,7           | Ã©
          --curve-id id                  | id,x,y/a,0,0/a,1,1/b,0,1/b,2,2 | 2 curves
          --curve-id id --curve-time t   | id,t,y/a,0,0/a,1,1/b,0,1/b,2,2 | 1 column: y.
          """)
  void followsTheInputFlags(String flags, String lines, String phrase) {
    Object[] args = ("cluster - " + flags).split(" ", -1);
    assertThat(piped(lines.replace('/', '\n'), args).succeeded().err()).contains(phrase);
  }

  @Test
  void refusesMissingValuesOnRequest() {
    piped(BLOBS + "NA,1\n", "cluster", "-", "--missing", "error").failedWith(1, "122");
  }
}
