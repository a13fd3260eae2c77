package org.debacl.core.automatic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.debacl.api.Execution;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import org.debacl.api.internal.Parts;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.debacl.core.component.estimator.Multiscale;
import org.debacl.core.component.pruner.PersistencePruner;
import org.debacl.core.component.transform.NeighborEmbedding;
import org.debacl.core.embedding.Embedding;
import org.debacl.core.scale.Persistence;
import org.debacl.core.tree.Observations;

/** Warnings about doubtful data and degenerate results, each naming the setting to try. */
public final class Diagnostics {
  private static final int MANY_CLUSTERS = 10;
  private static final int FEW_ROWS = 10;

  private Diagnostics() {}

  /** Names the transforms that the settings keep from being applied automatically. */
  public static List<String> ofData(Dataset transformed, Settings settings, Execution execution) {
    return ofData(
        transformed,
        transformed instanceof Points points ? Optional.of(Parts.of(points)) : Optional.empty(),
        settings,
        execution);
  }

  /** As the other {@code ofData}, for points in parts and their {@link LeastHashes#sample}. */
  public static List<String> ofData(
      Dataset transformed, Optional<Parts<Points>> rows, Settings settings, Execution execution) {
    if (uses(settings, Kind.TRANSFORM, NeighborEmbedding.NAME)) {
      return List.of();
    }
    ComponentSpec metric = settings.get(Kind.METRIC).get(0);
    List<AutomaticTransforms.Advice> all =
        new ArrayList<>(AutomaticTransforms.of(transformed, rows, metric));
    if (AutomaticEmbedding.suits(transformed, metric, execution)) {
      all.add(
          new AutomaticTransforms.Advice(
              ComponentSpec.of(NeighborEmbedding.NAME),
              "The rows fill so many dimensions that valleys between clusters are shallow"));
    }
    return all.stream()
        .filter(advice -> !uses(settings, Kind.TRANSFORM, advice.transform().name()))
        .map(AutomaticTransforms.Advice::asWarning)
        .toList();
  }

  /** Says what an embedding means for the result, and how well its search did. */
  public static List<String> ofEmbedding(Embedding.Result embedding) {
    String meaning = "Levels describe the embedding of the rows, and not their own density.";
    return embedding.recall().isEmpty()
        ? List.of(meaning)
        : List.of(
            meaning,
            "Its approximate search found "
                + (int) (100 * embedding.recall().getAsDouble())
                + "% of the true neighbors of a sample (the recall).");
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
    if (tree.levelMap().heightsAreRadii()
        && spikes > 1
        && !uses(settings, Kind.ESTIMATOR, Multiscale.NAME)) {
      warnings.add(
          spikes
              + " leaves peak at a row with k or more copies, where the density is infinite."
              + " If the values are rounded, leave out --k, or give several times the most copies of a row.");
    }
    return warnings;
  }

  /** Looks at the nodes that became clusters, in a tree that may have no rows. */
  public static List<String> ofClusters(
      List<Node> clusters, LevelSetTree tree, LevelSetTree unpruned, Settings settings) {
    int count = clusters.size();
    int nodeCount = tree.nodeCount();
    if (count == 0 && nodeCount > 0) {
      return List.of(
          "The labeler picked no rows, so there are no clusters. Try a lower threshold in --labeler.");
    }
    if (nodeCount == 1 && clusters.get(0).weight() > tree.totalWeight() / 2) {
      return List.of(
          "The pruned tree has no split, so there is one cluster. If you expect more, try "
              + wayToSplit(unpruned, settings)
              + ".");
    }
    long tiny = clusters.stream().filter(node -> Observations.in(node) < FEW_ROWS).count();
    if (count >= MANY_CLUSTERS && tiny > count / 2 && !passedTest(unpruned, settings)) {
      return List.of(
          tiny
              + " of "
              + count
              + " clusters have a node of fewer than "
              + FEW_ROWS
              + " rows, and may be noise. Try "
              + wayToMerge(settings)
              + ".");
    }
    return List.of();
  }

  private static Optional<Persistence> persistence(LevelSetTree unpruned, Settings settings) {
    List<ComponentSpec> pruners = settings.get(Kind.PRUNER);
    return PersistencePruner.precisionIn(pruners)
        .filter(precision -> pruners.size() == 1)
        .map(precision -> new Persistence(unpruned, precision));
  }

  /** Returns whether the clusters have cleared the automatic threshold of persistence. */
  private static boolean passedTest(LevelSetTree unpruned, Settings settings) {
    return persistence(unpruned, settings)
        .filter(
            persistence ->
                Double.parseDouble(threshold(settings)) >= persistence.test().threshold())
        .isPresent();
  }

  private static String wayToSplit(LevelSetTree unpruned, Settings settings) {
    double shown = persistence(unpruned, settings).map(Persistence::thresholdForASplit).orElse(0.0);
    if (shown > 0) {
      return "--pruner persistence:threshold="
          + shown
          + ", which keeps the strongest split, though chance may have made it";
    }
    boolean hasScale = uses(settings, Kind.ESTIMATOR, Multiscale.NAME);
    String finer = hasScale ? "a smaller scale in --estimator multiscale:scale=N" : "a smaller --k";
    return unpruned.nodeCount() == 1 ? finer : milderPruner(settings) + ", or " + finer;
  }

  private static String wayToMerge(Settings settings) {
    if (uses(settings, Kind.TRANSFORM, NeighborEmbedding.NAME)) {
      return "--pruner contrast with no threshold";
    }
    if (uses(settings, Kind.PRUNER, PersistencePruner.NAME)) {
      return "--pruner persistence with no threshold";
    }
    if (uses(settings, Kind.ESTIMATOR, Multiscale.NAME)) {
      return "--pruner persistence";
    }
    return denserGraph(settings)
        + (uses(settings, Kind.PRUNER, "significance") ? "" : ", or --pruner significance");
  }

  private static String threshold(Settings settings) {
    return settings.get(Kind.PRUNER).get(0).arguments().getOrDefault("threshold", "0");
  }

  private static String milderPruner(Settings settings) {
    List<ComponentSpec> pruners = settings.get(Kind.PRUNER);
    if (pruners.size() == 1 && pruners.get(0).arguments().containsKey("threshold")) {
      return "a lower threshold in --pruner "
          + pruners.get(0).name()
          + ":threshold="
          + threshold(settings);
    }
    return uses(settings, Kind.PRUNER, "size-merge") ? "a smaller --gamma" : "a milder --pruner";
  }

  private static String denserGraph(Settings settings) {
    if (uses(settings, Kind.GRAPH, "knn") || uses(settings, Kind.GRAPH, "distinct-knn")) {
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
