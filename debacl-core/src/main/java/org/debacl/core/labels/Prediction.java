package org.debacl.core.labels;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.debacl.api.data.Dataset;
import org.debacl.api.settings.Settings;
import org.debacl.api.spi.Neighborhood;
import org.debacl.api.tree.Node;
import org.debacl.core.fit.Fit;
import org.debacl.core.index.Space;
import org.debacl.core.neighbors.NewNeighborhood;
import org.debacl.core.neighbors.SiteNeighbors;
import org.debacl.core.scale.NoiseRule.Noise;
import org.debacl.core.search.Sites;
import org.debacl.core.shared.Placement;

/** New rows placed in a tree, each by way of its <em>anchor</em>: the nearest training row. */
public final class Prediction extends LabeledRows {
  private final Labeling training;
  private final int[] nodes;
  private final double[] heights;
  private final boolean[] foreground;

  private Prediction(Labeling training, int rowCount) {
    super(training.tree(), new int[rowCount]);
    this.training = training;
    nodes = new int[rowCount];
    heights = new double[rowCount];
    foreground = new boolean[rowCount];
  }

  public static LabeledRows of(
      Dataset newRows, Fit fit, Labeling training, Optional<Noise> noise, Settings settings) {
    SiteNeighbors neighbors = fit.neighbors();
    Dataset rows = fit.transforms().apply(newRows);
    Space queries = neighbors.sites().tree().space().prepare(rows, neighbors.execution());
    Fit.FittedOrdering ordering = fit.ordering();
    Anchors anchors = new Anchors(neighbors.sites(), training);
    Placement placement = new Placement(training.tree(), training.selection(), settings);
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
                  Anchor anchor = anchors.find(around, height);
                  prediction.set(row, placement.place(height, anchor.node, anchor.cluster));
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
                .prepare(fit.transforms().applyUnembedded(newRows), neighbors.execution());
    return new WithoutNoise(prediction, fit.noiseRule().among(unembedded, prediction, noise.get()));
  }

  private void set(int row, Placement.Place place) {
    heights[row] = place.height();
    nodes[row] = place.node();
    labels[row] = place.cluster();
    foreground[row] = place.isForeground();
  }

  private record Anchor(double distance, double height, int cluster, int node)
      implements Placement.Anchor {}

  /** Picks a new row's anchor. Its own copy of the same height comes before all others. */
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

    Anchor find(Neighborhood around, double height) {
      Anchor[] best = {new Anchor(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, -1, -1)};
      around.forEachNearest(
          (first, distance, copies) -> {
            if (distance <= best[0].distance) {
              int row = representative(first, height);
              // An equal row of the same height ranks as if it were higher than any.
              double rank =
                  distance == 0 && heightOf(row) == height
                      ? Double.POSITIVE_INFINITY
                      : heightOf(row);
              Anchor rival =
                  new Anchor(distance, rank, training.cluster(row), training.nodeId(row));
              best[0] = Placement.PREFERENCE.compare(rival, best[0]) < 0 ? rival : best[0];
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

    private double heightOf(int row) {
      return training.tree().height(row);
    }
  }

  @Override
  public boolean isForeground(int row) {
    return foreground[row];
  }

  @Override
  public double height(int row) {
    return heights[row];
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
