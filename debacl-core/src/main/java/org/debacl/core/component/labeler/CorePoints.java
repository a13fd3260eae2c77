package org.debacl.core.component.labeler;

import org.debacl.api.InvalidSettingException;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.Labeler;
import org.debacl.api.spi.LabelerProvider;
import org.debacl.api.spi.Selection;

/** The clusters of core points, as DBSCAN has them (Ester, Kriegel, Sander and Xu 1996). */
public final class CorePoints implements LabelerProvider {
  private static final Parameter<Double> EPS =
      Parameter.real("eps", "The greatest radius that a row may have.").atLeast(0);

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "core-points",
        "Picks the nodes alive at a radius, and their rows whose own radius is at most that. On cd:alpha=1 these are DBSCAN's core points.",
        EPS);
  }

  @Override
  public Labeler create(Arguments arguments) {
    // A row must be above a cut, but may be at the radius.
    double cut = Math.nextDown(-arguments.get(EPS));
    return (tree, context) -> {
      if (!tree.levelMap().heightsAreRadii()) {
        throw new InvalidSettingException(
            "The labeler 'core-points' needs a density that comes from radii, which this ordering lacks. Use upper-set.");
      }
      return Selection.of(tree.aliveAt(cut)).above(cut);
    };
  }
}
