package org.debacl.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.debacl.api.tree.Level;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.WheelInput.ScrollOrigin;

/** Uses each of the explorer's tools, as a person would. */
class ExplorerToolsTest extends BrowserSession {
  private static final Object GAUSSIANS = EXAMPLES.resolve("gaussians.csv");

  @Test
  void opensOnTheFittedClusters() throws Exception {
    explore(GAUSSIANS, "--labeler", "first-k:k=2");
    assertThat(browser.text("#selection-title")).startsWith("2 clusters");
    assertThat(browser.text("#command")).contains("--labeler first-k:k=2");
    assertLabelsMatchCommand();
    assertRowsMatchCommand();
    browser.click("#copy");
    browser.await("the copy", () -> browser.text("#copy").equals("Copied"));
    assertThat(browser.clipboard()).isEqualTo(browser.text("#command"));
  }

  @Test
  void aClickShowsABranchLightsItsRowsAndCanZoom() throws Exception {
    explore(GAUSSIANS);
    browser.click("#coloring [value=foreground]");
    long redRows = browser.pixels("#data", RED);
    browser.pointAt("#tree", RED).click().perform();

    String id = browser.text("#branch-title").split("#")[1];
    Outcome tree = Outcome.debacl("tree", GAUSSIANS, "--format", "csv");
    int node = Integer.parseInt(id);
    assertThat(browser.text("#branch-facts")).contains(tree.column("size").get(node) + " rows");
    assertThat(browser.text("#branch-title")).startsWith("Cluster 1,");
    assertThat(browser.text("#clusters b")).as("it keeps its fitted number").isEqualTo("1");
    assertThat(browser.text("#branch-table"))
        .contains(Level.parse(tree.column("start_level").get(node)).format(5))
        .contains(Level.parse(tree.column("end_level").get(node)).format(5))
        .contains(tree.column("start_mass").get(node));
    assertThat(browser.pixels("#data", BLUE)).isZero();
    assertThat(browser.pixels("#data", RED)).isGreaterThanOrEqualTo(redRows);
    assertThat(browser.text("#command")).contains("nodes:ids=" + id + " ");
    assertLabelsMatchCommand();

    long redBranch = browser.pixels("#tree", RED);
    browser.click("#zoom-subtree");
    assertThat(browser.pixels("#tree", RED)).isGreaterThan(2 * redBranch);
    browser.click("#tree-zoom button:last-child");
    assertThat(browser.pixels("#tree", RED)).isEqualTo(redBranch);
  }

  @ParameterizedTest
  @ValueSource(strings = {"geometric", "cd"})
  void draggingTheCutRecolorsBothViews(String estimator) throws Exception {
    explore(GAUSSIANS, "--estimator", estimator, "--k", 20, "--gamma", 10);
    for (String scale : List.of("lambda", "alpha")) {
      browser.click("[value=" + scale + "]");
      browser.press("#cut", Keys.HOME);
      for (int drag = 0; drag < 2; drag++) {
        List<String> before = List.of(browser.picture("#tree"), browser.picture("#data"));
        browser.drag("#cut rect", 0, -157);
        assertThat(List.of(browser.picture("#tree"), browser.picture("#data")))
            .noneMatch(before::contains);
        assertThat(browser.text("#command")).contains("upper-set:scale=" + scale);
        assertThat(assertLabelsMatchCommand()).contains(",true,", ",false,");
      }
    }
    browser.click("[value=kappa]");
    assertThat(browser.element("#cut").isDisplayed()).isFalse();
    assertThat(browser.element("[value=cut]").isEnabled()).isFalse();
  }

  @Test
  void severalBranchesMakeAClustering() throws Exception {
    explore(GAUSSIANS, "--scale", "kappa");
    var first = browser.pointAt("#tree", RED);
    var second = browser.pointAt("#tree", GREEN);
    first.click().perform();
    second.keyDown(Keys.SHIFT).click().keyUp(Keys.SHIFT).perform();
    assertThat(browser.text("#selection-title")).startsWith("2 clusters");
    assertLabelsMatchCommand();
    assertRowsMatchCommand();

    browser.press("#tree", Keys.ARROW_DOWN, Keys.SPACE);
    assertThat(browser.text("#selection-title"))
        .as("a parent replaces them")
        .startsWith("1 cluster");
    browser.press("#tree", Keys.SPACE);
    assertThat(assertLabelsMatchCommand()).doesNotContain("true");
  }

