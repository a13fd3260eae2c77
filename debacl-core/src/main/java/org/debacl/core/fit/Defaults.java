package org.debacl.core.fit;

import java.util.List;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Kind;

/** The automatic choices. */
public final class Defaults {
  private Defaults() {}

  /** Returns k for data of this size; {@code columnCount} is 0 where there are no coordinates. */
  public static int k(long rowCount, int columnCount) {
    return (int) Math.min(rowCount, Math.max(2, Math.round(1.75 * Math.log((double) rowCount))));
  }

  /** Returns the components of a kind that is not set. */
  public static List<ComponentSpec> components(Kind kind, boolean isCurves, boolean hasVolumes) {
    return switch (kind) {
      case TRANSFORM, GRID -> List.of();
      case METRIC -> one(isCurves ? "mdf" : "euclidean");
      case GRAPH -> one("knn");
      case ORDERING -> one(hasVolumes ? "knn-density" : "pseudo-density");
      case ESTIMATOR -> one("geometric");
      case PRUNER -> one("significance");
      case LABELER -> one("all-mode");
      case BACKGROUND -> one("climb");
    };
  }

  private static List<ComponentSpec> one(String name) {
    return List.of(ComponentSpec.of(name));
  }
}
