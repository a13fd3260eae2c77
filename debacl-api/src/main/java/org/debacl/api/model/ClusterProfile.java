package org.debacl.api.model;

import java.util.List;
import java.util.Optional;

/**
 * What sets one cluster apart from all other rows, the <em>rest</em>. Rows count by their weight,
 * and missing values not at all. Immutable. Later releases may add methods, so only the framework
 * implements it.
 */
public interface ClusterProfile {
  /** Returns the cluster's number. */
  int cluster();

  /**
   * Returns a trait for each numeric variable and for the three commonest values of each label
   * variable, by falling magnitude of {@link Trait#separation}.
   */
  List<Trait> traits();

  /** Returns the names of the {@link ClusterSummary#centralRows}; none if rows have no names. */
  List<String> centralNames();

  /** One measurement or one label, in the cluster and in the rest. */
  interface Trait {
    /** Returns the variable's name. */
    String variable();

    /** Returns the label, or nothing for a measurement. */
    Optional<String> label();

    /** Returns the cluster's median, or the share of its rows that have the label. */
    double inCluster();

    /** Returns the same for the rest; NaN if the rest has no values. */
    double inRest();

    /**
     * Returns Cliff's delta: the chance that a row of the cluster has a higher value than a row of
     * the rest, less the chance of a lower one. It is 1 or -1 if the two do not overlap, and 0 if
     * they are alike or there is no rest. For a label it is the difference of the two shares.
     */
    double separation();
  }
}
