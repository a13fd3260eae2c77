package org.debacl.core.index;

/** What one search of a {@link SearchTree} is after. */
public interface SearchGoal {
  /** Returns the greatest distance still of interest. It may only fall during a search. */
  double limit();

  /** Receives a position whose distance is within the limit. */
  void offer(int position, double distance);

  /** Returns whether a node may hold a position of interest. */
  default boolean wantsNode(int node) {
    return true;
  }

  /** Returns whether a position is of interest at all. */
  default boolean wants(int position) {
    return true;
  }
}
