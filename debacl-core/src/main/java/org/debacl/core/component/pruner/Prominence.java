package org.debacl.core.component.pruner;

import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.Pruner;
import org.debacl.api.spi.PrunerProvider;
import org.debacl.api.tree.Level;
import org.debacl.core.tree.FiniteLevels;

/** Prunes by how far a branch rises on the λ scale. */
public final class Prominence implements PrunerProvider {
  private static final Parameter<Level> AMOUNT =
      Parameter.level("amount", "The least rise in level; where levels are radii, the least fall.")
          .atLeast(0);

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "prominence", "Keeps the nodes whose subtree peaks far enough above their start.", AMOUNT);
  }

  @Override
  public Pruner create(Arguments arguments) {
    Level amount = arguments.get(AMOUNT);
    return (tree, context) ->
        node ->
            FiniteLevels.gap(tree.levelMap().levelAt(node.peakHeight()), node.startLevel())
                    .compareTo(amount)
                >= 0;
  }
}
