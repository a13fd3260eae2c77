package org.debacl.spark.internal.partitioning;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.debacl.core.shared.ScaledPoints;

/** The bounding box of every region, and of every range of regions that the partitioner halves. */
public final class BoundingBoxes implements Serializable {
  private static final long serialVersionUID = 1L;

  // For each axis, the least and then the greatest coordinate. Ranges are stored at their middle.
  private final double[][] ofRegions;
  private final double[][] ofRanges;

  public BoundingBoxes(List<double[]> regionBoxes) {
    ofRegions = regionBoxes.toArray(double[][]::new);
    ofRanges = new double[ofRegions.length][];
    enclose(0, ofRegions.length);
  }

  static double[] around(ScaledPoints points) {
    int dimension = points.dimension();
    double[] box = new double[2 * dimension];
    Arrays.setAll(box, end -> points.coordinates()[end / 2]);
    for (int i = 0; i < points.coordinates().length; i++) {
      int low = 2 * (i % dimension);
      box[low] = Math.min(box[low], points.coordinates()[i]);
      box[low + 1] = Math.max(box[low + 1], points.coordinates()[i]);
    }
    return box;
  }

  private double[] enclose(int from, int to) {
    if (to - from == 1) {
      return ofRegions[from];
    }
    int middle = KdPartitioner.middle(from, to);
    double[] a = enclose(from, middle);
    double[] b = enclose(middle, to);
    ofRanges[middle] = new double[a.length];
    Arrays.setAll(
        ofRanges[middle],
        end -> end % 2 == 0 ? Math.min(a[end], b[end]) : Math.max(a[end], b[end]));
    return ofRanges[middle];
  }

  /**
   * Visits the regions, other than {@code home}, that a closed ball reaches, and returns whether
   * there are any.
   */
  public boolean forEachReached(
      ScaledPoints points, int center, double radius, int home, IntConsumer action) {
    return forEachReached(
        box -> reaches(points, center, radius, box), home, 0, ofRegions.length, action);
  }

  private boolean forEachReached(
      Predicate<double[]> isReached, int home, int from, int to, IntConsumer action) {
    int middle = KdPartitioner.middle(from, to);
    boolean holdsHome = from <= home && home < to;
    if (to - from == 1) {
      boolean found = !holdsHome && isReached.test(ofRegions[from]);
      if (found) {
        action.accept(from);
      }
      return found;
    }
    if (!holdsHome && !isReached.test(ofRanges[middle])) {
      return false;
    }
    boolean inFirstHalf = forEachReached(isReached, home, from, middle, action);
    return forEachReached(isReached, home, middle, to, action) || inFirstHalf;
  }

  /** Gaps are summed as distances are, so rounding cannot put a box beyond a point inside it. */
  private static boolean reaches(ScaledPoints points, int center, double radius, double[] box) {
    double square = 0;
    for (int axis = 0; axis < points.dimension(); axis++) {
      double value = points.coordinate(center, axis);
      double gap = Math.max(0, Math.max(box[2 * axis] - value, value - box[2 * axis + 1]));
      square += gap * gap;
    }
    return points.toDistance(square) <= radius;
  }
}
