package org.debacl.core.labels;

import java.util.List;
import org.debacl.api.tree.Node;
import org.debacl.core.shared.Placement;
import org.debacl.core.tree.LabeledRows;

/** New rows placed in a tree. It is filled in before anyone sees it. */
final class Prediction extends LabeledRows {
  private final Labeling training;
  private final int[] nodes;
  private final double[] heights;
  private final boolean[] foreground;

  Prediction(Labeling training, int rowCount) {
    super(training.tree(), new int[rowCount]);
    this.training = training;
    nodes = new int[rowCount];
    heights = new double[rowCount];
    foreground = new boolean[rowCount];
  }

  void set(int row, Placement.Place place) {
    heights[row] = place.height();
    nodes[row] = place.node();
    labels[row] = place.cluster();
    foreground[row] = place.isForeground();
  }

  @Override
  public boolean isForeground(int row) {
    return foreground[row];
  }

  @Override
  public double height(int row) {
    return heights[row];
  }

  @Override
  public int nodeId(int row) {
    return nodes[row];
  }

  @Override
  public double mass(int row) {
    return tree.massAt(heights[row]);
  }

  @Override
  public List<Node> nodes() {
    return training.nodes();
  }
}
