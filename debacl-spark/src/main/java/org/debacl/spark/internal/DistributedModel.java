package org.debacl.spark.internal;

import java.util.List;
import java.util.Optional;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.api.java.function.Function2;
import org.debacl.api.settings.Kind;
import org.debacl.core.component.background.NoBackground;
import scala.Tuple2;

/** The labeled training rows on the executors, and their outline on the driver. */
public final class DistributedModel {
  final Atlas atlas;
  final JavaRDD<Marks> marks;
  private final Ranks ranks;
  private final Cache cache;
  private final Outline outline;
  private final Placement placement;
  private final long[] clusterSizes;

  /** Counting the clusters' rows also fills the cache of the marks. */
  DistributedModel(Atlas atlas, JavaRDD<Marks> marks, Ranks ranks, Cache cache, Outline outline) {
    this.atlas = atlas;
    this.marks = marks;
    this.ranks = ranks;
    this.cache = cache;
    this.outline = outline;
    clusterSizes =
        Tally.of(atlas.cells(), marks.map(own -> own.clusters), outline.clusters().nodes().size())
            .sizes;
    placement =
        new Placement(
            Search.forNeighbors(atlas),
            Parts.broadcast(marks, new Legend(outline.tree(), outline.clusters())),
            ranks.heightAt(0),
            !outline.settings().get(Kind.BACKGROUND).get(0).name().equals(NoBackground.NAME));
  }

  /** Returns what the driver holds. */
  public Outline outline() {
    return outline;
  }

  /** Returns the number of training rows in each cluster, the background's included. */
  public long[] clusterSizes() {
    return clusterSizes.clone();
  }

  /**
   * Labels rows, old or new, and keeps their partitions and order. No job starts here.
   *
   * @param values gives a row's values; a row without any gets no label
   * @param attach makes the result of a row and its label
   */
  public <T, R> JavaRDD<R> label(
      JavaRDD<T> rows, Function<T, double[]> values, Function2<T, Optional<Label>, R> attach) {
    if (rows.getNumPartitions() == 0) {
      return JavaSparkContext.fromSparkContext(rows.context()).emptyRDD();
    }
    Ruler ruler = atlas.ruler();
    JavaRDD<Inbox> placed =
        placement.place(Batch.read(rows.map(values), ruler.metric), atlas, marks);
    JavaRDD<HeightCounts> counts = ranks.countsOf(placed.map(Labels::heights));
    long rowCount = ranks.rowCount();
    JavaRDD<Labels> labels =
        Parts.zip(placed, counts, (inbox, own) -> new Labels(inbox, own, rowCount, ruler));
    return rows.map(row -> new Tuple2<>(row, values.call(row)))
        .zipPartitions(labels, (own, known) -> Labels.attach(own, known.next()))
        .flatMap(List::iterator)
        .map(pair -> attach.call(pair._1(), pair._2()));
  }

  /** Frees the executors' caches. The model still works, by computing them again. */
  public void unpersist() {
    cache.close();
  }
}
