package org.debacl.api.data;

import java.util.List;
import java.util.stream.IntStream;
import org.debacl.api.InvalidDataException;

/** Polylines of one dimension and any lengths; each row is a curve. */
public final class Curves extends Dataset {
  private final List<Curve> curves;
  private final List<String> ids;
  private final List<String> columnNames;

  private Curves(List<Curve> curves, List<String> ids, List<String> columnNames, RowExtras extras) {
    super(curves.size(), extras);
    this.curves = curves;
    this.ids = ids;
    this.columnNames = columnNames;
  }

  /** Gathers curves whose ids are their positions. */
  public static Curves of(List<Curve> curves) {
    return of(curves, IntStream.range(0, curves.size()).mapToObj(Integer::toString).toList());
  }

  /**
   * Gathers curves with the ids by which messages name them.
   *
   * @throws InvalidDataException if there are none or their dimensions differ
   */
  public static Curves of(List<Curve> curves, List<String> ids) {
    List<Curve> copy = List.copyOf(curves);
    if (ids.size() != copy.size()) {
      throw new InvalidDataException(
          ids.size() + " ids were given for " + copy.size() + " curves. Give one for each.");
    }
    for (int row = 1; row < copy.size(); row++) {
      if (copy.get(row).dimension() != copy.get(0).dimension()) {
        throw new InvalidDataException(
            "Curve '"
                + ids.get(row)
                + "' has "
                + copy.get(row).dimension()
                + " dimensions, but curve '"
                + ids.get(0)
                + "' has "
                + copy.get(0).dimension()
                + ". Give all curves the same.");
      }
    }
    return new Curves(copy, List.copyOf(ids), List.of(), RowExtras.NONE);
  }

  /** Returns a copy with these names for the coordinates, one for each dimension. */
  public Curves withColumnNames(List<String> names) {
    if (names.size() != dimension()) {
      throw new InvalidDataException(
          names.size()
              + " column names were given for "
              + dimension()
              + " dimensions. Give one for each.");
    }
    return new Curves(curves, ids, List.copyOf(names), extras);
  }

  @Override
  public Curves withAttribute(String name, double[] values) {
    return new Curves(curves, ids, columnNames, extras.withAttribute(name, values, rowCount()));
  }

  @Override
  public Curves withLeftOutRows(int... sourceRows) {
    return new Curves(curves, ids, columnNames, extras.withLeftOutRows(sourceRows, rowCount()));
  }

  @Override
  public Curves withMetadata(String key, String value) {
    return new Curves(curves, ids, columnNames, extras.withMetadata(key, value));
  }

  @Override
  public Curves withWeights(double[] weights) {
    return new Curves(curves, ids, columnNames, extras.withWeights(weights, this));
  }

  @Override
  public Curves select(int... rows) {
    RowExtras picked = extras.select(rows, this);
    return new Curves(
        IntStream.of(rows).mapToObj(curves::get).toList(),
        IntStream.of(rows).mapToObj(ids::get).toList(),
        columnNames,
        picked);
  }

  /** Returns one curve. */
  public Curve get(int row) {
    return curves.get(row);
  }

  /** Returns the id of each curve. */
  public List<String> ids() {
    return ids;
  }

  /** Returns the number of coordinates of each vertex. */
  public int dimension() {
    return curves.get(0).dimension();
  }

  /** Returns the names of the coordinates, or an empty list if they have none. */
  public List<String> columnNames() {
    return columnNames;
  }
}
