package org.debacl.core.scale;

import java.io.Serializable;
import org.debacl.core.index.Space;
import org.debacl.core.parts.SitePart;
import org.jspecify.annotations.Nullable;

/**
 * All that the density at one scale needs to measure a point, beside its neighbors.
 *
 * @param cells present if the scale is too coarse for the sites' lists
 */
public record DensityRule(Measure measure, int scale, @Nullable CellMeasure cells)
    implements Serializable {
  /**
   * Returns the height of a new row, as one of its nearest sites sees it. The highest counts.
   *
   * @param ball the row's distinct neighbors, none of them equal to it
   * @param groupSize that of the site's isolated group, or 0
   * @param cell the site's cell, if it has one
   */
  public double heightNextTo(Ball ball, int groupSize, int cell, Space queries, int row) {
    if (cells == null || groupSize != 0) {
      return -measure.radius(scale, ball, measure.massFor(scale, ball, groupSize));
    }
    return -cells.new Query(queries).radius(row, cell, measure.radius(measure.k(), ball));
  }

  /** Measures an own site of an isolated group by that group alone. */
  double heightInGroup(SitePart part, int site, int groupSize, Ball ball) {
    return groupSize == IsolatedGroups.SPOT
        ? 0
        : 0
            - measure.radius(
                scale, measure.around(part, site, ball), measure.massFor(scale, ball, groupSize));
  }
}
