package com.example.plugin;

import org.debacl.api.model.Clustering;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.BackgroundClassifier;
import org.debacl.api.spi.BackgroundClassifierProvider;
import org.debacl.api.spi.Neighbors;

/** Extends each cluster by a margin, and leaves outliers without a cluster. */
public final class Nearby implements BackgroundClassifierProvider {
  private static final Parameter<Double> REACH =
      Parameter.real("reach", "The margin, in units of the foreground row's r_k.")
          .above(0)
          .withDefault(2.0);

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "nearby", "Takes the cluster of the nearest foreground row, if it is in reach.", REACH);
  }

  @Override
  public BackgroundClassifier create(Arguments arguments) {
    double reach = arguments.get(REACH);
    return (labels, tree, context) -> {
      Neighbors neighbors = context.neighbors();
      Neighbors.Subset foreground = neighbors.among(row -> labels[row] != Clustering.NO_CLUSTER);
      int[] result = labels.clone();
      for (int row = 0; row < labels.length; row++) {
        if (labels[row] == Clustering.NO_CLUSTER) {
          int target = row;
          foreground.forEachNearest(
              row,
              1,
              (nearest, distance, copies) -> {
                if (distance <= reach * neighbors.radius(nearest)) {
                  // Tied rows arrive in any order, so the choice among them must not depend on it.
                  result[target] = Math.max(result[target], labels[nearest]);
                }
              });
        }
      }
      return result;
    };
  }
}
