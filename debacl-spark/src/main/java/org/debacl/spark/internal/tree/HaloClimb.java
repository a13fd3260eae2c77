package org.debacl.spark.internal.tree;

import java.io.Serializable;
import org.apache.spark.api.java.JavaRDD;
import org.debacl.api.internal.Parts;
import org.debacl.core.shared.HaloRegion;
import org.debacl.core.shared.RegionWork;
import org.debacl.spark.internal.neighbors.RegionSearch;
import org.debacl.spark.internal.partitioning.GlobalId;
import org.debacl.spark.internal.partitioning.SiteLabels;
import org.debacl.spark.internal.shuffle.Inbox;
import org.debacl.spark.internal.shuffle.Outbox;
import org.debacl.spark.internal.shuffle.PerPartition;
import org.debacl.spark.internal.shuffle.RddParts;

/**
 * Finds the {@link ClimbSources} along the graph of the distinct neighbors. There an edge may be
 * lower than its ends, so a foreground neighbor need not be higher.
 */
public final class HaloClimb {
  private HaloClimb() {}

  /** Takes the labels of the foreground alone. */
  public static JavaRDD<ClimbSources> sources(RegionWork.Halos halos, Parts<SiteLabels> labels) {
    Parts<double[]> heights = halos.withHalo(labels.map(own -> own.heights));
    Parts<double[]> ranks = halos.withHalo(labels.map(RegionSearch::ranks));
    Parts<Found> found =
        halos
            .regions()
            .with(heights.with(ranks))
            .numbered(
                (id, all) -> find(id, all.first(), all.second().first(), all.second().second()))
            .kept();
    return PerPartition.zip(
        RddParts.rddOf(found),
        Inbox.deliver(ClimbSources.Offer.class, RddParts.rddOf(found.map(Found::offers))),
        (own, offers) -> own.sources.with(offers, own.ownCount));
  }

  /** The best sources along one region's edges, for its own sites and then for its halo. */
  private record Found(ClimbSources sources, int ownCount, long[] haloIds) implements Serializable {
    Outbox<ClimbSources.Offer> offers() {
      Outbox<ClimbSources.Offer> offers = new Outbox<>();
      for (int place = 0; place < haloIds.length; place++) {
        sources.send(ownCount + place, haloIds[place], offers);
      }
      return offers;
    }
  }

  private static Found find(int id, HaloRegion region, double[] heights, double[] ranks) {
    ClimbSources sources = new ClimbSources(heights.length);
    int own = region.ownCount();
    for (int site = 0; site < own; site++) {
      for (int other : region.neighborsOf(site)) {
        if (ranks[other] != ranks[site]) {
          int follower = ranks[other] < ranks[site] ? other : site;
          int source = site + other - follower;
          sources.offer(
              follower,
              region.distance(site, other),
              heights[source],
              source < own ? GlobalId.of(id, source) : region.haloIds()[source - own]);
        }
      }
    }
    return new Found(sources, own, region.haloIds());
  }
}
