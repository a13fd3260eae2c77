package org.debacl.bench.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.debacl.bench.data.Inputs;
import org.debacl.core.primitive.Sorting;

/**
 * A process to time from start to exit, run from the project's root.
 *
 * @param words the command line
 * @param javaOptions the value of JAVA_OPTS
 */
record Command(List<String> words, String javaOptions) {
  private static final int RUNS = 3;
  private static final String LOG = "stderr.txt";

  /** The product's tree command, pruning at a hundredth of the rows. */
  static Command tree(Path file, int k, String... more) {
    List<String> words =
        new ArrayList<>(
            List.of("./debacl", "tree", file.toString(), "--k", "" + k, "--gamma", "0.01"));
    words.addAll(List.of(more));
    return new Command(words, "");
  }

  /** The product's cluster command, with no options but these. */
  static Command cluster(Path file, String... more) {
    List<String> words = new ArrayList<>(List.of("./debacl", "cluster", file.toString()));
    words.addAll(List.of(more));
    return new Command(words, "");
  }

  static Command pythonPeer(String peer, Path file, int k) {
    String python = Objects.requireNonNullElse(System.getenv("PYTHON"), "/usr/bin/python3");
    return new Command(List.of(python, "debacl-bench/peers.py", peer, file.toString(), "" + k), "");
  }

  Command withHeap(String limit) {
    return new Command(words, "-Xmx" + limit);
  }

  /** Runs the commands in turn, three times over, and returns the median seconds of each. */
  static double[] medians(Command... commands) throws IOException, InterruptedException {
    double[][] seconds = new double[commands.length][RUNS];
    for (int run = 0; run < RUNS; run++) {
      for (int i = 0; i < commands.length; i++) {
        seconds[i][run] = commands[i].seconds();
      }
    }
    return Arrays.stream(seconds).mapToDouble(Sorting::median).toArray();
  }

  /** Runs a command that times its own work, and ends its standard error with the seconds. */
  double reportedSeconds() throws IOException, InterruptedException {
    seconds();
    List<String> lines = Files.readAllLines(Inputs.scratch(LOG));
    return Double.parseDouble(lines.get(lines.size() - 1));
  }

  double seconds() throws IOException, InterruptedException {
    Path log = Inputs.scratch(LOG);
    ProcessBuilder process =
        new ProcessBuilder(words)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(log.toFile());
    // These pin OpenBLAS to a slow kernel on some machines, which would flatter us.
    process.environment().keySet().removeAll(List.of("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE"));
    process.environment().put("JAVA_OPTS", javaOptions);
    long start = System.nanoTime();
    if (process.start().waitFor() != 0) {
      throw new IOException(String.join(" ", words) + " failed:\n" + Files.readString(log));
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
