package org.debacl.cli.terminal;

import java.io.PrintStream;
import java.util.function.LongSupplier;
import org.debacl.api.ProgressListener;

/** One line that is redrawn in place. A job that is over at once never shows it. */
final class ProgressBar implements ProgressListener {
  private static final long FIRST_DELAY_NANOS = 300_000_000;
  private static final long INTERVAL_NANOS = 100_000_000;
  private static final int BAR_WIDTH = 24;
  private static final int STAGE_WIDTH = 28;

  private final PrintStream err;
  private final boolean isShown;
  private final LongSupplier clock;
  private long nextDraw;
  private int drawnWidth;

  ProgressBar(PrintStream err, boolean isShown) {
    this(err, isShown, System::nanoTime);
  }

  ProgressBar(PrintStream err, boolean isShown, LongSupplier clock) {
    this.err = err;
    this.isShown = isShown;
    this.clock = clock;
    this.nextDraw = clock.getAsLong() + FIRST_DELAY_NANOS;
  }

  @Override
  public void onProgress(String stage, long done, long total) {
    if (isShown && total > 0) {
      draw(stage, Math.min(1, (double) done / (double) total));
    }
  }

  private synchronized void draw(String stage, double share) {
    long now = clock.getAsLong();
    if (now - nextDraw < 0) {
      return;
    }
    nextDraw = now + INTERVAL_NANOS;
    int filled = (int) (share * BAR_WIDTH);
    String line =
        "["
            + "#".repeat(filled)
            + "-".repeat(BAR_WIDTH - filled)
            + "] "
            + (int) (share * 100)
            + "% "
            + stage.substring(0, Math.min(stage.length(), STAGE_WIDTH));
    err.print("\r" + line + " ".repeat(Math.max(0, drawnWidth - line.length())));
    err.flush();
    drawnWidth = Math.max(drawnWidth, line.length());
  }

  /** Erases the line, so that other text can take its place. */
  synchronized void clear() {
    if (drawnWidth > 0) {
      err.print("\r" + " ".repeat(drawnWidth) + "\r");
      err.flush();
      drawnWidth = 0;
    }
  }
}
