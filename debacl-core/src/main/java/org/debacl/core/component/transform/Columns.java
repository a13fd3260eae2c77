package org.debacl.core.component.transform;

import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;

/** What the transforms that change each column in place share. */
final class Columns {
  private Columns() {}

  /** Returns the data as points, or refuses it in the name of the transform. */
  static Points of(Dataset data, String transform) {
    if (data instanceof Points points) {
      return points;
    }
    throw new InvalidSettingException(
        "'" + transform + "' needs rows of coordinates. Leave it out for this data.");
  }

  /** Returns points with the same columns and these values, which it adopts. */
  static Points withValues(Points points, double[] values) {
    Points changed = Points.wrap(values, points.columnCount());
    return points.columnNames().isEmpty() ? changed : changed.withColumnNames(points.columnNames());
  }
}
