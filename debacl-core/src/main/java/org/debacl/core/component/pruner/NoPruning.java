package org.debacl.core.component.pruner;

import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.spi.Pruner;
import org.debacl.api.spi.PrunerProvider;

/** Keeps the whole tree. */
public final class NoPruning implements PrunerProvider {
  @Override
  public Declaration declaration() {
    return Declaration.of("none", "Keeps every node.");
  }

  @Override
  public Pruner create(Arguments arguments) {
    return (tree, context) -> node -> true;
  }
}
