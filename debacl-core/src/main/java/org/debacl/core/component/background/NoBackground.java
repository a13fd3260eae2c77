package org.debacl.core.component.background;

import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.spi.BackgroundClassifier;
import org.debacl.api.spi.BackgroundClassifierProvider;

/** Leaves the background as it is. */
public final class NoBackground implements BackgroundClassifierProvider {
  /** The component's name. */
  public static final String NAME = "none";

  @Override
  public Declaration declaration() {
    return Declaration.of(NAME, "Leaves background rows with the cluster -1.");
  }

  @Override
  public BackgroundClassifier create(Arguments arguments) {
    return (labels, tree, context) -> labels;
  }
}
