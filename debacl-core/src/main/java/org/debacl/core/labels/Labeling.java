package org.debacl.core.labels;

import java.util.Arrays;
import java.util.List;
import org.debacl.api.spi.Selection;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.debacl.core.primitive.Lazy;
import org.debacl.core.primitive.Sorting;
import org.debacl.core.shared.Foreground;
import org.debacl.core.tree.LabeledRows;

/** The clusters of the training rows. */
public final class Labeling extends LabeledRows {
  private final Selection selection;
  private final Foreground foreground;
  private final Lazy<int[]> ranks = new Lazy<>(this::rank);

  /** The selection's nodes are in the order of their cluster numbers. */
  public Labeling(LevelSetTree tree, Selection selection, int[] labels) {
    super(tree, labels);
    this.selection = selection;
    this.foreground = new Foreground(tree, selection);
  }

  /** Numbers the picked nodes that have foreground rows, and labels those rows alone. */
  public static Labeling foreground(LevelSetTree tree, Selection picked) {
    int[] labels = new int[tree.hasRows() ? (int) tree.rowCount() : 1];
    double[] sizes = new double[picked.nodes().size()];
    long[] firstRows = new long[sizes.length];
    Foreground unnumbered = new Foreground(tree, picked);
    for (int row = 0; row < labels.length; row++) {
      labels[row] = unnumbered.clusterOf(tree.nodeIdOf(row), tree.height(row));
      if (labels[row] >= 0) {
        firstRows[labels[row]] = sizes[labels[row]] == 0 ? row : firstRows[labels[row]];
        sizes[labels[row]] += tree.weight(row);
      }
    }
    Labeling labeling = new Labeling(tree, Foreground.numbered(picked, sizes, firstRows), labels);
    int[] numbers =
        picked.nodes().stream()
            .mapToInt(node -> labeling.foreground.clusterOf(node.id(), Double.POSITIVE_INFINITY))
            .toArray();
    for (int row = 0; row < labels.length; row++) {
      labels[row] = labels[row] < 0 ? NO_CLUSTER : numbers[labels[row]];
    }
    return labeling;
  }

  public Selection selection() {
    return selection;
  }

  public boolean hasBackground() {
    for (int label : labels) {
      if (label == NO_CLUSTER) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean isForeground(int row) {
    return foreground.clusterOf(tree.nodeIdOf(row), tree.height(row)) != NO_CLUSTER;
  }

  @Override
  public double height(int row) {
    return tree.height(row);
  }

  @Override
  public int nodeId(int row) {
    return tree.nodeIdOf(row);
  }

  @Override
  public double mass(int row) {
    return tree.ranks().isWeighted()
        ? tree.massAt(tree.height(row))
        : (double) ranks.get()[row] / labels.length;
  }

  /** Counts the rows at or below each row, for all at once: a search for each would be slower. */
  private int[] rank() {
    double[] heights = new double[labels.length];
    Arrays.setAll(heights, tree::height);
    int[] rising = Sorting.risingOrder(heights);
    int[] counts = new int[heights.length];
    int count = heights.length;
    for (int i = heights.length - 1; i >= 0; i--) {
      count = heights[rising[i]] == heights[rising[count - 1]] ? count : i + 1;
      counts[rising[i]] = count;
    }
    return counts;
  }

  @Override
  public List<Node> nodes() {
    return selection.nodes();
  }
}
