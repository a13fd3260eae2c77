package org.debacl.spark.internal;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;

/** The number of rows and the first row in each of some groups. */
final class Tally implements Serializable {
  private static final long serialVersionUID = 1L;

  final long[] sizes;
  final long[] firstRows;

  Tally(int groupCount) {
    sizes = new long[groupCount];
    firstRows = new long[groupCount];
    Arrays.fill(firstRows, Long.MAX_VALUE);
  }

  void add(int group, long size, long firstRow) {
    sizes[group] += size;
    firstRows[group] = Math.min(firstRows[group], firstRow);
  }

  /**
   * Counts the rows of all cells, given each site's group or -1. Cells have many groups in common,
   * so the sums are taken before they reach the driver.
   */
  static Tally of(JavaRDD<Cell> cells, JavaRDD<int[]> groups, int groupCount) {
    int slices = cells.getNumPartitions();
    int sliceLength = groupCount / slices + 1;
    List<Tally> sums =
        Inbox.deliver(Parts.zip(cells, groups, (cell, own) -> send(cell, own, sliceLength)))
            .map(inbox -> receive(inbox, sliceLength))
            .collect();
    Tally all = new Tally(groupCount);
    for (int group = 0; group < groupCount; group++) {
      Tally slice = sums.get(group / sliceLength);
      all.add(group, slice.sizes[group % sliceLength], slice.firstRows[group % sliceLength]);
    }
    return all;
  }

  private static Outbox send(Cell cell, int[] groups, int sliceLength) {
    int[] present = IntStream.of(groups).filter(group -> group >= 0).distinct().sorted().toArray();
    Tally own = new Tally(present.length);
    for (int site = 0; site < groups.length; site++) {
      if (groups[site] >= 0) {
        own.add(Arrays.binarySearch(present, groups[site]), cell.weight(site), cell.firstRow(site));
      }
    }
    Outbox outbox = new Outbox();
    for (int i = 0; i < present.length; i++) {
      outbox
          .to(present[i] / sliceLength)
          .putInt(present[i] % sliceLength)
          .putLong(own.sizes[i])
          .putLong(own.firstRows[i]);
    }
    return outbox;
  }

  private static Tally receive(Inbox inbox, int sliceLength) {
    Tally slice = new Tally(sliceLength);
    inbox.forEach((record, in) -> slice.add(in.getInt(), in.getLong(), in.getLong()));
    return slice;
  }
}
