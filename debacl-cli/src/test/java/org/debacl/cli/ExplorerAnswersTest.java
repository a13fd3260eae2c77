package org.debacl.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

/** The explorer's answers about clusters, checked against the command's wherever both have one. */
class ExplorerAnswersTest extends BrowserSession {
  private static final String MARKUP = "<img src=x onerror=document.body.remove()>";

  /** Three touching groups with a name, a label, a gapped measurement, ties and a weight. */
  static Path animals(Path directory) {
    Random random = new Random(4);
    StringBuilder csv = new StringBuilder("x,y,name,kind,age,copies\n");
    for (int row = 0; row < 600; row++) {
      int group = row % 3;
      csv.append(
          String.format(
              Locale.ROOT,
              "%.2f,%.2f,animal %d,%s,%s,%d%n",
              5 * group + random.nextGaussian(),
              2 * (group % 2) + random.nextGaussian(),
              row,
              row % 41 == 0 ? "" : List.of("=cat", MARKUP, "owl").get(row % 10 == 0 ? 0 : group),
              row % 17 == 0 ? "NA" : 0.5 + group + random.nextInt(9),
              random.nextInt(4)));
    }
    return Fixtures.write(directory.resolve("animals.csv"), csv.toString());
  }

  private void exploreAnimals(Object... flags) {
    explore(
        Stream.concat(Stream.of(animals(directory), "--columns", "x,y"), Stream.of(flags))
            .toArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"--k=20", "--weights=copies"})
  void profilesAndComparisonsAreTheCommands(String flag) throws Exception {
    exploreAnimals(flag);
    assertProfileAndComparisonMatchCommand();
    browser.click("[value=cut]");
    assertProfileAndComparisonMatchCommand();
    assertLabelsMatchCommand();
    assertThat(browser.script("return document.querySelector('img')")).isNull();
  }

  private void assertProfileAndComparisonMatchCommand() throws Exception {
    Path profile = directory.resolve("profile.csv");
    Outcome command = outcomeOfCommand("--compare kind --profile " + profile);
    browser.click("[value=profile]");
    List<List<String>> table = browser.table("#profile-table");
    List<String[]> medians =
        Files.readAllLines(profile).stream()
            .map(line -> line.split(",", -1))
            .filter(cells -> cells[1].equals("median"))
            .toList();
    assertThat(medians).hasSize(9);
    for (String[] trait : medians) {
      int line = 1 + Integer.parseInt(trait[0]);
      int column = table.get(0).indexOf(trait[2]);
      double[] shown =
          Stream.of(table.get(line).get(column).replace('−', '-').split(" vs. "))
              .mapToDouble(Double::parseDouble)
              .toArray();
      assertThat(shown)
          .containsExactly(
              new double[] {Double.parseDouble(trait[4]), Double.parseDouble(trait[5])},
              within(0.005));
      String separation =
          browser
              .element(
                  "#profile-table tbody tr:nth-child(%d) > :nth-child(%d)"
                      .formatted(line, column + 1))
              .getDomAttribute("data-separation");
      assertThat(Double.parseDouble(separation))
          .isCloseTo(Double.parseDouble(trait[6]), within(1e-9));
      assertThat(command.err())
          .containsPattern(
              "  "
                  + trait[0]
                  + ": .*central: "
                  + table.get(line).get(table.get(0).indexOf("Central row"))
                  + "\\R");
    }
    browser.click("[value=compare]");
    assertThat(browser.table("#compare-table").get(0))
        .containsExactlyInAnyOrder("Cluster", "=cat", MARKUP, "owl");
    assertThat(command.err()).contains(browser.text("#compare-scores").replace(" ·", ","));
  }

