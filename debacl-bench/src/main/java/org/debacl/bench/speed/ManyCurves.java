package org.debacl.bench.speed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import org.debacl.api.data.Points;
import org.debacl.bench.curves.Fibers;
import org.debacl.bench.data.Inputs;

/** Times the command on up to a million streamlines, and on series under dynamic time warping. */
public final class ManyCurves {
  private static final int SERIES = 10_000;
  private static final int STEPS = 100;
  private static final int KINDS = 10;

  private ManyCurves() {}

  /** Prints a Markdown table. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Command.cluster(Path.of("examples", "crater.csv")).seconds(); // builds the command if need be
    System.out.println("| Work | Seconds |\n|---|--:|");
    print(
        "100,000 streamlines, `-Xmx4g`",
        Command.cluster(Fibers.wholeBrain(100_000)).withHeap("4g"));
    print(
        "1,000,000 streamlines, `-Xmx4g`",
        Command.cluster(Fibers.wholeBrain(1_000_000)).withHeap("4g"));
    Path series = Inputs.npy(series(), Inputs.scratch("series.npy"));
    print("10,000 series of 100 steps, `dtw`", Command.cluster(series, "--metric", "dtw"));
  }

  private static void print(String work, Command command) throws IOException, InterruptedException {
    System.out.printf(Locale.ROOT, "| %s | %.1f |%n", work, command.seconds());
  }

  /** Noisy waves of ten frequencies, each on a clock that runs unevenly. */
  private static Points series() {
    Random random = new Random(1);
    double[][] rows = new double[SERIES][STEPS];
    for (int row = 0; row < SERIES; row++) {
      double frequency = Math.PI * (1 + row % KINDS);
      double warp = 0.03 * random.nextGaussian();
      for (int step = 0; step < STEPS; step++) {
        double time = (double) step / STEPS;
        rows[row][step] =
            Math.sin(frequency * (time + warp * Math.sin(Math.PI * time)))
                + 0.1 * random.nextGaussian();
      }
    }
    return Points.of(rows);
  }
}
