package com.example.plugin;

import org.debacl.api.model.Clustering;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.BackgroundClassifier;
import org.debacl.api.spi.BackgroundClassifierProvider;
import org.debacl.api.spi.NeighborVisitor;
import org.debacl.api.spi.Neighbors;
import org.debacl.api.spi.WeightAware;

/** Extends each cluster by a margin, and leaves outliers without a cluster. */
public final class Nearby implements BackgroundClassifierProvider, WeightAware {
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
    BackgroundClassifier.PerRow classifier =
        (labels, tree, context) -> {
          Neighbors neighbors = context.neighbors();
          Neighbors.Subset foreground =
              neighbors.among(row -> labels[row] != Clustering.NO_CLUSTER);
          return around -> {
            int[] cluster = {Clustering.NO_CLUSTER};
            around.forEachNearestAmong(
                foreground,
                1,
                NeighborVisitor.weighted(
                    (nearest, distance, weight) -> {
                      if (distance <= reach * neighbors.radius(nearest)) {
                        // Tied rows arrive in any order, so the choice among them must not depend
                        // on it.
                        cluster[0] = Math.max(cluster[0], labels[nearest]);
                      }
                    }));
            return cluster[0];
          };
        };
    return classifier;
  }
}
