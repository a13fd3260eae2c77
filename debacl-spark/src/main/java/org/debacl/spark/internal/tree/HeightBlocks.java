package org.debacl.spark.internal.tree;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function2;
import org.apache.spark.broadcast.Broadcast;
import org.debacl.api.internal.WeightedRanks;
import org.debacl.spark.internal.partitioning.Region;
import org.debacl.spark.internal.shuffle.CachedRdds;
import org.debacl.spark.internal.shuffle.Inbox;
import org.debacl.spark.internal.shuffle.Outbox;
import org.debacl.spark.internal.shuffle.PerPartition;
import org.debacl.spark.internal.tree.HeightCounts.Count;
import scala.Tuple2;

/** The heights of all rows, sorted into blocks across the cluster. Each question runs a job. */
final class HeightBlocks {
  private static final int SAMPLE_PER_REGION = 64;

  private final JavaRDD<HeightCounts> blocks;

  // Block b starts at the height splits[b - 1], and has this many rows and this much weight below
  // it.
  private final double[] splits;
  private final long[] rowsBelow;
  private final double[] weightsBelow;

  private record Question(int asker, double height) {}

  HeightBlocks(JavaRDD<Region> regions, JavaRDD<double[]> heights, CachedRdds cache) {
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
            (region, own) ->
                send(HeightCounts.summing(own, region::rowCount, region::weight), bounds));
    splits = bounds;
    blocks =
        cache.keep(Inbox.deliver(Count.class, sent, bounds.length + 1).map(HeightCounts::summing));
    List<Tuple2<Long, Double>> sizes =
        blocks
            .map(
                block ->
                    new Tuple2<>(
                        block.countAtOrBelow(Double.POSITIVE_INFINITY),
                        block.weightAtOrBelow(Double.POSITIVE_INFINITY)))
            .collect();
    rowsBelow = new long[sizes.size() + 1];
    weightsBelow = new double[sizes.size() + 1];
    for (int block = 0; block < sizes.size(); block++) {
      rowsBelow[block + 1] = rowsBelow[block] + sizes.get(block)._1();
      weightsBelow[block + 1] = weightsBelow[block] + sizes.get(block)._2();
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
      outbox.send(WeightedRanks.countUpTo(splits, own.heights[i]), own.at(i));
    }
    return outbox;
  }

  /** Returns, for each partition, a table that lists the heights which it holds. */
  JavaRDD<HeightCounts> countsOf(JavaRDD<double[]> heights) {
    double[] bounds = splits;
    long[] rows = rowsBelow;
    double[] weights = weightsBelow;
    JavaRDD<Outbox<Question>> questions =
        PerPartition.mapNumbered(
            heights,
            (asker, own) -> {
              Outbox<Question> outbox = new Outbox<>();
              for (double height : HeightCounts.summing(own, unused -> 1, unused -> 1).heights) {
                outbox.send(WeightedRanks.countUpTo(bounds, height), new Question(asker, height));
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
                  (question, unused) -> {
                    int number = WeightedRanks.countUpTo(bounds, question.height);
                    outbox.send(
                        question.asker,
                        new Count(
                            question.height,
                            rows[number] + block.countAtOrBelow(question.height),
                            weights[number] + block.weightAtOrBelow(question.height)));
                  });
              return outbox;
            });
    return Inbox.deliver(Count.class, answers, heights.getNumPartitions())
        .map(HeightCounts::listing);
  }

  /** Brings the table of some heights to the driver. */
  HeightCounts countsOf(double[] heights) {
    Broadcast<double[]> wanted = PerPartition.broadcast(blocks, heights);
    return countsOf(
            JavaSparkContext.fromSparkContext(blocks.context())
                .parallelize(List.of(0), 1)
                .map(unused -> wanted.value()))
        .first();
  }

  double[] heightsAt(long[] ranks) {
    long[] below = rowsBelow;
    return fromOneBlockEach(
        (number, block) ->
            LongStream.of(ranks)
                .mapToDouble(
                    rank ->
                        rank >= below[number] && rank < below[number + 1]
                            ? block.heightAt(rank - below[number])
                            : Double.POSITIVE_INFINITY)
                .toArray());
  }

  double[] heightsAtWeights(double[] wanted) {
    double[] below = weightsBelow;
    double total = below[below.length - 1];
    return fromOneBlockEach(
        (number, block) ->
            DoubleStream.of(wanted)
                .map(
                    weight ->
                        block.heights.length > 0 && Math.min(weight, total) <= below[number + 1]
                            ? block.heightAtWeight(weight, below[number])
                            : Double.POSITIVE_INFINITY)
                .toArray());
  }

  /** Takes for each question the lowest of the blocks' answers. */
  private double[] fromOneBlockEach(Function2<Integer, HeightCounts, double[]> answers) {
    return PerPartition.mapNumbered(blocks, answers)
        .reduce(
            (a, b) ->
                IntStream.range(0, a.length).mapToDouble(i -> Math.min(a[i], b[i])).toArray());
  }
}
