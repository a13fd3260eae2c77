package org.debacl.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.firefox.FirefoxDriver;
import org.openqa.selenium.firefox.FirefoxOptions;
import org.openqa.selenium.firefox.GeckoDriverService;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.remote.RemoteWebDriver;

/** Headless Chromium or Firefox from the PATH, offline. Nothing is ever downloaded to run it. */
final class Browser implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  /** Selenium warns that it has no DevTools bindings, which these tests do not use. */
  private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

  private final RemoteWebDriver driver;
  private final Path downloads;

  private Browser(RemoteWebDriver driver, Path downloads) {
    this.driver = driver;
    this.downloads = downloads;
  }

  private static RemoteWebDriver firefox(Path browser, Path driverProgram, Path downloads) {
    FirefoxOptions options =
        new FirefoxOptions()
            .setBinary(browser)
            .addArguments("-headless")
            .addPreference("ui.prefersReducedMotion", 1)
            .addPreference("network.dns.disabled", true)
            .addPreference("network.proxy.type", 0)
            .addPreference("browser.download.folderList", 2)
            .addPreference("browser.download.dir", downloads.toString())
            .addPreference("browser.download.alwaysOpenPanel", false);
    return new FirefoxDriver(
        new GeckoDriverService.Builder().usingDriverExecutable(driverProgram.toFile()).build(),
        options);
  }

  private static RemoteWebDriver chromium(Path browser, Path driverProgram, Path downloads) {
    ChromeOptions options = new ChromeOptions().setBinary(browser.toFile());
    // Containers run as root, where Chromium's sandbox cannot start.
    options.addArguments("--headless=new", "--no-sandbox", "--disable-dev-shm-usage");
    options.addArguments("--force-prefers-reduced-motion", "--host-resolver-rules=MAP * ~NOTFOUND");
    options.setExperimentalOption(
        "prefs",
        Map.of(
            "download.default_directory",
            downloads.toString(),
            "profile.default_content_setting_values.automatic_downloads",
            1));
    options.setCapability("goog:loggingPrefs", Map.of("browser", "WARNING"));
    return new ChromeDriver(
        new ChromeDriverService.Builder().usingDriverExecutable(driverProgram.toFile()).build(),
        options);
  }

  /** Starts a browser. Without one the tests are skipped, or fail where CI is true. */
  static Browser start(boolean isFirefox, Path downloads) {
    SELENIUM_LOG.setLevel(Level.SEVERE);
    Optional<Path> browser =
        isFirefox
            ? find("firefox-esr", "firefox")
            : find("chromium", "chromium-browser", "google-chrome");
    String driverName = isFirefox ? "geckodriver" : "chromedriver";
    Optional<Path> driver = find(driverName, driverName + ".exe");
    if (browser.isPresent() && driver.isPresent()) {
      return new Browser(
          isFirefox
              ? firefox(browser.get(), driver.get(), downloads)
              : chromium(browser.get(), driver.get(), downloads),
          downloads);
    }
    String message =
        "These tests of the explorer need %s and %s on the PATH; .ci/run installs them."
            .formatted(isFirefox ? "firefox" : "chromium", driverName);
    if ("true".equalsIgnoreCase(System.getenv("CI"))) {
      throw new AssertionError(message);
    }
    System.err.println("Skipped. " + message);
    return abort(message);
  }

  private static Optional<Path> find(String... names) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .flatMap(directory -> Stream.of(names).map(name -> Path.of(directory, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  void open(Path page) {
    open(page.toUri().toString());
  }

  String address() {
    return driver.getCurrentUrl();
  }

  void open(String address) {
    resize(1366, 768);
    driver.get("about:blank");
    driver.get(address);
    await("the page", () -> !"loading".equals(script("return document.body.dataset.state")));
    assertThat(script("return document.body.dataset.state"))
        .as(text("#loading"))
        .isEqualTo("ready");
    script(
        """
    window.errors = [];
    addEventListener("error", (event) => errors.push(event.message));
    addEventListener("unhandledrejection", (event) => errors.push(String(event.reason)));
    """);
  }

  /**
   * Returns the text of a table's cells, with its headings first, once the page has filled it in.
   */
  @SuppressWarnings("unchecked")
  List<List<String>> table(String selector) {
    await(
        "the table",
        () -> "false".equals(script("return document.getElementById('details').ariaBusy")));
    return (List<List<String>>)
        script(
            "return [...document.querySelector(arguments[0]).rows].map((row) => [...row.cells].map((cell) => cell.textContent))",
            selector);
  }

  void resize(int width, int height) {
    if (driver instanceof ChromeDriver chromium) {
      chromium.executeCdpCommand(
          "Emulation.setDeviceMetricsOverride",
          Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    } else {
      driver.manage().window().setSize(new Dimension(width, height));
    }
  }

  WebElement element(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  String text(String selector) {
    return (String) script("return document.querySelector(arguments[0]).textContent", selector);
  }

  void click(String selector) {
    element(selector).click();
  }

  /** Focuses an element and types. */
  void press(String selector, CharSequence... keys) {
    script("document.querySelector(arguments[0]).focus()", selector);
    actions().sendKeys(keys).perform();
  }

  void drag(String selector, int right, int down) {
    actions().clickAndHold(element(selector)).moveByOffset(right, down).release().perform();
  }

  Actions actions() {
    return new Actions(driver, Duration.ZERO);
  }

  /** Returns actions that start on the middle of a canvas's pixels that have about this color. */
  Actions pointAt(String plot, String color) {
    List<?> place = (List<?>) script(PIXELS + "return found[found.length >> 1];", plot, color);
    return actions()
        .moveToLocation(((Long) place.get(0)).intValue(), ((Long) place.get(1)).intValue());
  }

  /** Returns how many of a canvas's pixels have about this color. */
  long pixels(String plot, String color) {
    return (Long) script(PIXELS + "return found.length;", plot, color);
  }

  private static final String PIXELS =
      """
      const canvas = document.querySelector(arguments[0] + " canvas");
      const { left, top } = canvas.getBoundingClientRect();
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      const { r, g, b } = d3.rgb(arguments[1]);
      const found = [];
      for (let at = 0; at < data.length; at += 4) {
        if (data[at + 3] > 120 && Math.hypot(data[at] - r, data[at + 1] - g, data[at + 2] - b) < 8) {
          found.push([left + (at / 4) % canvas.width, top + at / 4 / canvas.width].map(Math.floor));
        }
      }
      """;

  /** Returns a canvas as text, to tell whether it has changed. */
  String picture(String plot) {
    return (String)
        script("return document.querySelector(arguments[0]).toDataURL()", plot + " canvas");
  }

  Object script(String script, Object... arguments) {
    return driver.executeScript(script, arguments);
  }

  String clipboard() {
    ((ChromeDriver) driver)
        .executeCdpCommand(
            "Browser.grantPermissions", Map.of("permissions", List.of("clipboardReadWrite")));
    return (String) script("return navigator.clipboard.readText()");
  }

  /** Presses a button, and returns the file that it downloads. */
  String download(String selector) throws IOException {
    return new String(downloadBytes(selector), StandardCharsets.UTF_8);
  }

  byte[] downloadBytes(String selector) throws IOException {
    click(selector);
    await("a download", () -> downloaded().length == 1);
    Path file = downloaded()[0].toPath();
    byte[] content = Files.readAllBytes(file);
    Files.delete(file);
    return content;
  }

  private File[] downloaded() {
    return downloads
        .toFile()
        .listFiles(file -> file.getName().matches(".*\\.(csv|png)") && file.length() > 0);
  }

  void await(String what, BooleanSupplier isDone) {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!isDone.getAsBoolean()) {
      assertThat(Instant.now()).as("waiting for " + what).isBefore(deadline);
      script("return new Promise((resume) => setTimeout(resume, 25))");
    }
  }

  /** Returns the warnings and errors in the console since the last call. */
  List<?> errors() {
    if (driver instanceof FirefoxDriver) {
      return (List<?>) script("return window.errors?.splice(0) ?? []");
    }
    return driver.manage().logs().get("browser").getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
