package org.debacl.plot.marks;

import org.debacl.plot.axis.Range;

/** One named coordinate of every vertex that is drawn. */
public record Column(String name, double[] values, Range range) {
  /** Returns a column whose range is that of its values. */
  public static Column of(String name, double[] values) {
    return new Column(name, values, Range.of(values));
  }
}
