package org.debacl.core.tree;

import org.debacl.api.model.Clustering;
import org.debacl.api.tree.LevelSetTree;

/** What all clusterings share: a tree, and a label for each row. */
public abstract class LabeledRows implements Clustering {
  /** The tree that the rows are placed in. */
  protected final LevelSetTree tree;

  /** Each row's cluster. */
  protected final int[] labels;

  /** Adopts the labels, which a subclass may still fill in. */
  protected LabeledRows(LevelSetTree tree, int[] labels) {
    this.tree = tree;
    this.labels = labels;
  }

  /** Returns a row's height. */
  public abstract double height(int row);

  @Override
  public int rowCount() {
    return labels.length;
  }

  @Override
  public int[] labels() {
    return labels.clone();
  }

  @Override
  public int cluster(int row) {
    return labels[row];
  }

  @Override
  public LevelSetTree tree() {
    return tree;
  }

  @Override
  public String toString() {
    return clusterCount()
        + (clusterCount() == 1 ? " cluster of " : " clusters of ")
        + rowCount()
        + " rows";
  }
}
