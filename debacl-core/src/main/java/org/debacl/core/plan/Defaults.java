package org.debacl.core.plan;

import java.util.List;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Kind;

/** The automatic choices; docs/defaults.md gives the reasons. */
public final class Defaults {
  private static final double K_PER_LOG_ROW_COUNT = 1.5;
  private static final int LEAST_K = 3;

  private Defaults() {}

  /** Returns k for data of this size; {@code columnCount} is 0 where there are no coordinates. */
  public static int k(long rowCount, int columnCount) {
    long k = (long) Math.ceil(K_PER_LOG_ROW_COUNT * StrictMath.log((double) rowCount));
    // On a line there is no way around a chance gap, so the graph needs more neighbors to hold.
    long wanted = columnCount == 1 ? 2 * k : k;
    long mostForSeveralClusters = Math.max(LEAST_K, rowCount / 4);
    return (int) Math.min(rowCount, Math.max(LEAST_K, Math.min(wanted, mostForSeveralClusters)));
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
