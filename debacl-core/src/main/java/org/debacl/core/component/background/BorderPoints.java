package org.debacl.core.component.background;

import org.debacl.api.model.Clustering;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.BackgroundClassifier;
import org.debacl.api.spi.BackgroundClassifierProvider;
import org.debacl.api.spi.NeighborVisitor;
import org.debacl.api.spi.Neighbors;

/**
 * DBSCAN's border points. Where it takes the first cluster to reach a row, this takes the nearest.
 */
public final class BorderPoints implements BackgroundClassifierProvider {
  private static final Parameter<Double> EPS =
      Parameter.real("eps", "The greatest distance to a foreground row.").atLeast(0);

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "border-points",
        "Takes the cluster of the nearest foreground row if that is near enough, and otherwise -1.",
        EPS);
  }

  @Override
  public BackgroundClassifier.PerRow create(Arguments arguments) {
    double eps = arguments.get(EPS);
    return (labels, tree, context) -> {
      Neighbors.Subset foreground = context.neighbors().among(row -> labels[row] >= 0);
      return around -> {
        int[] cluster = {Clustering.NO_CLUSTER};
        // Rows that weigh less than 1 bring farther ones with them.
        double[] nearest = {eps};
        around.forEachNearestAmong(
            foreground,
            1,
            NeighborVisitor.weighted(
                (row, distance, weight) -> {
                  if (distance < nearest[0]
                      || (distance == nearest[0]
                          && Integer.compareUnsigned(labels[row], cluster[0]) < 0)) {
                    nearest[0] = distance;
                    cluster[0] = labels[row];
                  }
                }));
        return cluster[0];
      };
    };
  }
}
