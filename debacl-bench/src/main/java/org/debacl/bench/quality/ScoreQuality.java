package org.debacl.bench.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.debacl.Debacl;
import org.debacl.PipelineBuilder;
import org.debacl.api.model.BranchSupport;
import org.debacl.api.model.Clustering;
import org.debacl.api.model.Model;
import org.debacl.api.model.RowScores;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;

/**
 * Measures the scores of rows and branches on Gaussians, where the truth is known. The arguments
 * are the first seed and the number of draws.
 */
public final class ScoreQuality {
  private static final double GAP = 3.5;
  private static final int RESAMPLES = 20;

  private ScoreQuality() {}

  public static void main(String[] args) {
    long first = args.length > 0 ? Long.parseLong(args[0]) : 1000;
    long[] seeds =
        LongStream.range(first, first + (args.length > 1 ? Long.parseLong(args[1]) : 10)).toArray();
    System.out.println("| Strength: rows × columns | AUC, mean (least) | Right at 0.75 to 0.85 |");
    for (int[] shape : new int[][] {{500, 2}, {2000, 2}, {20_000, 2}, {2000, 1}, {4000, 5}}) {
      strength(shape[0], shape[1], seeds);
    }
    System.out.println("| Outlier: columns, box | AUC, mean (least) | By the true density |");
    for (int[] setting : new int[][] {{2, 6}, {2, 10}, {2, 15}, {5, 6}}) {
      outlier(setting[0], setting[1], seeds);
    }
    System.out.println(
        "| Support: rows, gap, settings | AUC, mean (least) | Mean of true, of chance |");
    support(
        2000,
        4,
        "multiscale:scale=10, gamma 10",
        Debacl.builder().estimator("multiscale:scale=10").gamma(10),
        seeds);
    support(2000, 4, "k 10, gamma 10", Debacl.builder().k(10).gamma(10), seeds);
    support(600, 3.5, "k 8, gamma 8", Debacl.builder().k(8).gamma(8), seeds);
    support(5000, 3.5, "k 15, gamma 15", Debacl.builder().k(15).gamma(15), seeds);
  }

  /** Scores, split by whether they should be high. */
  private static final class Ranking {
    final List<Double> high = new ArrayList<>();
    final List<Double> low = new ArrayList<>();

    void add(double score, boolean shouldBeHigh) {
      (shouldBeHigh ? high : low).add(score);
    }

    double auc() {
      double[] lows = low.stream().mapToDouble(score -> score).toArray();
      double wins = 0;
      for (double score : high) {
        for (double other : lows) {
          wins += score > other ? 1 : score == other ? 0.5 : 0;
        }
      }
      return wins / high.size() / lows.length;
    }
  }

  /** Row i belongs to Gaussian i mod count. They stand in a zigzag, a gap from one to the next. */
  private static double[][] gaussians(Random random, int rows, int columns, int count, double gap) {
    double[][] points = new double[rows][columns];
    for (int row = 0; row < rows; row++) {
      Arrays.setAll(points[row], column -> random.nextGaussian());
      int across = (row % count + 1) / 2;
      int up = row % count / 2;
      points[row][0] += gap * (across - 0.5);
      points[row][columns - 1] += gap * up;
    }
    return points;
  }

  private static void strength(int rows, int columns, long[] seeds) {
    List<Double> aucs = new ArrayList<>();
    Ranking near = new Ranking();
    for (long seed : seeds) {
      RowScores scores =
          Debacl.builder().build().fit(gaussians(new Random(seed), rows, columns, 2, GAP)).scores();
      Clustering clustering = scores.clustering();
      long agreeing =
          IntStream.range(0, rows).filter(row -> clustering.cluster(row) == row % 2).count();
      Ranking ranking = new Ranking();
      for (int row = 0; row < rows && clustering.clusterCount() == 2; row++) {
        boolean isRight = (clustering.cluster(row) == row % 2) == (2 * agreeing > rows);
        ranking.add(scores.strength(row), isRight);
        if (Math.abs(scores.strength(row) - 0.8) < 0.05) {
          near.add(0, isRight);
        }
      }
      aucs.add(ranking.auc());
    }
    print(
        rows + " × " + columns,
        aucs,
        decimals((double) near.high.size() / (near.high.size() + near.low.size())));
  }

  private static void outlier(int columns, int box, long[] seeds) {
    List<Double> aucs = new ArrayList<>();
    List<Double> best = new ArrayList<>();
    for (long seed : seeds) {
      Random random = new Random(seed);
      double[][] points = gaussians(random, 5000, columns, 2, GAP);
      int strays = points.length / 100;
      IntStream.range(0, strays)
          .forEach(row -> points[row] = random.doubles(columns, -box, box).toArray());
      RowScores scores = Debacl.builder().build().fit(points).scores();
      Ranking ranking = new Ranking();
      Ranking byDensity = new Ranking();
      for (int row = 0; row < points.length; row++) {
        ranking.add(scores.outlier(row), row < strays);
        double squares = DoubleStream.of(points[row]).map(value -> value * value).sum();
        byDensity.add(squares / 2 - Math.log(Math.cosh(GAP / 2 * points[row][0])), row < strays);
      }
      aucs.add(ranking.auc());
      best.add(byDensity.auc());
    }
    print(columns + ", ±" + box, aucs, decimals(mean(best)));
  }

  /** A branch is true if it holds the highest row of a Gaussian, and a sibling holds another's. */
  private static void support(
      int rows, double gap, String name, PipelineBuilder settings, long[] seeds) {
    int count = 4;
    List<Double> aucs = new ArrayList<>();
    Ranking all = new Ranking();
    for (long seed : seeds) {
      Model model = settings.build().fit(gaussians(new Random(seed), rows, 2, count, gap));
      LevelSetTree tree = model.tree();
      Set<Node> modal = new HashSet<>();
      for (int peak :
          IntStream.range(0, rows)
              .boxed()
              .collect(
                  Collectors.toMap(
                      row -> row % count,
                      row -> row,
                      (a, b) -> tree.height(a) < tree.height(b) ? b : a))
              .values()) {
        Stream.iterate(
                tree.node(tree.nodeIdOf(peak)),
                Objects::nonNull,
                node -> node.parent().orElse(null))
            .forEach(modal::add);
      }
      BranchSupport support = model.resample(RESAMPLES, 0);
      Ranking ranking = new Ranking();
      for (Node parent : tree.nodes()) {
        for (Node node : parent.children()) {
          boolean isTrue =
              modal.contains(node)
                  && parent.children().stream().filter(modal::contains).count() > 1;
          ranking.add(support.of(node), isTrue);
          all.add(support.of(node), isTrue);
        }
      }
      aucs.add(ranking.auc());
    }
    print(
        rows + ", " + gap + ", " + name,
        aucs,
        decimals(mean(all.high)) + ", " + decimals(mean(all.low)));
  }

  /** A draw has no AUC if it did not give two clusters, or gave no chance branch. */
  private static void print(String name, List<Double> aucs, String more) {
    List<Double> known = aucs.stream().filter(auc -> !auc.isNaN()).sorted().toList();
    System.out.printf(
        "| %s | %s (%s) in %d draws | %s |%n",
        name,
        decimals(mean(known)),
        known.isEmpty() ? "" : decimals(known.get(0)),
        known.size(),
        more);
  }

  private static double mean(List<Double> values) {
    return values.stream().mapToDouble(value -> value).average().orElse(Double.NaN);
  }

  private static String decimals(double value) {
    return String.format(Locale.ROOT, "%.3f", value);
  }
}
