package org.debacl.plot.marks;

import java.util.ArrayList;
import java.util.List;

/**
 * The rows that are drawn, each as a dot or a line.
 *
 * @param rows the rows, rising
 * @param starts the vertices of {@code rows[i]} are {@code starts[i]} to {@code starts[i + 1] - 1}
 * @param columns coordinates of the vertices, the best to show first
 * @param dimension how many of the columns to show, from 1 to 3
 * @param form what a row looks like
 */
public record Marks(int[] rows, int[] starts, List<Column> columns, int dimension, Form form) {
  /** Ranges that differ by more than this factor are taken to be in different units. */
  public static final double MAX_ASPECT = 3;

  /** What a row looks like. */
  public enum Form {
    /** A point. */
    DOT,
    /** A polyline in space. */
    PATH,
    /** The graph of a function, whose two axes never share a unit. */
    GRAPH
  }

  /** Returns whether the i-th drawn row has a single vertex. */
  public boolean isDot(int i) {
    return starts[i + 1] - starts[i] == 1;
  }

  /** Returns these marks with other names for their first columns, except where a name is empty. */
  public Marks renamed(List<String> names) {
    List<Column> renamed = new ArrayList<>(columns);
    for (int axis = 0; axis < Math.min(names.size(), dimension); axis++) {
      if (!names.get(axis).isEmpty()) {
        renamed.set(
            axis,
            new Column(names.get(axis), columns.get(axis).values(), columns.get(axis).range()));
      }
    }
    return new Marks(rows, starts, renamed, dimension, form);
  }

  /** Returns the columns to show. */
  public List<Column> shown() {
    return columns.subList(0, dimension);
  }

  /** Returns whether the shown columns should be drawn to one scale, so that shapes are true. */
  public boolean keepsShape() {
    double[] lengths = shown().stream().mapToDouble(c -> c.range().length()).sorted().toArray();
    return form != Form.GRAPH && lengths[dimension - 1] <= MAX_ASPECT * lengths[0];
  }
}
