package org.debacl.spark.internal.partitioning;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.debacl.spark.internal.shuffle.Inbox;
import org.debacl.spark.internal.shuffle.Outbox;
import org.debacl.spark.internal.shuffle.PerPartition;

/** The number of rows, their weight and the first row in each of some groups. */
public final class RowCounts implements Serializable {
  private static final long serialVersionUID = 1L;

  public final long[] sizes;
  public final double[] weights;
  public final long[] firstRows;

  private record Count(int group, long size, double weight, long firstRow) {}

  public RowCounts(int groupCount) {
    sizes = new long[groupCount];
    weights = new double[groupCount];
    firstRows = new long[groupCount];
    Arrays.fill(firstRows, Long.MAX_VALUE);
  }

  void add(int group, long size, double weight, long firstRow) {
    sizes[group] += size;
    weights[group] += weight;
    firstRows[group] = Math.min(firstRows[group], firstRow);
  }

  /**
   * Counts the rows of all regions, given each site's group or -1. Regions have many groups in
   * common, so the sums are taken before they reach the driver.
   */
  public static RowCounts of(JavaRDD<Region> regions, JavaRDD<int[]> groups, int groupCount) {
    int slices = regions.getNumPartitions();
    int sliceLength = groupCount / slices + 1;
    List<RowCounts> sums =
        Inbox.deliver(
                Count.class,
                PerPartition.zip(regions, groups, (region, own) -> send(region, own, sliceLength)))
            .map(inbox -> receive(inbox, sliceLength))
            .collect();
    RowCounts all = new RowCounts(groupCount);
    for (int group = 0; group < groupCount; group++) {
      RowCounts slice = sums.get(group / sliceLength);
      all.add(
          group,
          slice.sizes[group % sliceLength],
          slice.weights[group % sliceLength],
          slice.firstRows[group % sliceLength]);
    }
    return all;
  }

  private static Outbox<Count> send(Region region, int[] groups, int sliceLength) {
    int[] present = IntStream.of(groups).filter(group -> group >= 0).distinct().sorted().toArray();
    RowCounts own = new RowCounts(present.length);
    for (int site = 0; site < groups.length; site++) {
      if (groups[site] >= 0) {
        own.add(
            Arrays.binarySearch(present, groups[site]),
            region.rowCount(site),
            region.weight(site),
            region.firstRow(site));
      }
    }
    Outbox<Count> outbox = new Outbox<>();
    for (int i = 0; i < present.length; i++) {
      outbox.send(
          present[i] / sliceLength,
          new Count(present[i] % sliceLength, own.sizes[i], own.weights[i], own.firstRows[i]));
    }
    return outbox;
  }

  private static RowCounts receive(Inbox<Count> inbox, int sliceLength) {
    RowCounts slice = new RowCounts(sliceLength);
    inbox.forEach(
        (count, number) -> slice.add(count.group, count.size, count.weight, count.firstRow));
    return slice;
  }
}
