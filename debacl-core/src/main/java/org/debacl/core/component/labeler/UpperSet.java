package org.debacl.core.component.labeler;

import org.debacl.api.InvalidSettingException;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.Labeler;
import org.debacl.api.spi.LabelerProvider;
import org.debacl.api.spi.Selection;
import org.debacl.api.tree.Level;
import org.debacl.api.tree.Scale;

/** The components of one upper level set. */
public final class UpperSet implements LabelerProvider {
  private static final Parameter<String> SCALE =
      Parameter.choice("scale", "The scale of the threshold.", "lambda", "density", "alpha", "mass")
          .withDefault("alpha");
  private static final Parameter<Level> THRESHOLD =
      Parameter.level("threshold", "Where to cut: a level, or a mass from 0 to 1.");

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "upper-set",
        "Picks the nodes alive at one cut, and only their rows above it.",
        SCALE,
        THRESHOLD);
  }

  @Override
  public Labeler create(Arguments arguments) {
    boolean byMass = Scale.parse(arguments.get(SCALE)) == Scale.ALPHA;
    Level threshold = arguments.get(THRESHOLD);
    if (byMass && !(threshold.doubleValue() >= 0 && threshold.doubleValue() <= 1)) {
      throw new InvalidSettingException(
          "The threshold of 'upper-set' is "
              + threshold
              + ". Give a mass from 0 to 1, or add scale=lambda for a level.");
    }
    return (tree, context) -> {
      double cut =
          byMass ? tree.heightAtMass(threshold.doubleValue()) : tree.levelMap().heightAt(threshold);
      return Selection.of(tree.aliveAt(cut)).above(cut);
    };
  }
}
