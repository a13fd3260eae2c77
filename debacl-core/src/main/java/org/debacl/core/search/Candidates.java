package org.debacl.core.search;

import java.util.Arrays;
import org.debacl.api.internal.Weights;
import org.debacl.core.kernel.Norm;
import org.debacl.core.primitive.Bits;
import org.debacl.core.primitive.Sorting;

/** One query's possible neighbors, each with a key: its distance, or the square of it. */
final class Candidates {
  private static final int BUCKETS = 32;

  private final Weights weights;
  private final int[] bucketSizes = new int[BUCKETS + 1];
  private final double[] bucketWeights = new double[BUCKETS + 1];
  private double[] keys = new double[64];
  private int[] sites = new int[64];
  private int[] buckets = new int[64];
  private double[] scratch = new double[64];
  private int count;

  Candidates(Weights weights) {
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

  void copyKeys(double[] out, int at) {
    System.arraycopy(keys, 0, out, at, count);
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

  /** As {@link #addWithinCircle}, under any norm. */
  void addWithinInPlane(
      Norm norm, double[][] columns, int from, int to, double[] center, double limit) {
    reserve(to - from);
    double[] xs = columns[0];
    double[] ys = columns[1];
    int kept = count;
    for (int site = from; site < to; site++) {
      double key = norm.add(norm.ofGap(xs[site] - center[0]), ys[site] - center[1]);
      kept = keepIfWithin(kept, site, key, limit);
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
   * Returns the least key that has a weight of k within it, or infinity if there is none.
   *
   * @param ceiling a number that no key exceeds; the tighter it is, the quicker
   */
  double kthKey(int k, double ceiling) {
    // A histogram narrows the choice to a few keys without the mispredictions of quickselect.
    double scale = BUCKETS / ceiling < Double.MAX_VALUE ? BUCKETS / ceiling : 0;
    if (!weights.areOnes()) {
      return kthByWeight(k, scale);
    }
    Arrays.fill(bucketSizes, 0);
    for (int i = 0; i < count; i++) {
      buckets[i] = (int) (keys[i] * scale);
      bucketSizes[buckets[i]]++;
    }
    int bucket = 0;
    int wanted = k;
    while (bucket <= BUCKETS && bucketSizes[bucket] < wanted) {
      wanted -= bucketSizes[bucket++];
    }
    return bucket > BUCKETS
        ? Double.POSITIVE_INFINITY
        : Sorting.select(scratch, keysToScratch(bucket), wanted - 1);
  }

  private double kthByWeight(int k, double scale) {
    Arrays.fill(bucketWeights, 0);
    for (int i = 0; i < count; i++) {
      buckets[i] = (int) (keys[i] * scale);
      bucketWeights[buckets[i]] += weights.get(sites[i]);
    }
    int bucket = 0;
    for (double held = 0; bucket <= BUCKETS && held + bucketWeights[bucket] < k; ) {
      held += bucketWeights[bucket++];
    }
    if (bucket > BUCKETS) {
      return Double.POSITIVE_INFINITY;
    }
    int high = keysToScratch(bucket) - 1;
    Arrays.sort(scratch, 0, high + 1);
    int low = 0;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (weightWithin(scratch[middle]) >= k) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return scratch[low];
  }

  /** Copies the keys of one bucket, and returns how many there are. */
  private int keysToScratch(int bucket) {
    int inBucket = 0;
    for (int i = 0; i < count; i++) {
      scratch[inBucket] = keys[i];
      inBucket += ((buckets[i] ^ bucket) - 1) >>> 31;
    }
    return inBucket;
  }

  private double weightWithin(double limit) {
    double within = 0;
    for (int i = 0; i < count; i++) {
      within += keys[i] <= limit ? weights.get(sites[i]) : 0;
    }
    return within;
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
