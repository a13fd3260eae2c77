package org.debacl.core.component.labeler;

import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.spi.Labeler;
import org.debacl.api.spi.LabelerProvider;
import org.debacl.api.spi.Selection;

/** One cluster for each mode. */
public final class AllMode implements LabelerProvider {
  @Override
  public Declaration declaration() {
    return Declaration.of("all-mode", "Picks every leaf.").withAlias("leaf");
  }

  @Override
  public Labeler create(Arguments arguments) {
    return (tree, context) -> Selection.of(tree.leaves());
  }
}
