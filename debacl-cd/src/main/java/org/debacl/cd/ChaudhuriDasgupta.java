package org.debacl.cd;

import java.util.Optional;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.FitContext;
import org.debacl.api.spi.Ordering;
import org.debacl.api.spi.OrderingFunction;
import org.debacl.api.spi.Skeleton;
import org.debacl.api.spi.TreeEstimator;
import org.debacl.api.spi.TreeEstimatorProvider;
import org.debacl.api.tree.LevelMap;
import org.debacl.core.neighbors.SiteNeighbors;
import org.debacl.core.tree.Basins;

/**
 * The robust single linkage of Chaudhuri and Dasgupta (2010). At radius r its graph has the rows
 * with r_k ≤ r and the edges with d ≤ αr.
 *
 * <p>An edge of the knn graph is never longer than the larger r_k of its ends, so it lasts as long
 * as both ends do, just as in the geometric tree. The knn graph's basins and saddles therefore hold
 * here too, and only better edges between basins remain to be found.
 */
public final class ChaudhuriDasgupta implements TreeEstimatorProvider {
  private static final Parameter<Double> ALPHA =
      Parameter.real("alpha", "At radius r, rows within alpha times r are joined.")
          .atLeast(1)
          .withDefault(Math.sqrt(2));
  private static final Parameter<String> START =
      Parameter.choice(
              "start",
              "The graph to begin with. knn is the paper's shortcut, in which alpha has no effect.",
              "complete",
              "knn")
          .withDefault("complete");

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "cd",
        "The Chaudhuri-Dasgupta tree, whose levels are radii. It defines its own ordering.",
        ALPHA,
        START);
  }

  @Override
  public TreeEstimator create(Arguments arguments) {
    return new Estimator(arguments.get(ALPHA), arguments.get(START).equals("complete"));
  }

  private record Estimator(double alpha, boolean completeGraph) implements TreeEstimator {
    @Override
    public Optional<OrderingFunction> ordering() {
      return Optional.of(
          (neighbors, context) -> Ordering.of(LevelMap.radius(), around -> -around.radius()));
    }

    @Override
    public Skeleton connect(double[] heights, FitContext context) {
      Skeleton basins =
          Basins.contract(context.neighbors().knnGraph(), heights, context.execution());
      return completeGraph
          ? new Boruvka(
                  SiteNeighbors.of(context.neighbors()).lists(), basins, alpha, context.execution())
              .spanningTree()
          : basins;
    }
  }
}
