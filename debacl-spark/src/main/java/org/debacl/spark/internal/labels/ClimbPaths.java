package org.debacl.spark.internal.labels;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.debacl.core.shared.TreeSteps;
import org.debacl.spark.internal.partitioning.GlobalId;
import org.debacl.spark.internal.partitioning.SiteLabels;
import org.debacl.spark.internal.tree.ClimbSources;

/**
 * The ways by which clusters flow down to a region's background. A source in another region is an
 * <em>exit</em>. What is known of a site or an exit is a <em>lead</em>: the complement of its
 * cluster, or the {@link GlobalId} of a site that will have the same cluster.
 */
final class ClimbPaths implements Serializable {
  private static final long serialVersionUID = 1L;

  final int region;
  final long[] exits;
  private final int[] foreground;
  // Background sites in falling height. Each source is a site, or the complement of an exit.
  private final int[] followers;
  private final int[] sourceStarts;
  private final int[] sources;

  ClimbPaths(int region, SiteLabels labels, ClimbSources found) {
    this.region = region;
    foreground = labels.clusters;
    int[] rising = TreeSteps.risingOrder(labels.heights);
    followers =
        IntStream.range(0, rising.length)
            .map(i -> rising[rising.length - 1 - i])
            .filter(site -> foreground[site] < 0)
            .toArray();
    sourceStarts = new int[followers.length + 1];
    LongStream.Builder all = LongStream.builder();
    for (int i = 0; i < followers.length; i++) {
      long[] own = found.of(followers[i]);
      LongStream.of(own).forEach(all);
      sourceStarts[i + 1] = sourceStarts[i] + own.length;
    }
    long[] ids = all.build().toArray();
    exits =
        LongStream.of(ids)
            .filter(id -> GlobalId.region(id) != region)
            .distinct()
            .sorted()
            .toArray();
    sources = new int[ids.length];
    Arrays.setAll(
        sources,
        i ->
            GlobalId.region(ids[i]) == region
                ? GlobalId.number(ids[i])
                : ~Arrays.binarySearch(exits, ids[i]));
  }

  static boolean isCluster(long lead) {
    return lead < 0;
  }

  /** Returns each site's lead, given those of the exits. */
  long[] follow(long[] exitLeads) {
    long[] leads = new long[foreground.length];
    Arrays.setAll(leads, site -> ~foreground[site]);
    for (int i = 0; i < followers.length; i++) {
      long least = Long.MAX_VALUE;
      long greatest = Long.MIN_VALUE;
      for (int link = sourceStarts[i]; link < sourceStarts[i + 1]; link++) {
        long lead = sources[link] >= 0 ? leads[sources[link]] : exitLeads[~sources[link]];
        least = Math.min(least, lead);
        greatest = Math.max(greatest, lead);
      }
      // Of tied sources the lowest cluster wins, so a site waits while they may still differ.
      boolean isDecided = isCluster(greatest) || least == greatest;
      leads[followers[i]] = isDecided ? greatest : GlobalId.of(region, followers[i]);
    }
    return leads;
  }
}
