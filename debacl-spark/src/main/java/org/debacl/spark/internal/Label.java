package org.debacl.spark.internal;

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
public record Label(int cluster, boolean foreground, int node, double mass) {
  /** Returns a row with four more cells, which are null if it has no label. */
  public static Row appendTo(Row row, Optional<Label> label) {
    Object[] cells = new Object[row.length() + 4];
    int at = 0;
    while (at < row.length()) {
      cells[at] = row.get(at);
      at++;
    }
    if (label.isPresent()) {
      cells[at] = label.get().cluster;
      cells[at + 1] = label.get().foreground;
      cells[at + 2] = label.get().node;
      cells[at + 3] = label.get().mass;
    }
    return RowFactory.create(cells);
  }
}