  @Test
  void rowsCanBeSortedSearchedAndNarrowedToACluster() throws Exception {
    exploreAnimals();
    Outcome scored = outcomeOfCommand("--scores");
    List<Double> outliers = scored.column("outlier").stream().map(Double::valueOf).toList();
    browser.click("[value=rows]");
    for (String heading : List.of("Outlier", "y")) {
      browser.click(
          "#rows-table th:nth-child("
              + (1 + browser.table("#rows-table").get(0).indexOf(heading))
              + ") button");
      List<List<String>> table = browser.table("#rows-table");
      int column = table.get(0).indexOf(heading);
      double sign = heading.equals("y") ? 1 : -1;
      assertThat(
              table.stream()
                  .skip(1)
                  .map(cells -> sign * Double.parseDouble(cells.get(column)))
                  .toList())
          .hasSize(50)
          .isSorted();
      if (sign < 0) {
        assertThat(table.get(1).get(1))
            .isEqualTo("animal " + outliers.indexOf(Collections.max(outliers)));
      }
    }
    browser.press("#search", "AL 59");
    assertThat(browser.table("#rows-table").stream().skip(1))
        .hasSize(11)
        .allMatch(cells -> cells.get(1).startsWith("animal 59"));
    browser.press("#search", Keys.BACK_SPACE.toString().repeat(5));
    browser.click("#clusters button:nth-child(2)");
    browser.table("#rows-table");
    int size = Collections.frequency(scored.column("cluster"), "1");
    assertThat(browser.text("#rows-note")).startsWith("50 of " + size + " rows in cluster 1.");
    assertThat(browser.text("#clusters button:nth-child(2) span"))
        .isEqualTo(Integer.toString(size));
    assertRowsMatchCommand();
  }

  @Test
  void theSliderGoesFinerThanTheFit() throws Exception {
    exploreAnimals("--resamples", 4, "--k", 8, "--gamma", 60);
    assertThat(browser.text("#tree")).contains("100%", "×");
    browser.press("#pruning", Keys.HOME);
    assertThat(browser.text("#tree-note")).startsWith("Finer than the fit");
    assertThat(Outcome.column(assertLabelsMatchCommand(), "cluster")).contains("5");
    browser.press("#tree", Keys.ARROW_UP, Keys.ARROW_UP, Keys.ARROW_UP, Keys.ARROW_UP, Keys.ENTER);
    assertThat(browser.text("#command"))
        .contains("nodes:ids=" + browser.text("#branch-title").split("#")[1] + " ");
    assertLabelsMatchCommand();
  }

  @Test
  void theAddressBringsTheViewBackAndNonsenseInItDoesNoHarm() {
    exploreAnimals();
    browser.click("[value=alpha]");
    browser.drag("#cut rect", 0, -150);
    browser.click("#coloring [value='column kind']");
    browser.script(
        "const menu = document.getElementById('column-y'); menu.selectedIndex = [...menu.options].findIndex(({ text }) => text === 'age'); menu.dispatchEvent(new Event('change'))");
    browser.await("the axis", () -> browser.text("#data").contains("age"));
    browser.press("#data", "+");
    browser.await("the address", () -> browser.address().contains("data-zoom"));
    Supplier<List<String>> view =
        () ->
            List.of(
                browser.text("#command"),
                browser.text("#data"),
                browser.picture("#tree"),
                browser.picture("#data"));
    List<String> before = view.get();
    assertThat(browser.text("#legend")).contains("=cat", "<img");
    String address = browser.address();
    browser.open(address);
    assertThat(view.get()).isEqualTo(before);
    browser.open(
        address.split("#")[0]
            + "#mode=several&picks=0+1+x+999&pruning=-1&tab=x&coloring=x&column-x=99&data-zoom=a&camera=1&focus=NaN&scale=__proto__");
    assertThat(browser.text("#selection-title")).startsWith("1 cluster");
  }

  @Test
  void theViewIsSavedAsAnImageAndWarningsAreShown() throws Exception {
    explore(animals(directory), "--columns", "x,age", "--labeler", "first-k:k=99");
    browser.click("#warnings-button");
    assertThat(browser.element("#warning-list").getText())
        .contains("Left out 36 of 600 rows", "99");
    browser.click("#warnings button");
    browser.click("#image-button");
    browser.press("#title-y", "Years & <more>");
    browser.await("the title", () -> browser.text("#data").contains("Years & <more>"));
    BufferedImage image =
        ImageIO.read(new ByteArrayInputStream(browser.downloadBytes("#download-image")));
    int half = image.getWidth() / 2;
    for (int left : new int[] {0, half}) {
      int[] pixels = image.getRGB(left, 0, half, image.getHeight(), null, 0, half);
      assertThat(
              IntStream.of(pixels)
                  .mapToObj(Color::new)
                  .filter(pixel -> pixel.getBlue() > pixel.getRed() + 100))
          .as("blue rows or branches")
          .hasSizeGreaterThan(500);
      assertThat(
              IntStream.of(pixels)
                  .mapToObj(Color::new)
                  .filter(
                      pixel ->
                          pixel.getBlue() < 90 && pixel.getRed() < 90 && pixel.getGreen() < 90))
          .as("dark text")
          .hasSizeGreaterThan(100);
    }
  }
}