  @Test
  void theSliderHidesBranchesAsThePrunerWould() throws Exception {
    explore(GAUSSIANS, "--k", 15, "--gamma", 5);
    String leaves = browser.text("#selection-title");
    browser.press(
        "#pruning", Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
    assertThat(browser.text("#tree-note")).matches("Branches under \\d+ rows are folded.*");
    assertThat(browser.text("#selection-title")).isNotEqualTo(leaves);
    assertLabelsMatchCommand();
    browser.click("[value=cut]");
    assertLabelsMatchCommand();
    browser.press("#tree", Keys.ARROW_UP, Keys.ARROW_UP, Keys.ARROW_UP, Keys.ENTER);
    assertLabelsMatchCommand();
    browser.click("[value=fitted]");
    assertThat(browser.text("#selection-title")).isEqualTo(leaves);
  }

  @Test
  void pointingAtARowShowsItAndItsBranch() throws Exception {
    explore(GAUSSIANS);
    browser.pointAt("#data", GREEN).perform();
    browser.await("the tooltip", () -> browser.element("#tooltip").isDisplayed());
    int row = Integer.parseInt(browser.text("#tooltip thead th:last-child"));
    Outcome labels = Outcome.debacl("cluster", GAUSSIANS, "--append");
    assertThat(browser.text("#tooltip"))
        .contains("Node#" + labels.column("node").get(row), "Cluster2")
        .endsWith("y" + labels.column("y").get(row));
    assertThat(browser.element("#tree .ring.hover").isDisplayed()).isTrue();
  }

  @Test
  void columnsCanBeChosenAndThePlanePansAndZooms() {
    explore(GAUSSIANS);
    String whole = browser.picture("#data");
    browser
        .actions()
        .scrollFromOrigin(ScrollOrigin.fromElement(browser.element("#data")), 0, -300)
        .perform();
    browser.await("the zoom", () -> !browser.picture("#data").equals(whole));
    String zoomed = browser.picture("#data");
    browser.drag("#data", 40, 30);
    assertThat(browser.picture("#data")).isNotEqualTo(zoomed);
    browser.press("#data", "0");
    assertThat(browser.picture("#data")).isEqualTo(whole);

    browser.click("#column-y option:last-child");
    browser.await("the column", () -> browser.text("#data").contains("Density λ"));
    browser.click("#coloring [value=density]");
    assertThat(browser.pixels("#data", RED)).isZero();
    assertThat(browser.pixels("#data", "#fde725")).isPositive();
  }

  @Test
  void streamlinesRotateAndDownloadWithEveryVertex() throws Exception {
    explore(EXAMPLES.resolve("fibers.csv"), "--curve-id", "id");
    String first = browser.picture("#data");
    browser.drag("#data", 60, 20);
    String dragged = browser.picture("#data");
    browser.press("#data", Keys.ARROW_LEFT);
    assertThat(List.of(first, dragged, browser.picture("#data"))).doesNotHaveDuplicates();

    browser.press("#data", "n", Keys.ENTER);
    assertThat(browser.text("#selection-title")).startsWith("1 cluster");
    assertLabelsMatchCommand();
    String rows = browser.download("#download-rows");
    String expected = runCommand("--append").replaceAll("(?m)^.*,false,.*\n", "");
    for (String column : List.of("id", "z", "row", "mass")) {
      assertThat(Outcome.column(rows, column).stream().map(Double::valueOf).toList())
          .isEqualTo(Outcome.column(expected, column).stream().map(Double::valueOf).toList());
    }
  }

  @Test
  void theKeyboardAloneReachesEverything() throws Exception {
    explore(GAUSSIANS);
    StringBuilder visited = new StringBuilder();
    for (int tab = 0; tab < 30; tab++) {
      browser.actions().sendKeys(Keys.TAB).perform();
      visited
          .append(browser.script("return document.activeElement.id || document.activeElement.name"))
          .append(' ');
    }
    assertThat(visited.toString().split(" "))
        .containsSubsequence(
            "mode",
            "scale",
            "pruning",
            "tree",
            "cut",
            "column-x",
            "data",
            "download-labels",
            "copy");
    browser.press("#tree", Keys.ARROW_UP, Keys.ARROW_UP, Keys.ARROW_RIGHT, Keys.ENTER);
    assertThat(browser.text("#command")).contains("nodes:ids=2 ");
    browser.press("#cut", Keys.PAGE_UP, Keys.ARROW_UP);
    assertThat(browser.element("#cut").getDomAttribute("aria-valuenow")).matches("0\\.1(0|1)\\d*");
    assertLabelsMatchCommand();
  }

  @ParameterizedTest
  @CsvSource({"1366,650", "1024,768", "768,1024"})
  void fitsLaptopsAndTablets(int width, int height) {
    explore(GAUSSIANS);
    browser.resize(width, height);
    assertThat(
            browser.script(
                """
                return [...document.querySelectorAll("main *, footer button, header *")]
                  .filter((element) => !element.closest("svg"))
                  .map((element) => element.getBoundingClientRect())
                  .every(({ right, bottom }) => right <= innerWidth && bottom <= innerHeight);
                """))
        .isEqualTo(true);
    for (String plot : List.of("#tree", "#data")) {
      assertThat(browser.element(plot).getRect().getHeight()).isGreaterThan(250);
    }
  }
}
