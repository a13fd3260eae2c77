package org.debacl.core.component.metric;

import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import org.debacl.api.spi.Context;
import org.debacl.api.spi.Geometry;
import org.debacl.api.spi.Metric;

/**
 * A metric that learns nothing from the rows, so that each part of distributed data can make its
 * own.
 */
public interface FixedMetric extends Metric {
  /** Returns the geometry of any rows with this many columns. */
  Geometry.Embedding forColumns(int columnCount);

  @Override
  default Geometry fit(Dataset training, Context context) {
    // Other data is refused, by the metric's name, when it is embedded.
    return forColumns(training instanceof Points points ? points.columnCount() : 1);
  }
}
