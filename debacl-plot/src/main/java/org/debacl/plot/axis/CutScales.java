package org.debacl.plot.axis;

import java.util.Optional;
import java.util.function.DoublePredicate;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.tree.Level;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Scale;

/** Converts between heights, positions and written thresholds on the two scales that have cuts. */
public record CutScales(LevelSetTree tree, LevelAxis levels) {
  /** A threshold as a user would write it, with exactly the height that it stands for. */
  public record Cut(Scale scale, String threshold, double height) {}

  /** Returns the position of a cut. */
  public double position(Scale scale, double height) {
    return switch (scale) {
      case LAMBDA -> levels.position(tree.levelMap().levelAt(height));
      case ALPHA -> tree.massAt(height);
      case KAPPA ->
          throw new InvalidSettingException(
              "A cut has no position on the kappa scale. Use lambda or alpha.");
    };
  }

  /** Returns the cut at a position. */
  public double heightAt(Scale scale, double position) {
    return scale == Scale.LAMBDA
        ? tree.levelMap().heightAt(levels.levelAt(position))
        : tree.heightAtMass(position);
  }

  /** Returns a cut's level or mass, rounded to this many significant digits. */
  public String format(Scale scale, double height, int digits) {
    Level value =
        scale == Scale.LAMBDA ? tree.levelMap().levelAt(height) : Level.of(tree.massAt(height));
    return value.format(digits);
  }

  /** Rounds a cut to the fewest digits at which its height is still acceptable. */
  public Optional<Cut> round(Scale scale, double height, int maxDigits, DoublePredicate accept) {
    for (int digits = 1; digits <= maxDigits; digits++) {
      String threshold = format(scale, height, digits);
      double rounded =
          scale == Scale.LAMBDA
              ? tree.levelMap().heightAt(Level.parse(threshold))
              : tree.heightAtMass(Double.parseDouble(threshold));
      if (accept.test(rounded)) {
        return Optional.of(new Cut(scale, threshold, rounded));
      }
    }
    return Optional.empty();
  }
}
