package org.debacl.core.component.pruner;

import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.Pruner;
import org.debacl.api.spi.PrunerProvider;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.tree.Node;

/** Keeps the branches that stand out from the sampling noise of the kNN density. */
public final class SignificancePruner implements PrunerProvider {
  private static final Parameter<Double> THRESHOLD =
      Parameter.real("threshold", "How many units of noise a branch must rise.")
          .atLeast(0)
          .withDefault(1.7);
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
      double dimension = arguments.find(DIMENSION).orElseGet(context::intrinsicDimension);
      context.resolve(K, k);
      context.resolve(DIMENSION, dimension);
      double noise = arguments.get(THRESHOLD) * Math.sqrt(Math.log((double) tree.rowCount()) / k);
      return node -> node.size() >= k && (node.isRoot() || logRise(node, dimension) > noise);
    };
  }

  private static double logRise(Node node, double dimension) {
    LevelMap levelMap = node.tree().levelMap();
    return levelMap.heightsAreRadii()
        ? dimension * (Math.log(-node.startHeight()) - Math.log(Math.abs(node.peakHeight())))
        : levelMap.levelAt(node.peakHeight()).log() - node.startLevel().log();
  }
}
