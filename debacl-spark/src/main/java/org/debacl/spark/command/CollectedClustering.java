package org.debacl.spark.command;

import java.nio.DoubleBuffer;
import java.util.Iterator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.spark.api.java.JavaRDD;
import org.debacl.api.model.Clustering;
import org.debacl.api.tree.Node;
import org.debacl.core.fit.LabeledRows;
import org.debacl.spark.internal.DistributedModel;
import org.debacl.spark.internal.Label;
import org.debacl.spark.internal.Outline;

/** The labels of a file that the command read itself, back in its memory. */
final class CollectedClustering extends LabeledRows {
  private final Outline outline;
  private final boolean[] foreground;
  private final int[] nodes;
  private final double[] masses;

  private CollectedClustering(Outline outline) {
    super(outline.tree(), new int[Math.toIntExact(outline.tree().rowCount())]);
    this.outline = outline;
    foreground = new boolean[labels.length];
    nodes = new int[labels.length];
    masses = new double[labels.length];
  }

  static Clustering of(DistributedModel model, JavaRDD<double[]> rows) {
    CollectedClustering all = new CollectedClustering(model.outline());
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

  private static double[] packed(List<Label> labels) {
    DoubleStream.Builder cells = DoubleStream.builder();
    for (Label label : labels) {
      cells
          .add(label.cluster())
          .add(label.foreground() ? 1 : 0)
          .add(label.node())
          .add(label.mass());
    }
    return cells.build().toArray();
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
    return outline.clusters().nodes();
  }
}
