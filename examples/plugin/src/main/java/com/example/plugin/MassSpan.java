package com.example.plugin;

import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.Pruner;
import org.debacl.api.spi.PrunerProvider;

/** Prominence on the mass scale, which has no units and so suits any ordering function. */
public final class MassSpan implements PrunerProvider {
  private static final Parameter<Double> LEAST =
      Parameter.real("least", "The least span to keep.").atLeast(0).atMost(1).withDefault(0.2);

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "mass-span", "Keeps nodes whose peak is far above their start on the mass scale.", LEAST);
  }

  @Override
  public Pruner create(Arguments arguments) {
    double least = arguments.get(LEAST);
    return (tree, context) -> node -> tree.massAt(node.peakHeight()) - node.startMass() >= least;
  }
}
