package org.debacl.core.component.pruner;

import java.math.BigDecimal;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.Pruner;
import org.debacl.api.spi.PrunerProvider;

/** The paper's pruner. */
public final class SizeMerge implements PrunerProvider {
  private static final Parameter<Double> GAMMA =
      Parameter.real(
              "gamma",
              "The least size of a node: a number or weight of rows, or below 1 a share of them.")
          .atLeast(0);

  @Override
  public Declaration declaration() {
    return Declaration.of("size-merge", "Keeps the nodes with enough rows.", GAMMA);
  }

  @Override
  public Pruner create(Arguments arguments) {
    double gamma = arguments.get(GAMMA);
    return (tree, context) -> {
      // In decimal, 0.07 of 100 rows is 7 and not a hair more.
      double least =
          gamma < 1
              ? BigDecimal.valueOf(gamma).multiply(new BigDecimal(tree.totalWeight())).doubleValue()
              : gamma;
      return node -> node.weight() >= least;
    };
  }
}
