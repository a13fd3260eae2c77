package org.debacl.spark.internal.labels;

import java.util.Optional;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;

/**
 * Where one row belongs.
 *
 * @param cluster its cluster, or -1
 * @param foreground whether the labeler chose it
 * @param node its deepest node, or -1
 * @param mass the share of training rows at or below its height
 */
public record RowLabel(int cluster, boolean foreground, int node, double mass) {
  /** Returns a row with four more regions, which are null if it has no label. */
  public static Row appendTo(Row row, Optional<RowLabel> label) {
    Object[] regions = new Object[row.length() + 4];
    int at = 0;
    while (at < row.length()) {
      regions[at] = row.get(at);
      at++;
    }
    if (label.isPresent()) {
      regions[at] = label.get().cluster;
      regions[at + 1] = label.get().foreground;
      regions[at + 2] = label.get().node;
      regions[at + 3] = label.get().mass;
    }
    return RowFactory.create(regions);
  }
}
