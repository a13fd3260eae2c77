package org.debacl.spark.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.debacl.api.tree.HeightRanks;

/**
 * The heights of all rows, sorted into blocks across the cluster. The driver remembers what it has
 * been told to fetch; any other question runs a small job.
 */
final class Ranks implements HeightRanks {
  private static final int SAMPLE_PER_CELL = 64;

  private final JavaRDD<HeightCounts> blocks;
  // Block b starts at the height splits[b - 1], and at the rank starts[b].
  private final double[] splits;
  private final long[] starts;
  private final Map<Long, Double> knownHeights = new ConcurrentHashMap<>();
  private volatile HeightCounts knownCounts = HeightCounts.summing(new double[0], unused -> 0);

  Ranks(JavaRDD<Cell> cells, JavaRDD<double[]> heights, Cache cache) {
    double[] sample =
        heights.map(own -> everyNth(own, own.length / SAMPLE_PER_CELL + 1)).collect().stream()
            .flatMapToDouble(DoubleStream::of)
            .distinct()
            .sorted()
            .toArray();
    double[] bounds = everyNth(sample, sample.length / cells.getNumPartitions() + 1);
    JavaRDD<Outbox> sent =
        Parts.zip(
            cells, heights, (cell, own) -> send(HeightCounts.summing(own, cell::weight), bounds));
    splits = bounds;
    blocks = cache.keep(Inbox.deliver(sent, bounds.length + 1).map(HeightCounts::summing));
    List<Long> sizes =
        blocks.map(block -> block.countAtOrBelow(Double.POSITIVE_INFINITY)).collect();
    starts = new long[sizes.size() + 1];
    for (int block = 0; block < sizes.size(); block++) {
      starts[block + 1] = starts[block] + sizes.get(block);
    }
  }

  private static double[] everyNth(double[] values, int step) {
    return IntStream.rangeClosed(1, values.length / step)
        .mapToDouble(i -> values[i * step - 1])
        .toArray();
  }

  private static Outbox send(HeightCounts own, double[] splits) {
    Outbox outbox = new Outbox();
    for (int i = 0; i < own.heights.length; i++) {
      outbox
          .to(HeightCounts.positionAbove(splits, own.heights[i]))
          .putDouble(own.heights[i])
          .putLong(own.rowsAt(i));
    }
    return outbox;
  }

  /** Returns, for each partition, a table that lists the heights which it holds. */
  JavaRDD<HeightCounts> countsOf(JavaRDD<double[]> heights) {
    double[] bounds = splits;
    long[] below = starts;
    JavaRDD<Outbox> questions =
        Parts.mapNumbered(
            heights,
            (asker, own) -> {
              Outbox outbox = new Outbox();
              for (double height : HeightCounts.summing(own, unused -> 1).heights) {
                outbox
                    .to(HeightCounts.positionAbove(bounds, height))
                    .putInt(asker)
                    .putDouble(height);
              }
              return outbox;
            });
    JavaRDD<Outbox> answers =
        Parts.zip(
            blocks,
            Inbox.deliver(questions, bounds.length + 1),
            (block, asked) -> {
              Outbox outbox = new Outbox();
              asked.forEach(
                  (record, in) -> {
                    Outbox.Letter letter = outbox.to(in.getInt());
                    double height = in.getDouble();
                    long lower = below[HeightCounts.positionAbove(bounds, height)];
                    letter.putDouble(height).putLong(lower + block.countAtOrBelow(height));
                  });
              return outbox;
            });
    return Inbox.deliver(answers, heights.getNumPartitions()).map(HeightCounts::listing);
  }

  /** Fetches the counts at these heights in one job, in place of those fetched before. */
  void fetchCounts(double[] heights) {
    Broadcast<double[]> wanted = Parts.broadcast(blocks, heights);
    JavaRDD<Integer> one =
        JavaSparkContext.fromSparkContext(blocks.context()).parallelize(List.of(0), 1);
    knownCounts = countsOf(one.map(unused -> wanted.value())).first();
  }

  /** Fetches the heights at these ranks in one job. */
  void fetchHeights(long[] ranks) {
    long[] rising = LongStream.of(ranks).distinct().sorted().toArray();
    long[] below = starts;
    double[] heights =
        Parts.mapNumbered(
                blocks,
                (number, block) ->
                    LongStream.of(rising)
                        .filter(rank -> rank >= below[number] && rank < below[number + 1])
                        .mapToDouble(rank -> block.heightAt(rank - below[number]))
                        .toArray())
            .collect()
            .stream()
            .flatMapToDouble(DoubleStream::of)
            .toArray();
    for (int i = 0; i < rising.length; i++) {
      knownHeights.put(rising[i], heights[i]);
    }
  }

  @Override
  public long rowCount() {
    return starts[starts.length - 1];
  }

  @Override
  public long countAtOrBelow(double height) {
    HeightCounts known = knownCounts;
    if (known.lists(height)) {
      return known.countAtOrBelow(height);
    }
    int block = HeightCounts.positionAbove(splits, height);
    return starts[block]
        + blocks
            .map(own -> own.countAtOrBelow(height))
            .collectPartitions(new int[] {block})[0]
            .get(0);
  }

  @Override
  public double heightAt(long rank) {
    if (!knownHeights.containsKey(Objects.checkIndex(rank, rowCount()))) {
      fetchHeights(new long[] {rank});
    }
    return Objects.requireNonNull(knownHeights.get(rank));
  }
}
