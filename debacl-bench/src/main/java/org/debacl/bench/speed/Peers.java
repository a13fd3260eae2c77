package org.debacl.bench.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.debacl.api.data.Points;
import org.debacl.bench.curves.Fibers;
import org.debacl.bench.data.Inputs;
import org.debacl.bench.data.Shape;
import org.debacl.io.DataReader;

/**
 * Times the command beside its peers, as whole processes. Arguments pick rows by a part of their
 * name.
 */
public final class Peers {
  private static final Path PUBLIC_DATA = Path.of("..", "shared", "data");
  private static final String TOMATO = "GUDHI ToMATo, cKDTree";
  private static final String QUERY = "cKDTree query alone";

  private final List<String> filters;

  private Peers(List<String> filters) {
    this.filters = filters;
  }

  /** Prints a Markdown table. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Command.tree(Inputs.npy(Shape.CLUSTERED, 5000, 3), 50)
        .seconds(); // builds the command if need be
    System.out.println("| Work | Peer | Peer, s | DeBaCl, s | Faster by |\n|---|---|--:|--:|--:|");
    Peers peers = new Peers(List.of(arguments));
    peers.withNoOptions();
    peers.generated();
    peers.publicSets();
  }

  private void withNoOptions() throws IOException, InterruptedException {
    Path brain = Fibers.wholeBrain(200_000);
    print(
        "200,000 streamlines, no options",
        "DIPY QuickBundles, 10 mm",
        Command.pythonPeer("quickbundles", brain, 10),
        Command.cluster(brain));
    for (int rows : new int[] {5000, 1_000_000}) {
      Path file = Inputs.npy(Shape.CLUSTERED, rows, 2);
      print(
          String.format(Locale.ROOT, "%,d × 2, no options", rows),
          TOMATO,
          Command.pythonPeer("tomato", file, 20),
          Command.cluster(file));
    }
  }

  private void generated() throws IOException, InterruptedException {
    Path plane = Inputs.npy(Shape.CLUSTERED, 1_000_000, 2);
    Path space = Inputs.npy(Shape.CLUSTERED, 1_000_000, 3);
    Path ten = Inputs.npy(Shape.CLUSTERED, 100_000, 10);
    Path wide = Inputs.npy(Shape.CLUSTERED, 50_000, 64);
    Path even = Inputs.npy(Shape.GAUSSIAN, 50_000, 64);

    compare("1M × 2, k 20", TOMATO, "tomato", plane, 20);
    for (String metric : List.of("manhattan", "chebyshev")) {
      compare("1M × 2, k 20, " + metric, TOMATO, "tomato", plane, 20, "--metric", metric);
    }
    compare("1M × 3, k 50", TOMATO, "tomato", space, 50);
    compare("100k × 10, k 20", TOMATO, "tomato", ten, 20);
    compare("50k × 64, k 20", "GUDHI ToMATo, brute force", "tomato-brute", wide, 20);
    compare("50k × 64, one Gaussian, k 20", "NumPy float32 `X @ X.T` alone", "product", even, 20);
    compare("CD tree, 1M × 2, k 20", QUERY, "query", plane, 20, "--estimator", "cd");
    compare("CD tree, 100k × 10, k 20", QUERY, "query", ten, 20, "--estimator", "cd");
    Path small = Inputs.npy(Shape.CLUSTERED, 20_000, 3);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Command tribuo =
        new Command(
            List.of(
                java,
                "-cp",
                System.getProperty("java.class.path"),
                TribuoPeer.class.getName(),
                small.toString(),
                "20"),
            "");
    print(
        "CD tree, 20k × 3, k 20",
        "Tribuo HDBSCAN",
        tribuo,
        Command.tree(small, 20, "--estimator", "cd:alpha=1"));
  }

  private void publicSets() throws IOException, InterruptedException {
    for (String name :
        List.of(
            "gvhd_control",
            "labelled/other_chameleon_t7_10k",
            "labelled/optdigits",
            "labelled/phoneme")) {
      Path source = PUBLIC_DATA.resolve(name + ".csv");
      if (Files.exists(source)) {
        Points points = withoutLabels((Points) DataReader.automatic().read(source).data());
        String work =
            source.getFileName()
                + ", "
                + points.rowCount()
                + " × "
                + points.columnCount()
                + ", k 20";
        compare(work, TOMATO, "tomato", Inputs.npy(points, Inputs.scratch("public.npy")), 20);
      }
    }
  }

  private static Points withoutLabels(Points table) {
    int columns =
        (int) table.columnNames().stream().takeWhile(name -> !name.startsWith("label")).count();
    return Points.of(
        IntStream.range(0, table.rowCount())
            .mapToObj(row -> Arrays.copyOf(table.row(row), columns))
            .toArray(double[][]::new));
  }

  private void compare(String work, String peerName, String peer, Path file, int k, String... more)
      throws IOException, InterruptedException {
    print(work, peerName, Command.pythonPeer(peer, file, k), Command.tree(file, k, more));
  }

  private void print(String work, String peerName, Command peer, Command own)
      throws IOException, InterruptedException {
    if (filters.isEmpty() || filters.stream().anyMatch((work + " " + peerName)::contains)) {
      double[] seconds = Command.medians(peer, own);
      System.out.printf(
          Locale.ROOT,
          "| %s | %s | %.2f | %.2f | %.2f× |%n",
          work,
          peerName,
          seconds[0],
          seconds[1],
          seconds[0] / seconds[1]);
    }
  }
}
