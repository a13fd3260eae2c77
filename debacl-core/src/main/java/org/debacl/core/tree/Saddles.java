package org.debacl.core.tree;

import java.util.Arrays;
import org.debacl.api.spi.Skeleton;
import org.debacl.core.primitive.Sorting;
import org.debacl.core.primitive.UnionFind;

/**
 * Collects edges between basins in memory proportional to the basins, however many edges there are,
 * by dropping those that no maximum spanning forest needs. For one thread.
 */
public final class Saddles {
  private static final int CACHE_BITS = 13;

  private final int basinCount;
  // The same two basins meet again and again within a short time, so a small cache catches most.
  private final long[] cachedPairs = new long[1 << CACHE_BITS];
  private final double[] cachedHeights = new double[1 << CACHE_BITS];
  private long[] pairs = new long[1 << CACHE_BITS];
  private double[] heights = new double[1 << CACHE_BITS];
  private int count;

  /** Starts without edges. */
  public Saddles(int basinCount) {
    this.basinCount = basinCount;
  }

  /** Notes an edge between two different basins. */
  public void add(int basinA, int basinB, double height) {
    long pair = pair(basinA, basinB);
    int slot = slotOf(pair);
    if (cachedPairs[slot] == pair) {
      cachedHeights[slot] = Math.max(cachedHeights[slot], height);
    } else {
      evict(slot);
      cachedPairs[slot] = pair;
      cachedHeights[slot] = height;
    }
  }

  /** Returns false if an edge at least this high is known to join the two basins already. */
  boolean mayNeed(int basinA, int basinB, double height) {
    long pair = pair(basinA, basinB);
    int slot = slotOf(pair);
    return cachedPairs[slot] != pair || cachedHeights[slot] < height;
  }

  private static long pair(int basinA, int basinB) {
    return ((long) Math.max(basinA, basinB) << 32) | Math.min(basinA, basinB);
  }

  private static int slotOf(long pair) {
    return (int) ((pair * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - CACHE_BITS));
  }

  /** Adds the edges of a maximum spanning forest alone, for a skeleton that has to travel. */
  public void addForestTo(Skeleton skeleton) {
    emptyCache();
    keepForest();
    addTo(skeleton);
  }

  void addTo(Skeleton skeleton) {
    emptyCache();
    for (int i = 0; i < count; i++) {
      skeleton.join((int) (pairs[i] >>> 32), (int) pairs[i], heights[i]);
    }
  }

  private void emptyCache() {
    for (int slot = 0; slot < cachedPairs.length; slot++) {
      evict(slot);
      cachedPairs[slot] = 0;
    }
  }

  private void evict(int slot) {
    if (cachedPairs[slot] != 0) {
      if (count == pairs.length) {
        makeRoom();
      }
      pairs[count] = cachedPairs[slot];
      heights[count++] = cachedHeights[slot];
    }
  }

  private void makeRoom() {
    if (count < 4L * basinCount) {
      pairs = Arrays.copyOf(pairs, 2 * count);
      heights = Arrays.copyOf(heights, 2 * count);
    } else {
      keepForest();
    }
  }

  private void keepForest() {
    int[] rising = Sorting.risingOrder(Arrays.copyOf(heights, count));
    long[] allPairs = pairs.clone();
    double[] allHeights = heights.clone();
    UnionFind joined = new UnionFind(basinCount);
    count = 0;
    for (int i = rising.length - 1; i >= 0; i--) {
      long pair = allPairs[rising[i]];
      if (joined.union((int) (pair >>> 32), (int) pair)) {
        pairs[count] = pair;
        heights[count++] = allHeights[rising[i]];
      }
    }
  }
}
