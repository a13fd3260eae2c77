package org.debacl.core.component.pruner;

import java.util.function.ToDoubleFunction;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.Pruner;
import org.debacl.api.spi.PrunerProvider;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;

/** Keeps the branches that stand out from the sampling noise of the kNN density. */
public final class SignificancePruner implements PrunerProvider {
  private static final Parameter<Double> THRESHOLD =
      Parameter.real(
              "threshold",
              "The score that a branch must exceed, usually 2 to 4; lower finds more clusters."
                  + " By default it follows the noise in the tree.")
          .atLeast(0)
          .optional();
  private static final Parameter<Integer> K =
      Parameter.integer("k", "The k that the tree was fitted with, which is the default.")
          .atLeast(1)
          .optional();
  private static final Parameter<Double> DIMENSION =
      Parameter.real("dimension", "The data's intrinsic dimension. By default it is estimated.")
          .above(0)
          .optional();

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "significance",
        "Keeps the nodes that stand out from sampling noise.",
        THRESHOLD,
        K,
        DIMENSION);
  }

  @Override
  public Pruner create(Arguments arguments) {
    return (tree, context) -> {
      int k = arguments.find(K).orElseGet(context::k);
      double dimension =
          arguments.find(DIMENSION).orElseGet(() -> rounded(context.intrinsicDimension()));
      Significance significance = new Significance(tree, k, dimension);
      double threshold =
          arguments.find(THRESHOLD).orElseGet(() -> rounded(significance.automaticThreshold()));
      context.resolve(THRESHOLD, threshold);
      context.resolve(K, k);
      context.resolve(DIMENSION, dimension);
      return node -> significance.survives(node, threshold);
    };
  }

  /** Returns the score of a branch over the automatic threshold; 0 if it has fewer than k rows. */
  public static ToDoubleFunction<Node> overChance(LevelSetTree tree, int k, double dimension) {
    Significance significance = new Significance(tree, k, rounded(dimension));
    double threshold = rounded(significance.automaticThreshold());
    return node -> significance.survives(node, 0) ? significance.score(node) / threshold : 0;
  }

  /** Automatic choices are rounded before use, so that what is printed is short and yet exact. */
  private static double rounded(double value) {
    return Math.rint(100 * value) / 100;
  }
}
