package org.debacl.core.component.pruner;

import java.util.Optional;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.Pruner;
import org.debacl.api.spi.PrunerProvider;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.core.scale.ScaleContext;
import org.debacl.core.tree.Observations;

/** Keeps the branches that are both dense and large. docs/embeddings.md gives the reasons. */
public final class ContrastPruner implements PrunerProvider {
  /** The name of this pruner. */
  public static final String NAME = "contrast";

  private static final double THRESHOLD_TIMES_DIMENSION = 33;
  private static final double LEAST_DIMENSION = 5;
  private static final double GREATEST_DIMENSION = 20;
  private static final double USUAL_ROW_COUNT = 10_000;
  private static final double ROW_COUNT_POWER = 0.2;

  private static final Parameter<Double> THRESHOLD =
      Parameter.real(
              "threshold",
              "The score that a branch must exceed, usually 1 to 8; lower finds more clusters."
                  + " By default it suits the transform embed.")
          .atLeast(0)
          .optional();
  private static final Parameter<Integer> LEAVES =
      Parameter.integer("leaves", "The number of leaves to keep, in place of a threshold.")
          .atLeast(1)
          .optional();

  @Override
  public Declaration declaration() {
    return Declaration.of(
        NAME,
        "Keeps the nodes whose rows are many, and much denser than where the node starts.",
        THRESHOLD,
        LEAVES);
  }

  @Override
  public Pruner create(Arguments arguments) {
    Optional<Integer> leaves = arguments.find(LEAVES);
    Optional<Double> given = arguments.find(THRESHOLD);
    if (leaves.isPresent() && given.isPresent()) {
      throw new InvalidSettingException(
          "'contrast' takes a threshold or a number of leaves. Leave one of them out.");
    }
    return (tree, context) -> {
      if (!tree.levelMap().heightsAreRadii()) {
        throw new InvalidSettingException(
            "The pruner 'contrast' needs a density that comes from radii, which this ordering lacks."
                + " For a number of clusters, use --labeler first-k:k=N.");
      }
      Contrast contrast = new Contrast(tree);
      if (leaves.isEmpty()) {
        double threshold =
            given.orElseGet(() -> automatic(tree, ((ScaleContext) context).givenDimension()));
        context.resolve(THRESHOLD, threshold);
        return node -> contrast.survives(node, threshold);
      }
      double threshold = contrast.thresholdFor(leaves.get());
      long kept = contrast.leafCount(threshold);
      if (kept != leaves.get()) {
        context.warn(
            "%s leaves were asked for, but the nearest that this tree allows is %s. Try a %s --k."
                .formatted(leaves.get(), kept, kept < leaves.get() ? "smaller" : "larger"));
      }
      return node -> contrast.survives(node, threshold);
    };
  }

  /** A layout makes fewer lumps of its own where the rows fill more dimensions, or are fewer. */
  public static double automatic(LevelSetTree tree, double dimension) {
    long rowCount = tree.rowCount();
    double threshold =
        THRESHOLD_TIMES_DIMENSION
            / Math.max(LEAST_DIMENSION, Math.min(GREATEST_DIMENSION, dimension))
            * StrictMath.pow((double) rowCount / USUAL_ROW_COUNT, ROW_COUNT_POWER)
            * StrictMath.pow(
                (double) Observations.in(tree) / (double) rowCount, Contrast.SIZE_POWER);
    return Math.rint(100 * threshold) / 100;
  }
}
