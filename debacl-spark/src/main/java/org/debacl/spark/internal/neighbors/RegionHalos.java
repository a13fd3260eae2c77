package org.debacl.spark.internal.neighbors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import org.debacl.api.internal.Parts;
import org.debacl.core.shared.HaloRegion;
import org.debacl.core.shared.RegionWork;
import org.debacl.spark.internal.partitioning.GlobalId;
import org.debacl.spark.internal.partitioning.PartitionedRows;
import org.debacl.spark.internal.partitioning.Region;
import org.debacl.spark.internal.shuffle.CachedRdds;
import org.debacl.spark.internal.shuffle.Inbox;
import org.debacl.spark.internal.shuffle.Outbox;
import org.debacl.spark.internal.shuffle.PerPartition;
import org.debacl.spark.internal.shuffle.RddParts;

/** Gives each region copies of the sites elsewhere that may be distinct neighbors of its own. */
public final class RegionHalos implements RegionWork.Halos {
  private final Parts<HaloRegion> regions;
  private final JavaRDD<Inbox<Request>> requests;
  private final CachedRdds cache;

  /** A site on its way into a halo. It comes with its point. */
  private record Copy(long site, double weight, long firstRow) {}

  /** Asks for the values of a site, which has this place in the asker's halo. */
  private record Request(int asker, int place, int site) {}

  private record Value(int place, double value) {}

  public RegionHalos(PartitionedRows rows, int k, CachedRdds cache) {
    this.cache = cache;
    DistributedSearch search = DistributedSearch.forDistinct(rows, k);
    JavaRDD<Outbox<Copy>> copies =
        PerPartition.zip(
            rows.regions(),
            Inbox.deliver(
                DistributedSearch.Question.class, TrainingNeighbors.questions(rows, search)),
            (region, asked) -> copies(search, region, asked));
    regions =
        new RddParts<>(
                PerPartition.zip(
                    rows.regions(),
                    Inbox.deliver(Copy.class, copies),
                    (region, inbox) -> join(region, inbox, k)),
                cache)
            .kept();
    requests =
        Inbox.deliver(Request.class, RddParts.rddOf(regions.numbered(RegionHalos::requests)));
  }

  private static Outbox<Copy> copies(
      DistributedSearch search, Region region, Inbox<DistributedSearch.Question> asked) {
    Outbox<Copy> copies = new Outbox<>();
    search
        .in(new DistributedSearch.Target(region, null), asked.points(region.metric))
        .sitesFor(asked)
        .forEach(
            (asker, sites) ->
                sites.stream()
                    .forEach(
                        site ->
                            copies.send(
                                asker,
                                new Copy(
                                    GlobalId.of(region.id, site),
                                    region.weight(site),
                                    region.firstRow(site)),
                                region.points(),
                                site)));
    return copies;
  }

  /**
   * Puts the halo in the order of its ids, so that a task which runs again numbers it as before.
   */
  private static HaloRegion join(Region region, Inbox<Copy> inbox, int k) {
    List<Copy> copies = new ArrayList<>();
    inbox.forEach((copy, number) -> copies.add(copy));
    int[] order =
        IntStream.range(0, copies.size())
            .boxed()
            .sorted(Comparator.comparingLong(number -> copies.get(number).site))
            .mapToInt(Integer::intValue)
            .toArray();
    List<Copy> halo = IntStream.of(order).mapToObj(copies::get).toList();
    int own = region.siteCount();
    return new HaloRegion(
        region.metric,
        DoubleStream.concat(
                DoubleStream.of(region.points().coordinates()),
                DoubleStream.of(inbox.points(region.metric).select(order).coordinates()))
            .toArray(),
        DoubleStream.concat(
                IntStream.range(0, own).mapToDouble(region::weight),
                halo.stream().mapToDouble(Copy::weight))
            .toArray(),
        LongStream.concat(
                IntStream.range(0, own).mapToLong(region::firstRow),
                halo.stream().mapToLong(Copy::firstRow))
            .toArray(),
        halo.stream().mapToLong(Copy::site).toArray(),
        k);
  }

  private static Outbox<Request> requests(int asker, HaloRegion region) {
    Outbox<Request> requests = new Outbox<>();
    long[] ids = region.haloIds();
    for (int place = 0; place < ids.length; place++) {
      requests.send(
          GlobalId.region(ids[place]), new Request(asker, place, GlobalId.number(ids[place])));
    }
    return requests;
  }

  @Override
  public Parts<HaloRegion> regions() {
    return regions;
  }

  @Override
  public Parts<double[]> withHalo(Parts<double[]> values) {
    JavaRDD<double[]> own = RddParts.rddOf(values);
    JavaRDD<Outbox<Value>> sent =
        PerPartition.zip(
            own,
            requests,
            (known, asked) -> {
              Outbox<Value> outbox = new Outbox<>();
              asked.forEach(
                  (request, number) ->
                      outbox.send(request.asker, new Value(request.place, known[request.site])));
              return outbox;
            });
    return new RddParts<>(
        PerPartition.zip(own, Inbox.deliver(Value.class, sent), RegionHalos::extended), cache);
  }

  private static double[] extended(double[] own, Inbox<Value> inbox) {
    List<Value> halo = new ArrayList<>();
    inbox.forEach((value, number) -> halo.add(value));
    double[] all = Arrays.copyOf(own, own.length + halo.size());
    halo.forEach(value -> all[own.length + value.place] = value.value);
    return all;
  }
}
