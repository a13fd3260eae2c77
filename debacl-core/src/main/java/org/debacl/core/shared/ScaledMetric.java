package org.debacl.core.shared;

import java.io.Serializable;
import org.debacl.core.index.EuclideanSpace;
import org.jspecify.annotations.Nullable;

/**
 * A metric that learns nothing from the rows, with the one power of two by which all tasks scale
 * their points.
 */
public final class ScaledMetric implements Serializable {
  private static final long serialVersionUID = 1L;

  public final RowEmbedding embedding;
  public final int dimension;
  // The least and greatest magnitudes, other than 0, of any embedded coordinate.
  public final double smallest;
  public final double largest;
  private transient volatile @Nullable EuclideanSpace emptySpace;

  public ScaledMetric(RowEmbedding embedding, int dimension, double smallest, double largest) {
    this.embedding = embedding;
    this.dimension = dimension;
    this.smallest = smallest;
    this.largest = largest;
  }

  /** Returns the points with these coordinates, which are already scaled. */
  public ScaledPoints points(double[] scaled) {
    return new ScaledPoints(emptySpace().withCoordinates(scaled));
  }

  /** Scales embedded points, which it adopts. */
  public ScaledPoints scale(double[] embedded) {
    return new ScaledPoints(emptySpace().withEmbedded(embedded));
  }

  EuclideanSpace emptySpace() {
    EuclideanSpace known = emptySpace;
    if (known == null) {
      known = EuclideanSpace.empty(embedding.geometry(), dimension, smallest, largest);
      emptySpace = known;
    }
    return known;
  }
}
