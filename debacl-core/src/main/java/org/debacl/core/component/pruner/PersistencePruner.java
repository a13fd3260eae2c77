package org.debacl.core.component.pruner;

import java.util.List;
import java.util.Optional;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.Pruner;
import org.debacl.api.spi.PrunerProvider;
import org.debacl.core.scale.Persistence;
import org.debacl.core.scale.Precision;
import org.debacl.core.scale.ScaleContext;

/** Keeps the branches that rise by more standard errors than chance would give them. */
public final class PersistencePruner implements PrunerProvider {
  /** The name of this pruner. */
  public static final String NAME = "persistence";

  private static final Parameter<Double> THRESHOLD =
      Parameter.real(
              "threshold",
              "The standard errors by which a branch must rise, usually 3 to 8; lower finds more"
                  + " clusters. By default it follows the number of modes in the tree.")
          .atLeast(0)
          .optional();
  private static final Parameter<Double> K =
      Parameter.real(
              "k", "The number of independent rows behind each density. By default the fit's.")
          .above(0)
          .optional();
  private static final Parameter<Double> DIMENSION =
      Parameter.real("dimension", "The data's dimension at that scale. By default the fit's.")
          .above(0)
          .optional();
  private static final Parameter<Double> COPIES =
      Parameter.real(
              "copies",
              "The number of rows that make one independent row. By default the fit's, or 1 if k is given.")
          .atLeast(1)
          .optional();

  @Override
  public Declaration declaration() {
    return Declaration.of(
        NAME,
        "Keeps the nodes whose rise in log density is many times its standard error.",
        THRESHOLD,
        K,
        DIMENSION,
        COPIES);
  }

  /** Returns the precision that this pruner is given among the specs, if it is given in full. */
  public static Optional<Precision> precisionIn(List<ComponentSpec> specs) {
    return specs.stream()
        .filter(spec -> spec.name().equals(NAME))
        .map(new PersistencePruner().declaration()::bind)
        .filter(arguments -> arguments.find(K).isPresent() && arguments.find(DIMENSION).isPresent())
        .map(
            arguments ->
                new Precision(
                    arguments.get(K), arguments.get(DIMENSION), arguments.find(COPIES).orElse(1.0)))
        .findFirst();
  }

  @Override
  public Pruner create(Arguments arguments) {
    return (tree, context) -> {
      ScaleContext fit = (ScaleContext) context;
      double k = arguments.find(K).orElseGet(() -> fit.precision().k());
      double dimension = arguments.find(DIMENSION).orElseGet(() -> fit.precision().dimension());
      double copies =
          arguments
              .find(COPIES)
              .orElseGet(() -> arguments.find(K).isPresent() ? 1 : fit.precision().copies());
      Persistence persistence = new Persistence(tree, new Precision(k, dimension, copies));
      double threshold = arguments.find(THRESHOLD).orElseGet(() -> persistence.test().threshold());
      context.resolve(THRESHOLD, threshold);
      context.resolve(K, k);
      context.resolve(DIMENSION, dimension);
      if (copies > 1) {
        context.resolve(COPIES, copies);
      }
      return node -> persistence.survives(node, threshold);
    };
  }
}
