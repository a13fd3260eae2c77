package org.debacl.bench.speed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.debacl.bench.data.Inputs;
import org.debacl.bench.data.Shape;

/**
 * Looks for quadratic time or memory: clusters a million rows once with each component for points,
 * and then a job whose neighbor lists would have more than 2³¹ entries. All have a 1 GB heap.
 */
public final class EveryComponent {
  private static final List<String> SETTINGS =
      List.of(
          "--standardize",
          "--metric manhattan",
          "--metric chebyshev",
          "--metric cosine",
          "--metric haversine",
          "--graph mutual-knn",
          "--graph epsilon",
          "--ordering pseudo-density",
          "--ordering dtm",
          "--ordering kde",
          "--estimator cd",
          "--grid mass:levels=100",
          "--grid level:levels=100",
          "--pruner prominence:amount=0.005",
          "--pruner none --labeler first-k:k=10",
          "--pruner none --labeler k-level:k=10",
          "--pruner none --labeler excess-of-mass",
          "--labeler upper-set:threshold=0.2",
          "--background knn",
          "--background centers");

  private EveryComponent() {}

  /** Prints a Markdown table. Arguments pick rows by a part of their flags. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Command.tree(Inputs.npy(Shape.CLUSTERED, 5000, 3), 50)
        .seconds(); // builds the command if need be
    System.out.println("| Rows | Flags | Seconds |\n|---|---|--:|");
    for (String flags : SETTINGS) {
      time(1_000_000, flags, List.of(arguments));
    }
    time(70_000, "--k 31000", List.of(arguments));
  }

  private static void time(int rows, String flags, List<String> filters)
      throws IOException, InterruptedException {
    if (filters.isEmpty() || filters.stream().anyMatch(flags::contains)) {
      Path file = Inputs.npy(Shape.CLUSTERED, rows, 2);

      System.out.printf(
          Locale.ROOT,
          "| %,d | `%s` | %.1f |%n",
          rows,
          flags,
          Command.cluster(file, flags.split(" ", -1)).withHeap("1g").seconds());
    }
  }
}
