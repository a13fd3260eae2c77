package org.debacl.bench.explorer;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.debacl.Debacl;
import org.debacl.api.model.Model;
import org.debacl.api.tree.Scale;
import org.debacl.bench.data.Shape;
import org.debacl.plot.Explorer;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/**
 * Times the explorer on clustered points in the plane, with the default pruner and with none. The
 * argument is the number of rows, a million by default. Both clocks stop once the browser has
 * painted the frame; the targets are 5 s to open and 100 ms to redraw a cut.
 */
public final class ExplorerBenchmark {
  private static final int OPENINGS = 3;

  private static final String PAINTED =
      "const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));";

  /** The page's clock starts with its navigation. */
  private static final String OPEN =
      PAINTED
          + """
          return (async () => {
            while (document.body.dataset.state === "loading") await painted();
            if (document.body.dataset.state !== "ready") throw new Error("The page failed to open.");
            await painted();
            return [performance.now()];
          })();
          """;

  /** Drags the cut up the α scale in 40 steps, as a mouse would. */
  private static final String DRAG =
      PAINTED
          + """
          return (async () => {
            const handle = document.querySelector("#cut rect");
            const command = document.getElementById("command");
            const { x, y } = handle.getBoundingClientRect();
            const step = document.querySelector("#tree canvas").clientHeight / 45;
            const send = (type, steps) => handle.dispatchEvent(
              new MouseEvent(type, { bubbles: true, view: window, clientX: x, clientY: y - steps * step }));
            const times = [];
            send("mousedown", 0);
            for (let steps = 1; steps <= 40; steps++) {
              const [before, start] = [command.textContent, performance.now()];
              send("mousemove", steps);
              await painted();
              times.push(performance.now() - start);
              if (command.textContent === before) throw new Error("The cut did not move.");
            }
            send("mouseup", 40);
            return times;
          })();
          """;

  private ExplorerBenchmark() {}

  /** Prints a table with a line for each tree. */
  public static void main(String[] args) throws IOException {
    int rows = args.length > 0 ? Integer.parseInt(args[0]) : 1_000_000;
    Model model = Debacl.builder().build().fit(Shape.CLUSTERED.draw(rows, 2));
    Path page = Files.createTempFile("explorer", ".html");
    ChromeDriver browser = startBrowser();
    try {
      System.out.println(
          "| Rows | Nodes | Page, MB | Write, s | Open, s (slowest of 3) | Cut, ms (median) | Cut, ms (slowest) |");
      System.out.println("|---:|---:|---:|---:|---:|---:|---:|");
      measure(model, page, browser);
      measure(model.withPruner("size-merge:gamma=1"), page, browser);
    } finally {
      browser.quit();
      Files.delete(page);
    }
  }

  private static void measure(Model model, Path page, ChromeDriver browser) throws IOException {
    model.clustering();
    long start = System.nanoTime();
    Explorer.of(model).withScale(Scale.ALPHA).write(page);
    double writeSeconds = (System.nanoTime() - start) / 1e9;
    double openMillis = 0;
    for (int opening = 0; opening < OPENINGS; opening++) {
      browser.get("about:blank");
      browser.get(page.toUri().toString());
      openMillis = Math.max(openMillis, sortedTimes(browser, OPEN)[0]);
    }
    double[] cuts = sortedTimes(browser, DRAG);
    System.out.printf(
        Locale.ROOT,
        "| %,d | %,d | %.1f | %.1f | %.2f | %.0f | %.0f |%n",
        model.tree().rowCount(),
        model.tree().nodeCount(),
        Files.size(page) / 1e6,
        writeSeconds,
        openMillis / 1000,
        cuts[cuts.length / 2],
        cuts[cuts.length - 1]);
  }

  private static double[] sortedTimes(ChromeDriver browser, String script) {
    List<?> times = (List<?>) Objects.requireNonNull(browser.executeScript(script));
    return times.stream().mapToDouble(time -> ((Number) time).doubleValue()).sorted().toArray();
  }

  private static ChromeDriver startBrowser() {
    ChromeOptions options = new ChromeOptions().setBinary(onPath("chromium"));
    options.addArguments(
        "--headless=new", "--no-sandbox", "--disable-dev-shm-usage", "--window-size=1440,900");
    ChromeDriver browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
            options);
    browser.manage().timeouts().scriptTimeout(Duration.ofMinutes(2));
    return browser;
  }

  private static File onPath(String program) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .map(directory -> new File(directory, program))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(() -> new IllegalStateException(program + " is not on the PATH. Install it."));
  }
}
