package org.debacl.sparkcli;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.debacl.api.internal.LabelCsv;
import org.debacl.api.model.Clustering;
import org.debacl.api.model.RowScores;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.debacl.spark.internal.labels.DriverState;
import org.debacl.spark.internal.labels.RowLabel;
import org.debacl.spark.internal.labels.RowLabeler;

/** The labels of a file that the command read itself, back in its memory. */
final class CollectedLabels implements Clustering, RowScores {
  private final DriverState state;
  private final int width;

  /** The {@link RowLabel#cells} of each row in turn, with 1 for true. */
  private final double[] cells;

  CollectedLabels(RowLabeler model, JavaRDD<double[]> rows, int rowCount, boolean withScores) {
    state = model.driverState();
    width = RowLabel.cellCount(withScores);
    DoubleBuffer all = DoubleBuffer.allocate(Math.multiplyExact(rowCount, width));
    model
        .label(rows, row -> row, withScores, (row, label) -> RowLabel.cells(label, withScores))
        .glom()
        .map(CollectedLabels::packed)
        .toLocalIterator()
        .forEachRemaining(all::put);
    cells = all.array();
  }

  private static double[] packed(List<Object[]> labels) {
    return labels.stream()
        .flatMap(Stream::of)
        .mapToDouble(
            cell ->
                cell instanceof Number number ? number.doubleValue() : cell.equals(true) ? 1 : 0)
        .toArray();
  }

  private double cell(int row, String column) {
    int at = LabelCsv.SCORED_COLUMNS.indexOf(column) - 1;
    return at < width ? cells[row * width + at] : 0;
  }

  @Override
  public Clustering clustering() {
    return this;
  }

  @Override
  public int rowCount() {
    return cells.length / width;
  }

  @Override
  public int[] labels() {
    return IntStream.range(0, rowCount()).map(this::cluster).toArray();
  }

  @Override
  public int cluster(int row) {
    return (int) cell(row, "cluster");
  }

  @Override
  public boolean isForeground(int row) {
    return cell(row, "foreground") != 0;
  }

  @Override
  public int nodeId(int row) {
    return (int) cell(row, "node");
  }

  @Override
  public double mass(int row) {
    return cell(row, "mass");
  }

  @Override
  public double strength(int row) {
    return cell(row, "strength");
  }

  @Override
  public int runnerUp(int row) {
    return (int) cell(row, "runner_up");
  }

  @Override
  public double outlier(int row) {
    return cell(row, "outlier");
  }

  @Override
  public LevelSetTree tree() {
    return state.tree();
  }

  @Override
  public List<Node> nodes() {
    return state.clusters().nodes();
  }
}
