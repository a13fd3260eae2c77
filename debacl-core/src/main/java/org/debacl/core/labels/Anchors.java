package org.debacl.core.labels;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.debacl.api.spi.NeighborVisitor;
import org.debacl.core.neighbors.NewNeighborhood;
import org.debacl.core.search.Sites;
import org.debacl.core.shared.Placement;

/**
 * Picks a new row's <em>anchor</em>, the nearest training row. Its own copy of the same height
 * comes before all others.
 */
final class Anchors {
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

  record Anchor(double distance, double height, int cluster, int node) implements Placement.Anchor {
    /** Returns whether this is the new row itself, so that its answer stands. */
    boolean isSameRow() {
      return height == Double.POSITIVE_INFINITY;
    }
  }

  Anchor find(NewNeighborhood around, double height) {
    Anchor[] best = {new Anchor(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, -1, -1)};
    around.forEachClosest(
        NeighborVisitor.weighted(
            (first, distance, weight) -> {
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
            }));
    return best[0];
  }

  private int representative(int first, double height) {
    NavigableMap<Double, Integer> copies = unlikeCopies.get(first);
    if (copies == null || heightOf(first) == height) {
      return first;
    }
    int highest = copies.lastEntry().getValue();
    return copies.getOrDefault(height + 0.0, heightOf(highest) > heightOf(first) ? highest : first);
  }

  private double heightOf(int row) {
    return training.tree().height(row);
  }
}
