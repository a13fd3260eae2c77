package org.debacl.core.fit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.debacl.api.data.Dataset;
import org.debacl.api.model.Clustering;
import org.debacl.api.spi.Neighborhood;
import org.debacl.api.tree.Node;
import org.debacl.core.index.Space;
import org.debacl.core.neighbors.NewNeighborhood;
import org.debacl.core.neighbors.SiteNeighbors;
import org.debacl.core.scale.NoiseRule.Noise;
import org.debacl.core.search.Sites;
import org.debacl.core.tree.Ancestors;

/** New rows placed in a tree, each by way of its <em>anchor</em>: the nearest training row. */
final class Prediction extends LabeledRows {
  private final Labeling training;
  private final int[] nodes;
  private final double[] heights;

  private Prediction(Labeling training, int rowCount) {
    super(training.tree(), new int[rowCount]);
    this.training = training;
    nodes = new int[rowCount];
    heights = new double[rowCount];
  }

  static Clustering of(
      Dataset newRows,
      Fit fit,
      Labeling training,
      Optional<Noise> noise,
      boolean labelsBackground) {
    SiteNeighbors neighbors = fit.neighbors();
    Dataset rows = fit.preparation().apply(newRows);
    Space queries = neighbors.sites().tree().space().prepare(rows, neighbors.execution());
    Fit.FittedOrdering ordering = fit.ordering();
    Anchors anchors = new Anchors(neighbors.sites(), training);
    Ancestors ancestors = Ancestors.of(training.tree());
    Prediction prediction = new Prediction(training, rows.rowCount());
    neighbors
        .execution()
        .forEachRange(
            "Placing new rows",
            rows.rowCount(),
            128,
            () -> {
              NewNeighborhood around = new NewNeighborhood(neighbors, rows, queries);
              return (from, to) -> {
                for (int row = from; row < to; row++) {
                  around.moveTo(row);
                  double height = ordering.blame().call(() -> ordering.ordering().height(around));
                  if (Double.isNaN(height)) {
                    throw ordering.blame().broke("new row " + row + " has height NaN");
                  }
                  prediction.place(
                      row, height, anchors.find(around, height), ancestors, labelsBackground);
                }
              };
            });
    if (noise.isEmpty()) {
      return prediction;
    }
    Space unembedded =
        fit.embedding().isEmpty()
            ? queries
            : fit.unembedded()
                .sites()
                .tree()
                .space()
                .prepare(fit.preparation().applyUnembedded(newRows), neighbors.execution());
    return new WithoutNoise(prediction, fit.noiseRule().among(unembedded, prediction, noise.get()));
  }

  private void place(
      int row, double height, int anchor, Ancestors ancestors, boolean labelsBackground) {
    heights[row] = height;
    int anchorNode = tree.nodeIdOf(anchor);
    // A row lower than every training row is an outlier that not even a root holds.
    nodes[row] =
        anchorNode < 0 || height < tree.ranks().heightAt(0)
            ? -1
            : ancestors.holding(anchorNode, height);
    int cluster = training.foregroundCluster(nodes[row], height);
    labels[row] = cluster == NO_CLUSTER && labelsBackground ? training.cluster(anchor) : cluster;
  }

  /**
   * Picks among equally near training rows: one of the same height, the highest, the lowest
   * cluster.
   */
  private static final class Anchors {
    private final Labeling training;
    // Copies of a row differ only if an attribute gives them different heights.
    private final Map<Integer, NavigableMap<Double, Integer>> unlikeCopies = new HashMap<>();

    Anchors(Sites sites, Labeling training) {
      this.training = training;
      for (int row = 0; row < sites.rowCount(); row++) {
        int first = sites.firstRow(sites.siteOf(row));
        if (heightOf(row) != heightOf(first)) {
          unlikeCopies
              .computeIfAbsent(first, unused -> new TreeMap<>())
              .putIfAbsent(heightOf(row), row);
        }
      }
    }

    int find(Neighborhood around, double height) {
      int[] best = {-1};
      double[] least = {Double.POSITIVE_INFINITY};
      around.forEachNearest(
          (first, distance, copies) -> {
            if (distance <= least[0]) {
              int row = representative(first, height);
              boolean isNearer = best[0] < 0 || distance < least[0];
              best[0] =
                  isNearer || isPreferred(row, best[0], distance == 0 ? height : Double.NaN)
                      ? row
                      : best[0];
              least[0] = distance;
            }
          });
      return best[0];
    }

    private int representative(int first, double height) {
      NavigableMap<Double, Integer> copies = unlikeCopies.get(first);
      if (copies == null || heightOf(first) == height) {
        return first;
      }
      int highest = copies.lastEntry().getValue();
      return copies.getOrDefault(
          height + 0.0, heightOf(highest) > heightOf(first) ? highest : first);
    }

    private boolean isPreferred(int row, int rival, double sameHeight) {
      if (heightOf(row) == heightOf(rival)) {
        int byCluster = Integer.compareUnsigned(training.cluster(row), training.cluster(rival));
        return byCluster != 0 ? byCluster < 0 : training.nodeId(row) < training.nodeId(rival);
      }
      return heightOf(rival) != sameHeight
          && (heightOf(row) == sameHeight || heightOf(row) > heightOf(rival));
    }

    private double heightOf(int row) {
      return training.tree().height(row);
    }
  }

  @Override
  public boolean isForeground(int row) {
    return training.foregroundCluster(nodes[row], heights[row]) != NO_CLUSTER;
  }

  @Override
  public int nodeId(int row) {
    return nodes[row];
  }

  @Override
  public double mass(int row) {
    return tree.massAt(heights[row]);
  }

  @Override
  public List<Node> nodes() {
    return training.nodes();
  }
}
