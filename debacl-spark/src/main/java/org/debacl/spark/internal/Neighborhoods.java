package org.debacl.spark.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.util.LongAccumulator;
import org.debacl.core.index.EuclideanSpace;
import org.debacl.core.neighbors.IntrinsicDimension;

/** The search for the k nearest rows of every training site. */
final class Neighborhoods {
  private final Atlas atlas;
  private final JavaRDD<Searcher> searchers;

  Neighborhoods(Atlas atlas) {
    this.atlas = atlas;
    Search search = Search.forNeighbors(atlas);
    // For Spark's web page and listeners: it tells how well the data suits the design.
    LongAccumulator counter =
        atlas.cells().context().longAccumulator("queries that left their partition");
    JavaRDD<Search.Target> targets = atlas.cells().map(cell -> new Search.Target(cell, null));
    JavaRDD<Inbox> answers =
        search.answer(targets, targets.map(target -> ask(search, target, counter)));
    searchers = Parts.zip(targets, answers, (target, inbox) -> search.in(target).receive(inbox));
  }

  private static Outbox ask(Search search, Search.Target target, LongAccumulator leaving) {
    Searcher searcher = search.in(target);
    EuclideanSpace points = target.cell().space();
    Outbox questions = new Outbox();
    for (int site = 0; site < points.size(); site++) {
      if (searcher.leavesCell(site, ceiling(points, site, search.count()))
          && searcher.ask(site, questions)) {
        leaving.add(1);
      }
    }
    return questions;
  }

  /**
   * Bounds r_k by the k sites around one in the index's order, which spares most sites a search.
   */
  private static double ceiling(EuclideanSpace points, int site, int k) {
    if (points.size() < k) {
      return Double.POSITIVE_INFINITY;
    }
    int from = Math.max(0, Math.min(site - k / 2, points.size() - k));
    double greatest = 0;
    for (int other = from; other < from + k; other++) {
      greatest = Math.max(greatest, points.square(site, other));
    }
    return points.toDistance(greatest);
  }

  /** Returns for each cell a searcher from its sites that has all the answers. */
  JavaRDD<Searcher> searchers() {
    return searchers;
  }

  double intrinsicDimension(JavaRDD<double[]> heights) {
    long siteCount = atlas.siteCount();
    JavaRDD<int[]> sample =
        heights.map(
            own ->
                IntStream.range(0, own.length)
                    .filter(site -> IntrinsicDimension.isSampled(0 - own[site], siteCount))
                    .toArray());
    JavaRDD<int[]> counted =
        IntrinsicDimension.isFair(sample.map(sites -> (long) sites.length).reduce(Long::sum))
            ? sample
            : heights.map(own -> IntStream.range(0, own.length).toArray());
    return Parts.zip(searchers, counted, Neighborhoods::dimensionAround)
        .reduce(IntrinsicDimension::addAll)
        .value();
  }

  private static IntrinsicDimension dimensionAround(Searcher searcher, int[] sites) {
    IntrinsicDimension sums = new IntrinsicDimension();
    for (int site : sites) {
      List<Hit> hits = searcher.hits(site);
      sums.addSite(
          Searcher.radius(hits),
          visitor -> hits.forEach(hit -> visitor.visit(-1, hit.distance(), hit.weight())));
    }
    return sums;
  }
}
