package org.debacl.core.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import org.debacl.api.model.Clustering;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.debacl.core.index.Partition;
import org.debacl.core.primitive.Moments;

/** Warnings about doubtful data and degenerate results, each naming the setting to try. */
public final class Diagnostics {
  private static final Set<String> METRICS_THAT_ADD_COLUMNS =
      Set.of("euclidean", "manhattan", "chebyshev");
  private static final double SWAMPING_SHARE_OF_VARIANCE = 0.98;
  private static final int SAMPLE_SIZE = 2000;
  private static final int MANY_CLUSTERS = 10;
  private static final int FEW_ROWS = 10;

  private Diagnostics() {}

  /** Looks at the rows as the metric sees them, after any transforms. */
  static List<String> ofData(Dataset data, Settings settings) {
    return data instanceof Points points
            && points.columnCount() > 1
            && settings.get(Kind.METRIC).stream()
                .anyMatch(metric -> METRICS_THAT_ADD_COLUMNS.contains(metric.name()))
        ? swampingColumn(points).stream().toList()
        : List.of();
  }

  private static Optional<String> swampingColumn(Points points) {
    double[] deviations = new double[points.columnCount()];
    int widest = 0;
    for (int column = 0; column < deviations.length; column++) {
      deviations[column] = Moments.of(sampleOf(points, column)).deviation();
      widest = deviations[column] > deviations[widest] ? column : widest;
    }
    double rest = 0;
    for (int column = 0; column < deviations.length; column++) {
      rest = column == widest ? rest : Math.hypot(rest, deviations[column]);
    }
    if (rest == 0
        || 1 / (1 + Math.pow(rest / deviations[widest], 2)) < SWAMPING_SHARE_OF_VARIANCE) {
      return Optional.empty();
    }
    List<String> names = points.columnNames();
    return Optional.of(
        "Column "
            + (names.isEmpty() ? String.valueOf(widest) : "'" + names.get(widest) + "'")
            + " holds over 98% of the variance, so distances all but ignore the other columns."
            + " Try --transform standardize if units differ, or --exclude if it is no measurement.");
  }

  private static double[] sampleOf(Points points, int column) {
    double[] sample = new double[Math.min(SAMPLE_SIZE, points.rowCount())];
    for (int i = 0; i < sample.length; i++) {
      sample[i] = points.get(Partition.sample(0, points.rowCount(), i, sample.length), column);
    }
    return sample;
  }

  /** Looks at the pruned tree, which may have no rows. */
  public static List<String> ofTree(LevelSetTree tree, Settings settings) {
    if (tree.nodeCount() == 0) {
      return List.of(
          "Pruning left no node, so there are no clusters. Try " + milderPruner(settings) + ".");
    }
    List<String> warnings = new ArrayList<>();
    long rowsOutside = tree.rowCount() - tree.roots().stream().mapToLong(Node::size).sum();
    if (rowsOutside > tree.rowCount() / 2) {
      warnings.add(
          rowsOutside
              + " of "
              + tree.rowCount()
              + " rows lie in pieces of the graph that were pruned away. Try "
              + denserGraph(settings)
              + ", or "
              + milderPruner(settings)
              + ".");
    }
    long spikes = tree.leaves().stream().filter(leaf -> leaf.endHeight() == 0).count();
    if (tree.levelMap().heightsAreRadii() && spikes > 1) {
      warnings.add(
          spikes
              + " leaves peak at a row with k or more copies, where the density is infinite."
              + " If the values are rounded, try a --k of several times the most copies of a row.");
    }
    return warnings;
  }

  static List<String> ofClustering(Clustering clustering, Settings settings) {
    return ofClusters(clustering.nodes(), clustering.tree(), settings);
  }

  /** Looks at the nodes that became clusters, in a tree that may have no rows. */
  public static List<String> ofClusters(List<Node> clusters, LevelSetTree tree, Settings settings) {
    int count = clusters.size();
    int nodeCount = tree.nodeCount();
    if (count == 0 && nodeCount > 0) {
      return List.of(
          "The labeler picked no rows, so there are no clusters. Try a lower threshold in --labeler.");
    }
    if (nodeCount == 1 && clusters.get(0).size() > tree.rowCount() / 2) {
      return List.of(
          "The pruned tree has no split, so there is one cluster. If you expect more, try "
              + milderPruner(settings)
              + ", or a smaller --k.");
    }
    long tiny = clusters.stream().filter(node -> node.size() < FEW_ROWS).count();
    if (count >= MANY_CLUSTERS && tiny > count / 2) {
      return List.of(
          tiny
              + " of "
              + count
              + " clusters have a node of fewer than "
              + FEW_ROWS
              + " rows, and may be noise. Try "
              + denserGraph(settings)
              + (uses(settings, Kind.PRUNER, "significance")
                  ? "."
                  : ", or --pruner significance."));
    }
    return List.of();
  }

  private static String milderPruner(Settings settings) {
    List<ComponentSpec> pruners = settings.get(Kind.PRUNER);
    if (pruners.size() == 1 && uses(settings, Kind.PRUNER, "significance")) {
      return "a lower threshold in --pruner significance:threshold="
          + pruners.get(0).arguments().get("threshold");
    }
    return uses(settings, Kind.PRUNER, "size-merge") ? "a smaller --gamma" : "a milder --pruner";
  }

  private static String denserGraph(Settings settings) {
    if (uses(settings, Kind.GRAPH, "knn")) {
      return "a larger --k";
    }
    return uses(settings, Kind.GRAPH, "mutual-knn")
        ? "a larger --k or --graph knn"
        : "a --graph with more edges";
  }

  private static boolean uses(Settings settings, Kind kind, String name) {
    return settings.get(kind).stream().anyMatch(spec -> spec.name().equals(name));
  }
}
