package org.debacl.spark.internal.tree;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.LongStream;
import org.debacl.spark.internal.partitioning.GlobalId;
import org.debacl.spark.internal.shuffle.Inbox;
import org.debacl.spark.internal.shuffle.Outbox;

/**
 * For each of some sites, where the classifier {@code climb} takes its cluster from: the nearest
 * higher neighbors, and of those the highest. In the geometric tree a foreground neighbor of a
 * background site is always higher, so this can be found before any labeler has run.
 */
public final class ClimbSources implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final long NONE = -1;

  private final double[] distances;
  private final double[] heights;
  private final long[] firsts;
  private final HashMap<Integer, Set<Long>> ties = new HashMap<>();

  /** A source for a site of the receiving region. */
  record Offer(int site, double distance, double height, long source) {}

  public ClimbSources(int siteCount) {
    distances = new double[siteCount];
    heights = new double[siteCount];
    firsts = new long[siteCount];
    Arrays.fill(firsts, NONE);
  }

  public void offer(int site, double distance, double height, long source) {
    if (isStranded(site)
        || distance < distances[site]
        || (distance == distances[site] && height > heights[site])) {
      distances[site] = distance;
      heights[site] = height;
      firsts[site] = source;
      if (!ties.isEmpty()) {
        ties.remove(site);
      }
    } else if (distance == distances[site] && height == heights[site] && source != firsts[site]) {
      ties.computeIfAbsent(site, unused -> new HashSet<>()).add(source);
    }
  }

  public boolean isStranded(int site) {
    return firsts[site] == NONE;
  }

  /** Returns the ids of a site's sources, rising. */
  public long[] of(int site) {
    Set<Long> others = ties.get(site);
    if (others == null) {
      return isStranded(site) ? new long[0] : new long[] {firsts[site]};
    }
    return LongStream.concat(
            LongStream.of(firsts[site]), others.stream().mapToLong(Long::longValue))
        .sorted()
        .toArray();
  }

  /** Offers the sources of a site here to the site with a {@link GlobalId}. */
  void send(int site, long receiver, Outbox<Offer> offers) {
    for (long source : of(site)) {
      offers.send(
          GlobalId.region(receiver),
          new Offer(GlobalId.number(receiver), distances[site], heights[site], source));
    }
  }

  /** Returns a copy, for the first few sites, that has also weighed what was sent. */
  ClimbSources with(Inbox<Offer> offers, int siteCount) {
    ClimbSources all = new ClimbSources(siteCount);
    for (int site = 0; site < siteCount; site++) {
      for (long source : of(site)) {
        all.offer(site, distances[site], heights[site], source);
      }
    }
    offers.forEach(
        (offer, number) -> all.offer(offer.site, offer.distance, offer.height, offer.source));
    return all;
  }
}
