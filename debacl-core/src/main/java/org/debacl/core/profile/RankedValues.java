package org.debacl.core.profile;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.debacl.api.model.Variable;
import org.debacl.core.primitive.Sorting;

/** One measurement in rising order. A single sort gives every cluster's medians and separation. */
final class RankedValues {
  private final String name;
  private final double[] values;

  /** By rank: the weight of the rows up to and including it. */
  private final double[] cumulative;

  // The ranks of each cluster's rows, cluster after cluster, and that cluster's weight up to each.
  private final int[] starts;
  private final int[] ranks;
  private final double[] ownCumulative;

  /** By cluster: for each of its rows the weight of all lower rows, with ties counting half. */
  private final double[] rankSums;

  RankedValues(Members members, Variable variable, int clusterCount) {
    name = variable.name();
    int[] present =
        IntStream.range(0, members.rows().length)
            .filter(i -> !Double.isNaN(variable.number(members.rows()[i])))
            .toArray();
    double[] given =
        IntStream.of(present).mapToDouble(i -> variable.number(members.rows()[i])).toArray();
    int[] order = Sorting.risingOrder(given);
    values = new double[order.length];
    cumulative = new double[order.length];
    starts = new int[clusterCount + 1];
    for (int rank = 0; rank < order.length; rank++) {
      values[rank] = given[order[rank]];
      order[rank] = present[order[rank]];
      cumulative[rank] = weightBelow(rank) + members.weights()[order[rank]];
      starts[members.clusters()[order[rank]] + 1]++;
    }
    starts[0] = 0; // which has counted the rows without a cluster
    IntStream.range(0, clusterCount).forEach(cluster -> starts[cluster + 1] += starts[cluster]);
    ranks = new int[starts[clusterCount]];
    ownCumulative = new double[ranks.length];
    rankSums = new double[clusterCount];
    groupByCluster(members, order);
  }

  private void groupByCluster(Members members, int[] order) {
    int[] next = starts.clone();
    int tiesEnd = 0;
    double midRank = 0;
    for (int rank = 0; rank < order.length; rank++) {
      if (rank == tiesEnd) {
        while (tiesEnd < order.length && values[tiesEnd] == values[rank]) {
          tiesEnd++;
        }
        midRank = (weightBelow(rank) + weightBelow(tiesEnd)) / 2;
      }
      int cluster = members.clusters()[order[rank]];
      if (cluster >= 0) {
        double weight = members.weights()[order[rank]];
        int at = next[cluster]++;
        ranks[at] = rank;
        ownCumulative[at] = weight + (at > starts[cluster] ? ownCumulative[at - 1] : 0);
        rankSums[cluster] += weight * midRank;
      }
    }
  }

  private double weightBelow(int rank) {
    return rank == 0 ? 0 : cumulative[rank - 1];
  }

  /** Returns a cluster's trait, unless all its values are missing. */
  Optional<Difference> of(int cluster) {
    double own = ownWeightUpTo(cluster, values.length);
    double rest = weightBelow(values.length) - own;
    if (own == 0) {
      return Optional.empty();
    }
    return Optional.of(
        new Difference(
            name,
            Optional.empty(),
            median(rank -> ownWeightUpTo(cluster, rank), own),
            rest == 0
                ? Double.NaN
                : median(rank -> cumulative[rank] - ownWeightUpTo(cluster, rank), rest),
            rest == 0
                ? 0
                : Math.max(-1, Math.min(1, (2 * rankSums[cluster] / own - own - rest) / rest))));
  }

  private double ownWeightUpTo(int cluster, int rank) {
    int found = Arrays.binarySearch(ranks, starts[cluster], starts[cluster + 1], rank);
    int last = found >= 0 ? found : -found - 2;
    return last < starts[cluster] ? 0 : ownCumulative[last];
  }

  private double median(IntToDoubleFunction weightUpTo, double total) {
    double lower = values[firstRank(rank -> weightUpTo.applyAsDouble(rank) >= total / 2)];
    double upper = values[firstRank(rank -> weightUpTo.applyAsDouble(rank) > total / 2)];
    return lower == upper ? lower : lower / 2 + upper / 2;
  }

  private int firstRank(IntPredicate isReached) {
    int low = 0;
    int high = values.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (isReached.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
