package org.debacl.core.component.background;

import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.spi.BackgroundClassifier;
import org.debacl.api.spi.BackgroundClassifierProvider;

/** Lets labels flow down from the foreground along the similarity graph. */
public final class Climb implements BackgroundClassifierProvider {
  /** The name of this classifier. */
  public static final String NAME = "climb";

  @Override
  public Declaration declaration() {
    return Declaration.of(
        NAME,
        "In falling height, takes the cluster of the nearest labeled graph neighbor, or else of the nearest labeled row.");
  }

  @Override
  public BackgroundClassifier create(Arguments arguments) {
    return (labels, tree, context) -> new ClimbLabeling(labels, tree, context).labels();
  }
}
