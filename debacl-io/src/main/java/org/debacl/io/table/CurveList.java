package org.debacl.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.debacl.api.Execution;
import org.debacl.api.InvalidDataException;
import org.debacl.api.data.Curve;
import org.debacl.api.data.Curves;
import org.debacl.api.data.Points;
import org.debacl.api.storage.NumberArray;
import org.debacl.io.source.Limits;

/** Collects curves whose ids are their positions, and leaves out those that cannot be used. */
public final class CurveList {
  private static final long BYTES_BETWEEN_HEAP_CHECKS = 1 << 22;
  private static final int BYTES_BESIDE_VERTICES = 128;

  private final String name;
  private final ReadOptions options;
  private final List<Curve> curves = new ArrayList<>();
  private final List<String> ids = new ArrayList<>();
  private final List<Integer> leftOut = new ArrayList<>();
  private long uncheckedBytes;

  public CurveList(String name, ReadOptions options) {
    this.name = name;
    this.options = options;
  }

  /** Returns the number of curves so far, with those left out. */
  public int size() {
    return curves.size() + leftOut.size();
  }

  /** Adds a curve without the vertices of NaN that pad its end. */
  public void addPadded(double[] coordinates, int dimension) {
    int end = coordinates.length;
    while (end > 0 && Double.isNaN(coordinates[end - 1])) {
      end--;
    }
    add(Arrays.copyOf(coordinates, (end + dimension - 1) / dimension * dimension), dimension);
  }

  /** Adds a curve, given vertex after vertex. */
  public void add(double[] coordinates, int dimension) {
    Execution.checkCancelled();
    uncheckedBytes += (long) Double.BYTES * coordinates.length + BYTES_BESIDE_VERTICES;
    if (uncheckedBytes > BYTES_BETWEEN_HEAP_CHECKS) {
      Limits.requireHeap(name, uncheckedBytes);
      uncheckedBytes = 0;
    }
    int usable = new NumberArray.Doubles(coordinates).nextBeyond(Points.MAX_MAGNITUDE, 0);
    if (coordinates.length > 0 && usable == coordinates.length) {
      ids.add(Integer.toString(size()));
      curves.add(Curve.of(coordinates, dimension));
    } else if (options.missingRefused) {
      throw new InvalidDataException(
          "%s, curve %s is empty or has a vertex that is not finite, and missing values are refused. Remove it."
              .formatted(name, size()));
    } else {
      leftOut.add(size());
    }
  }

  public Curves toCurves(Notes notes) {
    if (curves.isEmpty()) {
      throw new InvalidDataException(name + " has no curve with vertices. Give at least one.");
    }
    if (!leftOut.isEmpty()) {
      notes.warn(
          "Left out "
              + Names.count(leftOut.size(), "curve")
              + " without vertices, or with one that is not finite: "
              + Names.list(leftOut.stream().map(String::valueOf).toList())
              + ".");
    }
    return Curves.of(curves, ids)
        .withLeftOutRows(leftOut.stream().mapToInt(Integer::intValue).toArray());
  }
}
