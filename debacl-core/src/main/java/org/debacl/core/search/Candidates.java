package org.debacl.core.search;

import java.util.Arrays;
import org.debacl.core.primitive.Bits;
import org.debacl.core.primitive.Sorting;

/** One query's possible neighbors, each with a key: its distance, or the square of it. */
final class Candidates {
  private static final int BUCKETS = 32;

  private final int[] weights;
  private final int[] bucketWeights = new int[BUCKETS + 1];
  private double[] keys = new double[64];
  private int[] sites = new int[64];
  private int[] buckets = new int[64];
  private double[] scratch = new double[64];
  private int count;

  Candidates(int[] weights) {
    this.weights = weights;
  }

  int count() {
    return count;
  }

  int site(int index) {
    return sites[index];
  }

  double key(int index) {
    return keys[index];
  }

  /** The sites, of which the first {@link #count} are valid. */
  int[] sites() {
    return sites;
  }

  void clear() {
    count = 0;
  }

  void add(int site, double key) {
    reserve(1);
    sites[count] = site;
    keys[count++] = key;
  }

  /** Adds those of the sites from {@code firstSite} on whose finite key is within the limit. */
  void addWithin(int firstSite, double[] siteKeys, int siteCount, double limit) {
    reserve(siteCount);
    int kept = count;
    for (int i = 0; i < siteCount; i++) {
      kept = keepIfWithin(kept, firstSite + i, siteKeys[i], limit);
    }
    count = kept;
  }

  /** As {@link #addWithin}, measuring points in the plane on the way: the commonest case. */
  void addWithinCircle(double[][] columns, int from, int to, double[] center, double limit) {
    reserve(to - from);
    double[] xs = columns[0];
    double[] ys = columns[1];
    double x = center[0];
    double y = center[1];
    int kept = count;
    for (int site = from; site < to; site++) {
      double dx = xs[site] - x;
      double dy = ys[site] - y;
      kept = keepIfWithin(kept, site, dx * dx + dy * dy, limit);
    }
    count = kept;
  }

  /** As {@link #addWithinCircle}, in three dimensions. */
  void addWithinSphere(double[][] columns, int from, int to, double[] center, double limit) {
    reserve(to - from);
    double[] xs = columns[0];
    double[] ys = columns[1];
    double[] zs = columns[2];
    double x = center[0];
    double y = center[1];
    double z = center[2];
    int kept = count;
    for (int site = from; site < to; site++) {
      double dx = xs[site] - x;
      double dy = ys[site] - y;
      double dz = zs[site] - z;
      kept = keepIfWithin(kept, site, dx * dx + dy * dy + dz * dz, limit);
    }
    count = kept;
  }

  /** Always writes, and moves on only for a keeper, which leaves no branch to mispredict. */
  private int keepIfWithin(int at, int site, double key, double limit) {
    keys[at] = key;
    sites[at] = site;
    return at + 1 - Bits.isLess(limit, key);
  }

  /** Drops the candidates whose key exceeds a finite limit. */
  void keepWithin(double limit) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      kept = keepIfWithin(kept, sites[i], keys[i], limit);
    }
    count = kept;
  }

  /**
   * Returns the key of the k-th nearest row, or infinity if the candidates stand for fewer rows.
   *
   * @param ceiling a number that no key exceeds; the tighter it is, the quicker
   */
  double kthKey(int k, double ceiling) {
    // A histogram narrows the choice to a few keys without the mispredictions of quickselect.
    double scale = BUCKETS / ceiling < Double.MAX_VALUE ? BUCKETS / ceiling : 0;
    Arrays.fill(bucketWeights, 0);
    for (int i = 0; i < count; i++) {
      buckets[i] = (int) (keys[i] * scale);
      bucketWeights[buckets[i]] += weights[sites[i]];
    }
    int bucket = 0;
    int wanted = k;
    while (bucket <= BUCKETS && bucketWeights[bucket] < wanted) {
      wanted -= bucketWeights[bucket++];
    }
    if (bucket > BUCKETS) {
      return Double.POSITIVE_INFINITY;
    }
    int inBucket = 0;
    for (int i = 0; i < count; i++) {
      scratch[inBucket] = keys[i];
      inBucket += ((buckets[i] ^ bucket) - 1) >>> 31;
    }
    return inBucket == bucketWeights[bucket]
        ? Sorting.select(scratch, inBucket, wanted - 1)
        : kthAmongCopies(k, inBucket);
  }

  /** Finds by bisection the least of the keys in scratch that has k rows within it. */
  private double kthAmongCopies(int k, int choices) {
    Arrays.sort(scratch, 0, choices);
    int low = 0;
    int high = choices - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      int rows = 0;
      for (int i = 0; i < count; i++) {
        rows += keys[i] <= scratch[middle] ? weights[sites[i]] : 0;
      }
      if (rows >= k) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return scratch[low];
  }

  private void reserve(int more) {
    if (count + more >= keys.length) {
      int capacity = 2 * (count + more);
      keys = Arrays.copyOf(keys, capacity);
      sites = Arrays.copyOf(sites, capacity);
      buckets = new int[capacity];
      scratch = new double[capacity];
    }
  }
}
