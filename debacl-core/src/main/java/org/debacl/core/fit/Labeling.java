package org.debacl.core.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.debacl.api.spi.Selection;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.debacl.core.primitive.Lazy;
import org.debacl.core.primitive.Sorting;
import org.debacl.core.tree.Owners;

/** The clusters of the training rows. */
final class Labeling extends LabeledRows {
  private final Selection selection;
  private final int[] clusterOfNode;
  private final Lazy<int[]> ranks = new Lazy<>(this::rank);

  /** The selection's nodes are in the order of their cluster numbers. */
  Labeling(LevelSetTree tree, Selection selection, int[] labels) {
    super(tree, labels);
    this.selection = selection;
    this.clusterOfNode = Owners.of(tree, selection.nodes());
  }

  /** Numbers the picked nodes that have foreground rows, and labels those rows alone. */
  static Labeling foreground(LevelSetTree tree, Selection picked) {
    int[] owners = Owners.of(tree, picked.nodes());
    int[] labels = new int[tree.hasRows() ? (int) tree.rowCount() : 1];
    int[] sizes = new int[picked.nodes().size()];
    List<Integer> order = new ArrayList<>();
    for (int row = 0; row < labels.length; row++) {
      int node = tree.nodeIdOf(row);
      labels[row] = node >= 0 && tree.height(row) > picked.cut() ? owners[node] : NO_CLUSTER;
      if (labels[row] >= 0 && sizes[labels[row]]++ == 0) {
        order.add(labels[row]);
      }
    }
    order.sort((a, b) -> Integer.compare(sizes[b], sizes[a])); // stable, so ties stay by first row
    int[] numbers = new int[sizes.length];
    List<Node> nodes = new ArrayList<>();
    for (int owner : order) {
      numbers[owner] = nodes.size();
      nodes.add(picked.nodes().get(owner));
    }
    for (int row = 0; row < labels.length; row++) {
      labels[row] = labels[row] < 0 ? NO_CLUSTER : numbers[labels[row]];
    }
    return new Labeling(tree, Selection.of(nodes).above(picked.cut()), labels);
  }

  Selection selection() {
    return selection;
  }

  boolean hasBackground() {
    for (int label : labels) {
      if (label == NO_CLUSTER) {
        return true;
      }
    }
    return false;
  }

  /** Returns the cluster in whose foreground a row of this node and height lies, if any. */
  int foregroundCluster(int node, double height) {
    return node >= 0 && height > selection.cut() ? clusterOfNode[node] : NO_CLUSTER;
  }

  @Override
  public boolean isForeground(int row) {
    return foregroundCluster(tree.nodeIdOf(row), tree.height(row)) != NO_CLUSTER;
  }

  @Override
  public int nodeId(int row) {
    return tree.nodeIdOf(row);
  }

  @Override
  public double mass(int row) {
    return (double) ranks.get()[row] / labels.length;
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
