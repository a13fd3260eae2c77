package org.debacl.sparkcli;

import java.nio.DoubleBuffer;
import java.util.Iterator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.spark.api.java.JavaRDD;
import org.debacl.api.model.Clustering;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.debacl.spark.internal.labels.DistributedModel;
import org.debacl.spark.internal.labels.DriverState;
import org.debacl.spark.internal.labels.RowLabel;

/** The labels of a file that the command read itself, back in its memory. */
final class CollectedClustering implements Clustering {
  private final DriverState state;
  private final int[] labels;
  private final boolean[] foreground;
  private final int[] nodes;
  private final double[] masses;

  private CollectedClustering(DriverState state) {
    labels = new int[Math.toIntExact(state.tree().rowCount())];
    this.state = state;
    foreground = new boolean[labels.length];
    nodes = new int[labels.length];
    masses = new double[labels.length];
  }

  static Clustering of(DistributedModel model, JavaRDD<double[]> rows) {
    CollectedClustering all = new CollectedClustering(model.driverState());
    Iterator<double[]> partitions =
        model
            .label(rows, row -> row, (row, label) -> label.orElseThrow())
            .glom()
            .map(CollectedClustering::packed)
            .toLocalIterator();
    int row = 0;
    while (partitions.hasNext()) {
      DoubleBuffer cells = DoubleBuffer.wrap(partitions.next());
      for (; cells.hasRemaining(); row++) {
        all.labels[row] = (int) cells.get();
        all.foreground[row] = cells.get() != 0;
        all.nodes[row] = (int) cells.get();
        all.masses[row] = cells.get();
      }
    }
    return all;
  }

  private static double[] packed(List<RowLabel> labels) {
    DoubleStream.Builder cells = DoubleStream.builder();
    for (RowLabel label : labels) {
      cells
          .add(label.cluster())
          .add(label.foreground() ? 1 : 0)
          .add(label.node())
          .add(label.mass());
    }
    return cells.build().toArray();
  }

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
    return state.tree();
  }

  @Override
  public boolean isForeground(int row) {
    return foreground[row];
  }

  @Override
  public int nodeId(int row) {
    return nodes[row];
  }

  @Override
  public double mass(int row) {
    return masses[row];
  }

  @Override
  public List<Node> nodes() {
    return state.clusters().nodes();
  }
}
