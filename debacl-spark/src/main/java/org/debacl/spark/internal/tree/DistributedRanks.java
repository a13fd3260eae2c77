package org.debacl.spark.internal.tree;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.debacl.api.tree.HeightRanks;
import org.debacl.spark.internal.partitioning.Region;
import org.debacl.spark.internal.shuffle.CachedRdds;
import org.debacl.spark.internal.shuffle.Inbox;
import org.debacl.spark.internal.shuffle.Outbox;
import org.debacl.spark.internal.shuffle.PerPartition;
import org.debacl.spark.internal.tree.HeightCounts.Count;

/**
 * The heights of all rows, sorted into blocks across the cluster. The driver remembers the counts
 * that it has been told to fetch; any other question runs a small job.
 */
public final class DistributedRanks implements HeightRanks {
  private static final int SAMPLE_PER_REGION = 64;

  private final JavaRDD<HeightCounts> blocks;
  // Block b starts at the height splits[b - 1], and at the rank starts[b].
  private final double[] splits;
  private final long[] starts;
  private volatile HeightCounts knownCounts = HeightCounts.summing(new double[0], unused -> 0);

  private record Question(int asker, double height) {}

  public DistributedRanks(JavaRDD<Region> regions, JavaRDD<double[]> heights, CachedRdds cache) {
    double[] sample =
        heights.map(own -> everyNth(own, own.length / SAMPLE_PER_REGION + 1)).collect().stream()
            .flatMapToDouble(DoubleStream::of)
            .distinct()
            .sorted()
            .toArray();
    double[] bounds = everyNth(sample, sample.length / regions.getNumPartitions() + 1);
    JavaRDD<Outbox<Count>> sent =
        PerPartition.zip(
            regions,
            heights,
            (region, own) -> send(HeightCounts.summing(own, region::weight), bounds));
    splits = bounds;
    blocks =
        cache.keep(Inbox.deliver(Count.class, sent, bounds.length + 1).map(HeightCounts::summing));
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

  private static Outbox<Count> send(HeightCounts own, double[] splits) {
    Outbox<Count> outbox = new Outbox<>();
    for (int i = 0; i < own.heights.length; i++) {
      outbox.send(
          HeightCounts.positionAbove(splits, own.heights[i]),
          new Count(own.heights[i], own.rowsAt(i)));
    }
    return outbox;
  }

  /** Returns, for each partition, a table that lists the heights which it holds. */
  public JavaRDD<HeightCounts> countsOf(JavaRDD<double[]> heights) {
    double[] bounds = splits;
    long[] below = starts;
    JavaRDD<Outbox<Question>> questions =
        PerPartition.mapNumbered(
            heights,
            (asker, own) -> {
              Outbox<Question> outbox = new Outbox<>();
              for (double height : HeightCounts.summing(own, unused -> 1).heights) {
                outbox.send(
                    HeightCounts.positionAbove(bounds, height), new Question(asker, height));
              }
              return outbox;
            });
    JavaRDD<Outbox<Count>> answers =
        PerPartition.zip(
            blocks,
            Inbox.deliver(Question.class, questions, bounds.length + 1),
            (block, asked) -> {
              Outbox<Count> outbox = new Outbox<>();
              asked.forEach(
                  (question, number) -> {
                    long lower = below[HeightCounts.positionAbove(bounds, question.height)];
                    outbox.send(
                        question.asker,
                        new Count(question.height, lower + block.countAtOrBelow(question.height)));
                  });
              return outbox;
            });
    return Inbox.deliver(Count.class, answers, heights.getNumPartitions())
        .map(HeightCounts::listing);
  }

  /** Fetches the counts at these heights in one job, in place of those fetched before. */
  public void fetchCounts(double[] heights) {
    Broadcast<double[]> wanted = PerPartition.broadcast(blocks, heights);
    JavaRDD<Integer> one =
        JavaSparkContext.fromSparkContext(blocks.context()).parallelize(List.of(0), 1);
    knownCounts = countsOf(one.map(unused -> wanted.value())).first();
  }

  @Override
  public double[] heightsAt(long[] ranks) {
    long[] rising =
        LongStream.of(ranks)
            .map(rank -> Objects.checkIndex(rank, rowCount()))
            .distinct()
            .sorted()
            .toArray();
    long[] below = starts;
    double[] heights =
        PerPartition.mapNumbered(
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
    return LongStream.of(ranks)
        .mapToDouble(rank -> heights[Arrays.binarySearch(rising, rank)])
        .toArray();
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
    return heightsAt(new long[] {rank})[0];
  }
}
