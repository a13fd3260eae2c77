package org.debacl.bench.speed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.debacl.Debacl;
import org.debacl.api.data.Points;
import org.debacl.api.model.Pipeline;
import org.debacl.bench.data.Inputs;
import org.debacl.bench.data.Shape;

/** Times the command against itself: under small heaps, at ten times the size, and from CSV. */
public final class Scaling {
  private Scaling() {}

  /** Prints a Markdown table. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Command paper = Command.tree(Inputs.npy(Shape.CLUSTERED, 5000, 3), 50);
    paper.seconds(); // builds the command if need be
    System.out.println("| Work | Result |\n|---|--:|");
    print("5,000 × 3, k 50", "%.2f s", Command.medians(paper)[0]);
    print(
        "1M × 3, k 50, `-Xmx600m`",
        "%.2f s",
        Command.medians(
            Command.tree(Inputs.npy(Shape.CLUSTERED, 1_000_000, 3), 50).withHeap("600m"))[0]);
    Path million = Inputs.npy(Shape.CLUSTERED, 1_000_000, 2);
    print(
        "CD tree, 1M × 2, k 20, `-Xmx1g`",
        "%.2f s",
        Command.medians(Command.tree(million, 20, "--estimator", "cd").withHeap("1g"))[0]);
    Command cluster =
        Command.cluster(
            Inputs.csv(Shape.CLUSTERED, 1_000_000, 2),
            "-o",
            Inputs.scratch("labels.csv").toString());
    double[] seconds =
        Command.medians(
            Command.tree(million, 20),
            cluster,
            Command.tree(Inputs.npy(Shape.CLUSTERED, 10_000_000, 2), 20).withHeap("4g"));
    print(
        "`cluster` with defaults, CSV to CSV, 1M × 2",
        "%.2f s, %.2f× `tree`",
        seconds[1],
        seconds[1] / seconds[0]);
    print("10M × 2, k 20, `-Xmx4g`", "%.2f s, %.1f× 1M", seconds[2], seconds[2] / seconds[0]);
    speedUp("1M × 2", Shape.CLUSTERED.draw(1_000_000, 2), 20);
    speedUp("1M × 3", Shape.CLUSTERED.draw(1_000_000, 3), 50);
    speedUp("100k × 10", Shape.CLUSTERED.draw(100_000, 10), 20);
    speedUp("50k × 64", Shape.CLUSTERED.draw(50_000, 64), 20);
  }

  private static void speedUp(String size, Points points, int k) {
    double[] seconds = Warm.medians(fit(points, k, 1), fit(points, k, 2));
    print(
        "Two threads against one, warm, " + size + ", k " + k,
        "%.2f s to %.2f s, %.2f×",
        seconds[0],
        seconds[1],
        seconds[0] / seconds[1]);
  }

  private static Runnable fit(Points points, int k, int threads) {
    Pipeline pipeline = Debacl.builder().k(k).gamma(0.01).threads(threads).build();
    return () -> pipeline.fit(points);
  }

  private static void print(String work, String format, Object... figures) {
    System.out.println("| " + work + " | " + String.format(Locale.ROOT, format, figures) + " |");
  }
}
