package org.debacl.core.search;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.debacl.core.index.BallTree;

/**
 * A leaf of the ball tree as a float32 panel around its own center, with a shortlist for each site.
 *
 * <p>A shortlist holds the sites with the least lower bounds on their half square. It is a max-heap
 * of longs, each a bound's bits above a site's number. Guard changes by locking the block.
 */
final class Block {
  /** The limit of a shortlist that is not full, above any half square. */
  static final float UNLIMITED = 0x1p110f;

  private static final long VACANT = entry(UNLIMITED, -1);

  final int node;
  final int firstSite;
  final int size;
  final int paddedSize;
  final float[] panel;

  /** Half of each site's squared length from the center. */
  final float[] halfNorms;

  /** The top bound of each shortlist. Limits only fall, so a stale read is merely cautious. */
  final float[] limits;

  /** The blocks that this one has been paired with. */
  final Set<Integer> partners = new HashSet<>();

  private final int capacity;
  private final long[] shortlists;

  Block(BallTree tree, int node, double scale, int capacity) {
    this.node = node;
    this.capacity = capacity;
    firstSite = tree.partition().start(node);
    size = tree.partition().end(node) - firstSite;
    int tile = tree.kernels().tileWidth();
    paddedSize = (size + tile - 1) / tile * tile;
    double[] center = tree.center(node);
    panel = new float[paddedSize * center.length];
    halfNorms = new float[paddedSize];
    limits = new float[paddedSize];
    shortlists = new long[size * capacity];
    for (int i = 0; i < size; i++) {
      halfNorms[i] =
          store(
              tree.space().coordinates(),
              firstSite + i,
              center,
              scale,
              startOf(i, tile, center.length),
              tile);
    }
    Arrays.fill(limits, 0, size, UNLIMITED);
    Arrays.fill(shortlists, VACANT);
  }

  /** Returns where in a panel a point's first coordinate is. The tile width is a power of two. */
  static int startOf(int index, int tile, int dimension) {
    return (index & -tile) * dimension + (index & (tile - 1));
  }

  private float store(
      double[] coordinates, int site, double[] center, double scale, int start, int tile) {
    double norm = 0;
    for (int axis = 0; axis < center.length; axis++) {
      float value = (float) ((coordinates[site * center.length + axis] - center[axis]) * scale);
      panel[start + axis * tile] = value;
      norm += (double) value * value;
    }
    return (float) (norm / 2);
  }

  private static long entry(float bound, int site) {
    int bits = Float.floatToRawIntBits(bound);
    return ((long) (bits & ~(bits >> 31)) << 32)
        | (site & 0xFFFFFFFFL); // a negative bound becomes 0
  }

  /** Puts a site on a shortlist in place of the top one, whose bound must be greater. */
  void admit(int index, int site, float bound) {
    long entry = entry(bound, site);
    int base = index * capacity;
    int slot = 0;
    // The capacity is odd, so every slot has two children or none.
    for (int child = 1; child < capacity; child = 2 * slot + 1) {
      child += (int) ((shortlists[base + child] - shortlists[base + child + 1]) >>> 63);
      long greater = shortlists[base + child];
      if (greater <= entry) {
        break;
      }
      shortlists[base + slot] = greater;
      slot = child;
    }
    shortlists[base + slot] = entry;
    limits[index] = Float.intBitsToFloat((int) (shortlists[base] >>> 32));
  }

  int capacity() {
    return capacity;
  }

  /** Returns a site on a shortlist, or -1 for a vacant slot. */
  int shortlisted(int index, int slot) {
    return (int) shortlists[index * capacity + slot];
  }

  float greatestLimit() {
    float greatest = 0;
    for (int i = 0; i < size; i++) {
      if (limits[i] > greatest) {
        greatest = limits[i];
      }
    }
    return greatest;
  }
}
