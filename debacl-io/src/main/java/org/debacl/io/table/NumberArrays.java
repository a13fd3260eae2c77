package org.debacl.io.table;

import org.debacl.api.data.Points;
import org.debacl.api.storage.NumberArray;
import org.debacl.io.source.Limits;

/** Makes room for the numbers of a file, and hands them on as rows. */
public final class NumberArrays {
  private NumberArrays() {}

  /** Returns zeros of 1, 4 or 8 bytes each, or refuses the file if the heap is too small. */
  public static NumberArray allocate(String file, int bytesPerValue, int length) {
    Limits.requireHeap(file, (long) length * bytesPerValue);
    return NumberArray.allocate(bytesPerValue, length);
  }

  /** Returns rows of these values, which are not copied. */
  public static Points toPoints(NumberArray array, int columns) {
    if (array instanceof NumberArray.UnsignedBytes bytes) {
      return Points.wrapUnsigned(bytes.values(), columns);
    }
    return array instanceof NumberArray.Floats floats
        ? Points.wrap(floats.values(), columns)
        : Points.wrap(((NumberArray.Doubles) array).values(), columns);
  }

  /** Returns a copy of the values of some rows. */
  public static NumberArray of(Points points) {
    return new NumberArray.Doubles(points.values());
  }
}
