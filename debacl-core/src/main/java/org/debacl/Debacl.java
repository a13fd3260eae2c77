package org.debacl;

import org.debacl.api.InvalidDataException;
import org.debacl.api.model.Clustering;

/**
 * Level set trees, after Kent, Rinaldo and Verstynen (arXiv:1307.8136).
 *
 * <pre>{@code
 * Clustering result = Debacl.cluster(points);
 * LevelSetTree tree = Debacl.builder().k(50).build().fit(points).tree();
 * }</pre>
 */
public final class Debacl {
  private Debacl() {}

  /**
   * Clusters rows of coordinates with automatic settings, which may improve between releases.
   *
   * @throws InvalidDataException if there are no rows, their lengths differ or a value is not
   *     finite
   */
  public static Clustering cluster(double[][] points) {
    return builder().build().fit(points).clustering();
  }

  /** Starts a pipeline in which everything is automatic. */
  public static PipelineBuilder builder() {
    return new PipelineBuilder();
  }
}
