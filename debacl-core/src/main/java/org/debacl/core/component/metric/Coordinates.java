package org.debacl.core.component.metric;

import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Curves;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;

/** What the metrics on coordinates share. */
final class Coordinates {
  private Coordinates() {}

  static Points of(Dataset data, String metric) {
    if (data instanceof Points points) {
      return points;
    }
    String remedy =
        data instanceof Curves
            ? "curves. Choose a metric for curves, such as mdf, hausdorff or max-average-min."
            : "text or other objects. Name a plugin's metric for them, or give one such as Metric.of(type, function).";
    throw new InvalidSettingException(
        "The metric '" + metric + "' needs rows of coordinates, but these are " + remedy);
  }
}
