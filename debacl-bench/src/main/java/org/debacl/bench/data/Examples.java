package org.debacl.bench.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.debacl.api.data.Points;

/**
 * The paper's two simulations, seeded with the two parts of its arXiv number, and rows like cells
 * and the embeddings of texts. Run it to write them into the directory given, or {@code examples}.
 */
public final class Examples {
  private static final int ROWS = 2000;

  private Examples() {}

  /** Writes crater.csv, gaussians.csv, cells.csv and topics.npy. */
  public static void main(String[] arguments) throws IOException {
    Path directory = Path.of(arguments.length > 0 ? arguments[0] : "examples");
    Files.writeString(directory.resolve("crater.csv"), crater());
    Files.writeString(directory.resolve("gaussians.csv"), gaussians());
    Files.writeString(directory.resolve("cells.csv"), cells());
    Inputs.npy(topics(), directory.resolve("topics.npy"));
  }

  /** Twelve topics in three themes. */
  static Points topics() {
    return Topics.draw(1200, 48, 12);
  }

  /** A small, dense Gaussian inside a wide, even ring that holds 70% of the rows. */
  static String crater() {
    Random random = new Random(1307);
    return table(
        () -> {
          if (random.nextDouble() >= 0.7) {
            return new double[] {0.35 * random.nextGaussian(), 0.35 * random.nextGaussian()};
          }
          double angle = 2 * Math.PI * random.nextDouble();
          double radius = 1.9 + 1.1 * random.nextDouble();
          return new double[] {radius * StrictMath.cos(angle), radius * StrictMath.sin(angle)};
        });
  }

  /** Three Gaussians of unequal weight and spread, two of them close together. */
  static String gaussians() {
    Random random = new Random(8136);
    double[][] centerAndSpread = {{-2.4, -0.6, 0.9}, {2.0, 1.8, 0.6}, {2.7, -0.9, 0.5}};
    return table(
        () -> {
          double draw = random.nextDouble();
          double[] gaussian = centerAndSpread[draw < 0.5 ? 0 : draw < 0.8 ? 1 : 2];
          return new double[] {
            gaussian[0] + gaussian[2] * random.nextGaussian(),
            gaussian[1] + gaussian[2] * random.nextGaussian()
          };
        });
  }

  /** Made-up blood cells: six types of unequal share, each with its own levels of six markers. */
  static String cells() {
    List<String> types =
        List.of("T helper", "T killer", "B cell", "NK cell", "Monocyte", "NKT cell");
    double[] sharesSoFar = {0.32, 0.54, 0.7, 0.82, 0.94, 1};
    double[][] levels = {
      {4, 4, 0, 0, 0, 0},
      {4, 0, 4, 0, 0, 0.5},
      {0, 0, 0, 4.5, 0, 0},
      {0, 0, 1.5, 0, 0, 4},
      {0, 2, 0, 0.5, 4, 0},
      {3.5, 0, 2.5, 0, 0, 3.5}
    };
    Random random = new Random(1307);
    StringBuilder text = new StringBuilder("cell,type,CD3,CD4,CD8,CD19,CD14,CD56\n");
    for (int row = 0; row < ROWS; row++) {
      double draw = random.nextDouble();
      int type = (int) Arrays.stream(sharesSoFar).filter(share -> share <= draw).count();
      text.append("cell-").append(row).append(',').append(types.get(type));
      for (double level : levels[type]) {
        text.append(String.format(Locale.ROOT, ",%.3f", level + 0.7 * random.nextGaussian()));
      }
      text.append('\n');
    }
    return text.toString();
  }

  private static String table(Supplier<double[]> rows) {
    return Stream.generate(rows)
        .limit(ROWS)
        .map(row -> String.format(Locale.ROOT, "%.4f,%.4f\n", row[0], row[1]))
        .collect(Collectors.joining("", "x,y\n", ""));
  }
}
