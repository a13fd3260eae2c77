package org.debacl.core.component.estimator;

import java.util.Optional;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.Context;
import org.debacl.api.spi.FitContext;
import org.debacl.api.spi.Neighbors;
import org.debacl.api.spi.Ordering;
import org.debacl.api.spi.OrderingFunction;
import org.debacl.api.spi.Skeleton;
import org.debacl.api.spi.TreeEstimator;
import org.debacl.api.spi.TreeEstimatorProvider;
import org.debacl.core.neighbors.SiteNeighbors;
import org.debacl.core.parts.SiteParts;
import org.debacl.core.parts.WholePart;
import org.debacl.core.scale.ScaleContext;
import org.debacl.core.scale.ScaleLadder;
import org.debacl.core.scale.ScaledDensity;
import org.debacl.core.scale.ScaledOrdering;

/** The tree of a smooth density at the scale that shows the most; see docs/defaults.md. */
public final class Multiscale implements TreeEstimatorProvider {
  /** The name of this estimator. */
  public static final String NAME = "multiscale";

  private static final Parameter<Integer> SCALE =
      Parameter.integer(
              "scale",
              "The number of rows that each density is measured on; fewer show finer detail."
                  + " By default the one that shows the most clusters.")
          .atLeast(1)
          .optional();
  private static final Parameter<Double> DIMENSION =
      Parameter.real("dimension", "The data's intrinsic dimension. By default it is estimated.")
          .atLeast(1)
          .optional();

  private static final Parameter<String> WEIGHTED =
      Parameter.choice(
              "weighted",
              "Whether the density goes by the weight of the rows. If not, repeats and whole weights add to it only where rounding explains them.",
              "true",
              "false")
          .optional();

  /** Returns this estimator for rows that have weights, or else for plain rows. */
  public static ComponentSpec forRows(boolean haveWeights) {
    return haveWeights
        ? ComponentSpec.of(NAME).with(WEIGHTED.name(), "true")
        : ComponentSpec.of(NAME);
  }

  /** Returns whether an estimator is this one, and takes whole weights for mere repeats. */
  public static boolean discountsCopies(ComponentSpec estimator) {
    return estimator.name().equals(NAME)
        && !Boolean.parseBoolean(estimator.arguments().get(WEIGHTED.name()));
  }

  @Override
  public Declaration declaration() {
    return Declaration.of(
        NAME,
        "The tree of a smooth density that allows for repeated and rounded rows. It defines its own ordering.",
        SCALE,
        DIMENSION,
        WEIGHTED);
  }

  @Override
  public TreeEstimator create(Arguments arguments) {
    return new Estimator(
        arguments.find(SCALE), arguments.find(DIMENSION), !discountsCopies(arguments.spec()));
  }

  /** The estimator, whose density Spark can have without a local fit. */
  public record Estimator(Optional<Integer> scale, Optional<Double> dimension, boolean isWeighted)
      implements TreeEstimator {
    @Override
    public Optional<OrderingFunction> ordering() {
      return Optional.of((neighbors, context) -> density(neighbors));
    }

    private Ordering density(Neighbors neighbors) {
      WholePart sites = new WholePart(SiteNeighbors.of(neighbors));
      return new ScaledOrdering(sites, densityOf(sites));
    }

    /** Returns the density at the given scale, or at the best. */
    public ScaledDensity densityOf(SiteParts sites) {
      ScaleLadder ladder = new ScaleLadder(sites, dimension, isWeighted);
      return scale.map(ladder::at).orElseGet(ladder::best);
    }

    @Override
    public Skeleton connect(double[] heights, FitContext context) {
      ScaledOrdering ordering = (ScaledOrdering) ((ScaleContext) context).ordering();
      report(ordering.density(), context);
      return ordering.skeleton();
    }

    /** Records what was chosen for a density. */
    public void report(ScaledDensity density, Context context) {
      context.resolve(SCALE, density.rule().scale());
      context.resolve(DIMENSION, density.rule().measure().dimension());
    }
  }
}
