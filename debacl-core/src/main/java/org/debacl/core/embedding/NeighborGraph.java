package org.debacl.core.embedding;

import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.debacl.api.Execution;
import org.debacl.core.floatsearch.ExactSearch;
import org.debacl.core.floatsearch.FloatRows;
import org.debacl.core.floatsearch.NearestLists;
import org.debacl.core.floatsearch.NeighborDescent;
import org.debacl.core.floatsearch.RandomPartition;
import org.debacl.core.floatsearch.RecallSample;

/**
 * The weighted graph of each row's nearest rows.
 *
 * @param rowOfVertex which of the rows each vertex is
 * @param edges the edges between vertices
 * @param dimension the intrinsic dimension of the rows
 * @param recall the share of true neighbors that were found in a sample, unless the search was
 *     exact
 */
record NeighborGraph(
    int[] rowOfVertex, WeightedGraph edges, double dimension, OptionalDouble recall) {

  /** Takes distinct rows, more than {@code k} of them. */
  static NeighborGraph exact(FloatRows rows, int k, Execution execution) {
    return of(ExactSearch.within(rows.forManyReads(execution), k, execution), execution);
  }

  /** As {@link #exact}, with the nearest of each row's candidates. */
  static NeighborGraph among(
      FloatRows rows, int k, IntFunction<int[]> candidates, Execution execution) {
    return of(ExactSearch.among(rows, Math.max(1, k), candidates, execution), execution);
  }

  private static NeighborGraph of(NearestLists lists, Execution execution) {
    return new NeighborGraph(
        IntStream.range(0, lists.count()).toArray(),
        WeightedGraph.of(lists, execution),
        lists.dimension(0),
        OptionalDouble.empty());
  }

  /** As {@link #exact}, with most of the neighbors in a fraction of the time. */
  static NeighborGraph approximate(FloatRows rows, int k, Execution execution) {
    // Near rows get near numbers, so that each step of the search and the layout stays in cache.
    int[] order = RandomPartition.order(rows, execution);
    FloatRows ordered = rows.select(order).forManyReads(execution);
    RecallSample sample = new RecallSample(ordered, k, execution);
    NearestLists lists = NeighborDescent.search(ordered, k, sample, execution);
    return new NeighborGraph(
        order,
        WeightedGraph.of(lists, execution),
        sample.dimension(),
        OptionalDouble.of(sample.recallOf(lists)));
  }
}
