package org.debacl.core.search;

import java.util.HashSet;
import java.util.Set;
import org.debacl.core.index.BallTree;

/** A leaf of the ball tree as a float32 panel around its own center. Lock it to change it. */
final class Block {
  final int node;
  final int firstSite;
  final int size;
  final int paddedSize;
  final float[] panel;

  /** Half of each site's squared length from the center. */
  final float[] halfNorms;

  final Shortlists shortlists;

  /** The blocks that this one has been paired with. */
  final Set<Integer> partners = new HashSet<>();

  Block(BallTree tree, int node, double scale, int wanted) {
    this.node = node;
    firstSite = tree.partition().start(node);
    size = tree.partition().end(node) - firstSite;
    int tile = tree.kernels().tileWidth();
    paddedSize = (size + tile - 1) / tile * tile;
    double[] center = tree.center(node);
    panel = new float[paddedSize * center.length];
    halfNorms = new float[paddedSize];
    shortlists = new Shortlists(size, paddedSize, wanted);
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
}
