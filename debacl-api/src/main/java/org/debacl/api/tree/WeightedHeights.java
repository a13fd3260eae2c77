package org.debacl.api.tree;

import java.util.stream.DoubleStream;
import org.debacl.api.internal.WeightedRanks;
import org.debacl.api.internal.Weights;

/** The heights of rows that have weights. */
final class WeightedHeights implements HeightRanks {
  final RowHeights rows;
  final Weights weights;
  private final WeightedRanks ranks;

  WeightedHeights(RowHeights rows, Weights weights) {
    this.rows = rows;
    this.weights = weights;
    this.ranks = new WeightedRanks(rows.all(), weights);
  }

  @Override
  public long rowCount() {
    return rows.rowCount();
  }

  @Override
  public long countAtOrBelow(double height) {
    return rows.countAtOrBelow(height);
  }

  @Override
  public double heightAt(long rank) {
    return rows.heightAt(rank);
  }

  @Override
  public double totalWeight() {
    return weights.total();
  }

  @Override
  public boolean hasWholeWeights() {
    return weights.areWhole();
  }

  @Override
  public double weightAtOrBelow(double height) {
    return ranks.weightAtOrBelow(height);
  }

  @Override
  public double[] heightsAtWeights(double[] wanted) {
    return DoubleStream.of(wanted).map(ranks::valueAt).toArray();
  }

  @Override
  public boolean isWeighted() {
    return true;
  }
}
