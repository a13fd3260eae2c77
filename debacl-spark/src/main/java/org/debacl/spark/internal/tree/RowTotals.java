package org.debacl.spark.internal.tree;

import java.io.Serializable;
import org.debacl.api.tree.HeightRanks;

/** What {@link HeightRanks} tells of all rows together. */
public record RowTotals(long rowCount, double totalWeight, boolean hasWholeWeights)
    implements Serializable {
  public static RowTotals of(HeightRanks ranks) {
    return new RowTotals(ranks.rowCount(), ranks.totalWeight(), ranks.hasWholeWeights());
  }

  /** Whole weights from 1 up are all 1 if they add up to the number of rows. */
  boolean isWeighted() {
    return !hasWholeWeights || totalWeight != (double) rowCount;
  }
}
