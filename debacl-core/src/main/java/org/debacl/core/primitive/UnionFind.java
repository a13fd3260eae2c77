package org.debacl.core.primitive;

import java.util.Arrays;

/** Disjoint sets of the numbers from 0. */
public final class UnionFind {
  // A root holds minus the size of its set.
  private final int[] parents;

  /** Starts with every number alone. */
  public UnionFind(int count) {
    parents = new int[count];
    Arrays.fill(parents, -1);
  }

  /** Returns the number that stands for this one's set. */
  public int find(int member) {
    int at = member;
    while (parents[at] >= 0) {
      int parent = parents[at];
      if (parents[parent] >= 0) {
        parents[at] = parents[parent];
      }
      at = parents[at];
    }
    return at;
  }

  /** Merges two sets, and returns whether they were apart. */
  public boolean union(int a, int b) {
    int rootA = find(a);
    int rootB = find(b);
    if (rootA == rootB) {
      return false;
    }
    int larger = parents[rootA] <= parents[rootB] ? rootA : rootB;
    int smaller = rootA + rootB - larger;
    parents[larger] += parents[smaller];
    parents[smaller] = larger;
    return true;
  }
}
