package org.debacl.spark.internal;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.debacl.core.index.EuclideanSpace;
import org.debacl.core.primitive.IntList;

/** The bounding box of every cell, and of every range of cells that the layout halves. */
final class Boxes implements Serializable {
  private static final long serialVersionUID = 1L;

  // For each axis, the least and then the greatest coordinate. Ranges are stored at their middle.
  private final double[][] ofCells;
  private final double[][] ofRanges;

  Boxes(List<double[]> cellBoxes) {
    ofCells = cellBoxes.toArray(double[][]::new);
    ofRanges = new double[ofCells.length][];
    enclose(0, ofCells.length);
  }

  static double[] around(EuclideanSpace points) {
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
      return ofCells[from];
    }
    int middle = Layout.middle(from, to);
    double[] a = enclose(from, middle);
    double[] b = enclose(middle, to);
    ofRanges[middle] = new double[a.length];
    Arrays.setAll(
        ofRanges[middle],
        end -> end % 2 == 0 ? Math.min(a[end], b[end]) : Math.max(a[end], b[end]));
    return ofRanges[middle];
  }

  /**
   * Replaces a list's content by the cells, other than {@code home}, that a closed ball reaches.
   */
  void findReached(EuclideanSpace points, int center, double radius, int home, IntList cells) {
    cells.clear();
    new Ball(points, center, radius, home, cells).descend(0, ofCells.length);
  }

  private final class Ball {
    private final EuclideanSpace points;
    private final int center;
    private final double radius;
    private final int home;
    private final IntList reached;

    Ball(EuclideanSpace points, int center, double radius, int home, IntList reached) {
      this.points = points;
      this.center = center;
      this.radius = radius;
      this.home = home;
      this.reached = reached;
    }

    void descend(int from, int to) {
      int middle = Layout.middle(from, to);
      boolean holdsHome = from <= home && home < to;
      if (to - from == 1) {
        if (!holdsHome && reaches(ofCells[from])) {
          reached.add(from);
        }
      } else if (holdsHome || reaches(ofRanges[middle])) {
        descend(from, middle);
        descend(middle, to);
      }
    }

    /** Gaps are summed as distances are, so rounding cannot put a box beyond a point inside it. */
    private boolean reaches(double[] box) {
      double square = 0;
      for (int axis = 0; axis < points.dimension(); axis++) {
        double value = points.coordinates()[center * points.dimension() + axis];
        double gap = Math.max(0, Math.max(box[2 * axis] - value, value - box[2 * axis + 1]));
        square += gap * gap;
      }
      return points.toDistance(square) <= radius;
    }
  }
}
