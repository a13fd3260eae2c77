package org.debacl.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private Duration now = Duration.ZERO;

  private String play(boolean isShown) {
    ProgressBar bar =
        new ProgressBar(new PrintStream(err, true, UTF_8), isShown, () -> now.toNanos());
    bar.onProgress("too early", 1, 4);
    now = now.plusSeconds(1);
    bar.onProgress("neighbors", 2, 4);
    bar.onProgress("too soon", 3, 4);
    now = now.plusSeconds(1);
    bar.onProgress("tree", 4, 4);
    bar.clear();
    return err.toString(UTF_8);
  }

  @Test
  void redrawsOneLineNowAndThenAndErasesIt() {
    assertThat(play(true).split("\r", -1))
        .containsExactly(
            "",
            "[############------------] 50% neighbors",
            "[########################] 100% tree    ",
            " ".repeat(40),
            "");
  }

  @Test
  void writesNothingOffATerminal() {
    assertThat(play(false)).isEmpty();
  }
}
