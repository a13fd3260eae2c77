package org.debacl.api.model;

import java.util.List;

/**
 * How clusters agree with the user's own labels. Rows count by their weight, those without a label
 * are left out, and those without a cluster form one more group. Immutable. Later releases may add
 * methods, so only the framework implements it.
 */
public interface LabelComparison {
  /** Returns the distinct labels, sorted. */
  List<String> labels();

  /** Returns the clusters that hold labeled rows, rising, and so -1 first if any row has none. */
  List<Integer> clusters();

  /** Returns a cell of the cross-table, given a cluster and a place in {@link #labels}. */
  double count(int cluster, int label);

  /** Returns the adjusted Rand index: 1 for the same partition, and about 0 for chance. */
  double adjustedRandIndex();

  /** Returns the mutual information over the mean of the two entropies, from 0 to 1. */
  double normalizedMutualInformation();
}
