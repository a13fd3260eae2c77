package org.debacl.functional.polyline;

import java.util.Arrays;
import org.debacl.functional.Numbers;

/**
 * A curve prepared for comparison, with its centroid and bounding box. Those cover the first three
 * axes, which bound distances in any dimension. They are plain fields because most pairs are
 * dismissed on them alone, without touching an array.
 */
class Polyline {
  private final double centroidX;
  private final double centroidY;
  private final double centroidZ;
  private final double middleX;
  private final double middleY;
  private final double middleZ;
  private final double reachX;
  private final double reachY;
  private final double reachZ;

  /** Exceeds the absolute rounding error that this curve brings to any bound on a distance. */
  final double slack;

  final double[] cells;
  final int stride;
  final int count;

  Polyline(double[] cells, int stride) {
    this.cells = cells;
    this.stride = stride;
    count = cells.length / stride;
    double[] low = Arrays.copyOf(cells, stride);
    double[] high = low.clone();
    for (int cell = stride; cell < cells.length; cell++) {
      low[cell % stride] = Math.min(low[cell % stride], cells[cell]);
      high[cell % stride] = Math.max(high[cell % stride], cells[cell]);
    }
    double[] centroid = Vertices.centroid(cells, 0, cells.length, stride);
    centroidX = centroid[0];
    centroidY = centroid[1];
    centroidZ = centroid[2];
    middleX = (high[0] + low[0]) / 2;
    middleY = (high[1] + low[1]) / 2;
    middleZ = (high[2] + low[2]) / 2;
    reachX = (high[0] - low[0]) / 2;
    reachY = (high[1] - low[1]) / 2;
    reachZ = (high[2] - low[2]) / 2;
    slack = 4 * Math.ulp(Numbers.magnitude(cells)) * (cells.length + 16.0) + Vertices.UNDERFLOW;
  }

  final double squaredDistance(int vertex, Polyline other, int otherVertex) {
    return Vertices.squaredDistance(
        cells, vertex * stride, other.cells, otherVertex * stride, stride);
  }

  final double squaredCentroidDistance(Polyline other) {
    return squaredNorm(
        centroidX - other.centroidX, centroidY - other.centroidY, centroidZ - other.centroidZ);
  }

  /** Returns how much the boxes differ in size, as a squared distance. */
  final double squaredReachDifference(Polyline other) {
    return squaredNorm(reachX - other.reachX, reachY - other.reachY, reachZ - other.reachZ);
  }

  /** Returns the greatest distance between a face of this box and the same face of the other. */
  final double greatestFaceShift(Polyline other) {
    double x = Math.abs(middleX - other.middleX) + Math.abs(reachX - other.reachX);
    double y = Math.abs(middleY - other.middleY) + Math.abs(reachY - other.reachY);
    double z = Math.abs(middleZ - other.middleZ) + Math.abs(reachZ - other.reachZ);
    return Math.max(x, Math.max(y, z));
  }

  /** Returns the squared distance from the other's centroid to this box. */
  final double squaredGapToCentroidOf(Polyline other) {
    return squaredGap(other.centroidX, other.centroidY, other.centroidZ);
  }

  /** Returns the squared distance from a point to this box. */
  final double squaredGap(double[] points, int cell) {
    return squaredGap(points[cell], points[cell + 1], points[cell + 2]);
  }

  private double squaredGap(double x, double y, double z) {
    return squaredNorm(
        Vertices.positivePart(Math.abs(x - middleX) - reachX),
        Vertices.positivePart(Math.abs(y - middleY) - reachY),
        Vertices.positivePart(Math.abs(z - middleZ) - reachZ));
  }

  private static double squaredNorm(double x, double y, double z) {
    return x * x + y * y + z * z;
  }
}
