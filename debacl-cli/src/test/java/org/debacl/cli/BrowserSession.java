package org.debacl.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.io.TempDir;

/** A browser for a class of tests, and the check that the page agrees with its own command. */
abstract class BrowserSession {
  static final String BLUE = "#0072b2";
  static final String RED = "#d55e00";
  static final String GREEN = "#009e73";
  static final Path EXAMPLES = Fixtures.ROOT.resolve("examples");

  static Browser browser;

  @TempDir Path directory;

  @BeforeAll
  static void startBrowser(@TempDir Path downloads, TestInfo tests) {
    browser = Browser.start(tests.getTags().contains("firefox"), downloads);
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.close();
      browser = null;
    }
  }

  @AfterEach
  void thePageLoggedNothing() {
    assertThat(browser.errors()).isEmpty();
  }

  final void explore(Object... arguments) {
    Path page = directory.resolve("page.html");
    List<Object> words = new ArrayList<>(List.of("explore", "-o", page));
    words.addAll(List.of(arguments));
    Outcome.debacl(words.toArray()).succeeded();
    browser.open(page);
  }

  /** Runs the command that the page shows, once a real shell has split it into words. */
  final String runCommand(String more) throws Exception {
    return outcomeOfCommand(more).out();
  }

  final Outcome outcomeOfCommand(String more) throws Exception {
    String script = "printf '%s\\0' " + browser.text("#command") + " " + more;
    List<String> words = List.of(new Child(directory).shell(script).succeeded().out().split("\0"));
    assertThat(words).startsWith("debacl", "cluster");
    return Outcome.debacl(words.subList(1, words.size()).toArray()).succeeded();
  }

  /** Returns the labels that were downloaded. */
  final String assertLabelsMatchCommand() throws Exception {
    String labels = browser.download("#download-labels");
    assertThat(labels.lines().toList())
        .as(browser.text("#command"))
        .isEqualTo(runCommand("").lines().toList());
    return labels;
  }

  final void assertRowsMatchCommand() throws Exception {
    List<String> appended = runCommand("--append").lines().toList();
    String clustered =
        appended.stream()
            .filter(line -> line.matches(".*,\\d+,(true|false),-?\\d+,[\\d.]+"))
            .collect(Collectors.joining("\n", appended.get(0) + "\n", "\n"));
    assertThat(browser.download("#download-rows")).isEqualTo(clustered);
  }
}
