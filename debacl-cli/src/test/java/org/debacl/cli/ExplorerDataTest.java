package org.debacl.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.openqa.selenium.Keys;

/** The explorer on awkward and large inputs. */
class ExplorerDataTest extends BrowserSession {
  private Path write(double[][] rows) {
    return Fixtures.write(directory.resolve("data.csv"), Fixtures.csv("", rows));
  }

  private static double[][] gaussian(int rows, int columns, double scale) {
    Random random = new Random(5);
    double[][] points = new double[rows][columns];
    for (double[] point : points) {
      Arrays.setAll(point, column -> scale * random.nextGaussian());
    }
    return points;
  }

  static Stream<Arguments> hardData() {
    double[][] lattice = gaussian(300, 2, 3);
    for (double[] point : lattice) {
      Arrays.setAll(point, column -> Math.rint(point[column]));
    }
    return Stream.of(
        Arguments.of("one row", new double[][] {{1, 2}}, "--gamma 1"),
        Arguments.of("equal rows", new double[30][3], "--estimator cd"),
        Arguments.of(
            "ties and infinite levels", lattice, "--k 4 --gamma 1 --ordering pseudo-density"),
        Arguments.of(
            "a forest on a grid", gaussian(300, 2, 1), "--k 3 --gamma 4 --grid mass:levels=9"),
        Arguments.of("huge values", gaussian(100, 3, 1e170), "--gamma 2"),
        Arguments.of("tiny values", gaussian(100, 1, 1e-170), "--estimator cd --gamma 2"),
        Arguments.of("2,000 dimensions", gaussian(30, 2000, 1), "--gamma 1"),
        Arguments.of("no nodes", gaussian(50, 2, 1), "--gamma 99"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  void hardData(String name, double[][] rows, String flags) throws Exception {
    explore(
        Stream.concat(Stream.of(write(rows), "--no-header"), Stream.of(flags.split(" ")))
            .toArray());
    assertThat(browser.text("main")).doesNotContain("NaN", "Infinity", "undefined");
    assertThat(browser.pixels("#data", BLUE) + browser.pixels("#data", "#c3c7cd")).isPositive();
    assertLabelsMatchCommand();
    browser.press("#cut", Keys.PAGE_UP, Keys.PAGE_UP, Keys.PAGE_UP, Keys.PAGE_UP);
    assertLabelsMatchCommand();
    browser.press("#pruning", Keys.ARROW_RIGHT);
    browser.click("[value=alpha]");
    browser.press("#cut", Keys.PAGE_DOWN);
    assertLabelsMatchCommand();
  }

  @Test
  void markupAndFormulasStayTextAndLeftOutRowsKeepTheirPlace() throws Exception {
    String markup = "</script><img src=x onerror=document.body.remove()>";
    StringBuilder csv = new StringBuilder(markup + ",it's $y,name,Cluster\n");
    List<String> names = List.of(markup, "=1+2", "\"a,\"\"b\"\"\"", "-3.5", "+ä😀");
    double[][] rows = Fixtures.blobs();
    for (int row = 0; row < rows.length; row++) {
      csv.append(row % 50 < 2 && row > 1 ? "NA" : rows[row][0]).append(',').append(rows[row][1]);
      csv.append(',').append(names.get(row % names.size())).append(",text\n");
    }
    Path file = Fixtures.write(directory.resolve("<i>my data.csv"), csv.toString());
    explore(file, "--columns", markup + ",it's $y", "--standardize", "-k12");

    browser.press("#data", "n");
    browser.await("the tooltip", () -> browser.element("#tooltip").isDisplayed());
    assertThat(browser.text("#tooltip")).contains("name" + markup);
    assertThat(browser.text("#title")).isEqualTo("<i>my data.csv");
    assertThat(browser.text("#column-x")).contains(markup);
    assertThat(browser.script("return document.querySelector('img, h1 i')")).isNull();
    assertThat(assertLabelsMatchCommand()).contains("\n50,,,,\n51,,,,\n52,");
    assertRowsMatchCommand();
    assertThat(browser.download("#download-rows")).contains(",'=1+2,", ",-3.5,", "debacl_cluster");

    explore(file, "--columns", markup + ",it's $y", "--fitted-only");
    assertThat(browser.download("#download-rows")).doesNotContain("name", "=1+2");
  }

  @Test
  void theDownloadEscapesEveryCellAsAppendDoes() throws Exception {
    List<String> amounts = List.of("-1%", "-$5", "+2.5 €", "-1'234.5", "-1D+3", "-Inf", "-", "-.5");
    List<String> formulas = List.of("-1+2", "-x", "@a", "=1", "-1%%", "--", "+1 555 123 4567");
    List<String> quoted = List.of("-1,234.5", "#1", "a;b", "a\tb");
    List<String> cells = Stream.of(amounts, formulas, quoted).flatMap(List::stream).toList();
    StringBuilder csv = new StringBuilder("x,y,-1%,ＭＡＳＳ\n");
    double[][] rows = Fixtures.blobs();
    for (int row = 0; row < rows.length; row++) {
      csv.append(rows[row][0]).append(',').append(rows[row][1]);
      csv.append(",\"").append(cells.get(row % cells.size())).append("\",text\n");
    }
    explore(Fixtures.write(directory.resolve("data.csv"), csv.toString()), "--columns", "x,y");

    assertRowsMatchCommand();
    assertThat(browser.download("#download-rows"))
        .startsWith("x,y,-1%,ＭＡＳＳ,row,cluster,foreground,node,debacl_mass\n")
        .contains(amounts.stream().map(cell -> "," + cell + ",text").toList())
        .contains(formulas.stream().map(cell -> ",'" + cell + ",text").toList())
        .contains(quoted.stream().map(cell -> ",\"" + cell + "\",text").toList());
  }

  @Test
  void clustersOfOneSizeAreNumberedAsTheCommandNumbersThem() throws Exception {
    // Four copies of one group, whose first rows come in another order than their places.
    int[] places = {2000, 0, 3000, 1000};
    double[][] rows = new double[40][];
    Arrays.setAll(rows, row -> new double[] {places[row % 4] + Math.pow(row / 4, 2)});
    explore(write(rows), "--no-header", "--k", 6, "--gamma", 5);
    browser.click("[value=leaves]");
    assertThat(assertLabelsMatchCommand()).contains("\n0,0,", "\n1,1,", "\n2,2,", "\n3,3,");
  }

  @Test
  void aSavedModelStandsInForTheData() throws Exception {
    Path model = directory.resolve("model.json");
    Outcome.debacl("tree", EXAMPLES.resolve("crater.csv"), "--gamma", 5, "--save", model)
        .succeeded();
    explore("--model", model);
    assertLabelsMatchCommand();
    browser.press("#pruning", Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
    browser.click("[value=cut]");
    assertLabelsMatchCommand();
  }

  @Test
  void aLargeDeepTreeIsFoldedAndThinnedButDownloadsAreWhole() throws Exception {
    // Along a line, every other row is a peak, and the valleys rise: 30,000 levels deep.
    double[][] rows = new double[60_001][];
    Arrays.setAll(rows, row -> new double[] {row, row % 2 == 0 ? row + 30 : row - 1000});
    Path file = Files.writeString(directory.resolve("deep.csv"), Fixtures.csv("x,h", rows));
    explore(file, "--columns", "x", "--ordering", "column:name=h", "--k", 3, "--gamma", 1);

    assertThat(browser.text("#tree-note")).matches(".*are folded, leaving \\d+ of 59,9\\d\\d\\.");
    assertThat(browser.text("#data-note")).startsWith("50,000 of 60,001 rows are drawn");
    assertThat(assertLabelsMatchCommand()).hasLineCount(60_002);
    browser.press("#pruning", Keys.HOME);
    assertThat(browser.text("#tree-note")).doesNotContain("folded");
    browser.drag("#cut rect", 0, -200);
    assertRowsMatchCommand();
  }
}
