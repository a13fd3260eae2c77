package org.debacl.spark.internal.tree;

import java.io.Serializable;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.tree.HeightRanks;
import org.debacl.spark.internal.partitioning.Region;
import org.debacl.spark.internal.shuffle.CachedRdds;
import org.jspecify.annotations.Nullable;

/**
 * The ranks of heights that lie on the executors. The driver remembers the counts that it has been
 * told to fetch, and any other question runs a small job. A serialized copy has only those counts.
 */
public final class DistributedRanks implements HeightRanks, Serializable {
  private static final long serialVersionUID = 1L;

  private final RowTotals totals;
  private final transient @Nullable Supplier<HeightBlocks> sorter;
  private transient @Nullable HeightBlocks blocks;
  private volatile HeightCounts knownCounts = HeightCounts.NONE;

  /** Starts no job until a rank is asked for. */
  public DistributedRanks(
      JavaRDD<Region> regions, JavaRDD<double[]> heights, RowTotals totals, CachedRdds cache) {
    this.totals = totals;
    this.sorter = () -> new HeightBlocks(regions, heights, cache);
  }

  private synchronized HeightBlocks blocks() {
    if (sorter == null) {
      throw rowsAreElsewhere();
    }
    if (blocks == null) {
      blocks = sorter.get();
    }
    return blocks;
  }

  /** Returns the error of a model that was copied without its training rows. */
  public static InvalidSettingException rowsAreElsewhere() {
    return new InvalidSettingException(
        "This is a serialized copy of a model, whose training rows stay on the executors. To move it whole, save it with write() and load it.");
  }

  /** Returns, for each partition, a table that lists the heights which it holds. */
  public JavaRDD<HeightCounts> countsOf(JavaRDD<double[]> heights) {
    return blocks().countsOf(heights);
  }

  /** Fetches the counts at these heights in one job, in place of those fetched before. */
  public void fetchCounts(double[] heights) {
    knownCounts = blocks().countsOf(heights);
  }

  private HeightCounts countsAt(double height) {
    HeightCounts known = knownCounts;
    return known.lists(height) ? known : blocks().countsOf(new double[] {height});
  }

  @Override
  public long rowCount() {
    return totals.rowCount();
  }

  @Override
  public boolean isWeighted() {
    return totals.isWeighted();
  }

  @Override
  public double totalWeight() {
    return totals.totalWeight();
  }

  @Override
  public boolean hasWholeWeights() {
    return totals.hasWholeWeights();
  }

  @Override
  public long countAtOrBelow(double height) {
    return countsAt(height).countAtOrBelow(height);
  }

  @Override
  public double weightAtOrBelow(double height) {
    return countsAt(height).weightAtOrBelow(height);
  }

  @Override
  public double heightAt(long rank) {
    return heightsAt(new long[] {rank})[0];
  }

  @Override
  public double[] heightsAt(long[] ranks) {
    LongStream.of(ranks).forEach(rank -> Objects.checkIndex(rank, rowCount()));
    return blocks().heightsAt(ranks);
  }

  @Override
  public double[] heightsAtWeights(double[] weights) {
    return blocks().heightsAtWeights(weights);
  }
}
