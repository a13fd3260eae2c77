package org.debacl.core.embedding;

import java.util.Arrays;
import org.debacl.api.Execution;
import org.debacl.api.data.Points;
import org.debacl.core.floatsearch.FloatRows;
import org.debacl.core.neighbors.GivenNeighbors;

/** The distinct training rows as the search reads them, and the way back to the rows as given. */
final class TrainingVertices {
  private static final int AXES = ForceLayout.AXES;

  private final FloatConversion conversion;
  private final DistinctRows distinct;
  private final FloatRows rows;

  private TrainingVertices(FloatConversion conversion, DistinctRows distinct, FloatRows rows) {
    this.conversion = conversion;
    this.distinct = distinct;
    this.rows = rows;
  }

  static TrainingVertices of(Points training, boolean isCosine, Execution execution) {
    FloatConversion conversion = new FloatConversion(training, isCosine, execution);
    FloatRows all = FloatRows.of(conversion.training(), training, isCosine, execution);
    DistinctRows distinct = DistinctRows.of(all, execution);
    return new TrainingVertices(conversion, distinct, all.select(distinct.firstRows()));
  }

  int count() {
    return rows.count();
  }

  FloatRows rows() {
    return rows;
  }

  /** Returns the vertices of the rows that a user lists for this one. */
  int[] around(int vertex, GivenNeighbors given) {
    return Arrays.stream(given.of(distinct.firstRows()[vertex]))
        .map(row -> distinct.vertexOfRow()[row])
        .distinct()
        .toArray();
  }

  /** Returns new rows in the form of {@link #rows}. */
  FloatRows alike(Points newRows, Execution execution) {
    return FloatRows.of(
        conversion.apply(newRows, execution), newRows, conversion.isCosine(), execution);
  }

  /** Gives each training row the first coordinates of its vertex's position. */
  Points toRows(float[] positions, int columns) {
    int[] vertexOfRow = distinct.vertexOfRow();
    float[] values = new float[vertexOfRow.length * columns];
    for (int row = 0; row < vertexOfRow.length; row++) {
      System.arraycopy(positions, vertexOfRow[row] * AXES, values, row * columns, columns);
    }
    return Points.wrap(values, columns);
  }

  /** Returns the label of each vertex, given those of the training rows. */
  int[] fromRows(int[] labels) {
    return Arrays.stream(distinct.firstRows()).map(row -> labels[row]).toArray();
  }

  /** Returns the position of each vertex, given those of the training rows. */
  float[] fromRows(Points coordinates) {
    float[] positions = new float[count() * AXES];
    for (int vertex = 0; vertex < count(); vertex++) {
      coordinates.copyRow(distinct.firstRows()[vertex], positions, vertex * AXES);
    }
    return positions;
  }
}
