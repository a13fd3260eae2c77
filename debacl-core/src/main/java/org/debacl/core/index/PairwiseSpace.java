package org.debacl.core.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.debacl.api.Execution;
import org.debacl.api.data.Curves;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Items;
import org.debacl.api.data.Points;
import org.debacl.api.internal.Sketcher;
import org.debacl.api.spi.Geometry;
import org.debacl.core.primitive.Bits;
import org.debacl.core.primitive.Loops;

/**
 * Rows that only their metric can compare.
 *
 * @param <R> the form in which the metric compares rows
 */
public final class PairwiseSpace<R> implements Space {
  final Geometry.Pairwise<R> metric;
  private final List<R> prepared;
  private final Dataset source;
  private final int[] sourceRows;

  private PairwiseSpace(
      Geometry.Pairwise<R> metric, List<R> prepared, Dataset source, int[] sourceRows) {
    this.metric = metric;
    this.prepared = prepared;
    this.source = source;
    this.sourceRows = sourceRows;
  }

  static <R> PairwiseSpace<R> of(Geometry.Pairwise<R> metric, Dataset data, Execution execution) {
    List<R> prepared =
        new ArrayList<>(Collections.nCopies(data.rowCount(), metric.prepare(data, 0)));
    Loops.overRanges(
        execution,
        data.rowCount(),
        256,
        (from, to) -> {
          for (int row = Math.max(1, from); row < to; row++) {
            prepared.set(row, metric.prepare(data, row));
          }
        });
    return new PairwiseSpace<>(
        metric, prepared, data, IntStream.range(0, data.rowCount()).toArray());
  }

  /** Returns whether the metric bounds its distances by sketches. */
  public boolean hasSketches() {
    return sketcher().isPresent();
  }

  @SuppressWarnings("unchecked") // a geometry sketches the rows that it prepares
  Optional<Sketcher<R>> sketcher() {
    return WrappedGeometry.unwrap(metric) instanceof Sketcher.Source<?> sketches
        ? ((Sketcher.Source<R>) sketches).sketcher()
        : Optional.empty();
  }

  R get(int position) {
    return prepared.get(position);
  }

  @Override
  public int size() {
    return sourceRows.length;
  }

  @Override
  public double distance(int a, int b) {
    return a == b ? 0 : metric.distance(get(a), get(b));
  }

  @Override
  @SuppressWarnings("unchecked") // spaces that came from one another share their metric
  public double distance(int row, Space others, int other) {
    return metric.distance(get(row), ((PairwiseSpace<R>) others).get(other));
  }

  /** See {@link Geometry.Pairwise#distance(Object, Object, double)}. */
  public double distance(int a, int b, double limit) {
    return metric.distance(get(a), get(b), limit);
  }

  /** See {@link Geometry.Pairwise#estimate}. */
  public double estimate(int a, int b) {
    return metric.estimate(get(a), get(b));
  }

  @Override
  public PairwiseSpace<R> select(int[] positions) {
    List<R> selected = new ArrayList<>(positions.length);
    int[] rows = new int[positions.length];
    for (int i = 0; i < positions.length; i++) {
      selected.add(get(positions[i]));
      rows[i] = sourceRows[positions[i]];
    }
    return new PairwiseSpace<>(metric, selected, source, rows);
  }

  @Override
  public PairwiseSpace<R> prepare(Dataset data, Execution execution) {
    return of(metric, data, execution);
  }

  @Override
  public long hash(int position) {
    int row = sourceRows[position];
    if (source instanceof Points points) {
      long hash = 0;
      for (int column = 0; column < points.columnCount(); column++) {
        hash = Bits.mix(hash + Double.doubleToRawLongBits(points.get(row, column)));
      }
      return hash;
    }
    return Bits.mix(object(row).hashCode());
  }

  @Override
  public boolean areEqual(int a, int b) {
    return source instanceof Points points
        ? Arrays.equals(points.row(sourceRows[a]), points.row(sourceRows[b]))
        : object(sourceRows[a]).equals(object(sourceRows[b]));
  }

  private Object object(int row) {
    return source instanceof Curves curves ? curves.get(row) : ((Items<?>) source).get(row);
  }
}
