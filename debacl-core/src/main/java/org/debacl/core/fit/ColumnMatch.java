package org.debacl.core.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.debacl.api.InvalidDataException;
import org.debacl.api.data.Curve;
import org.debacl.api.data.Curves;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;

/** Gives new rows the training rows' columns: by name where both have names, else by position. */
final class ColumnMatch {
  private ColumnMatch() {}

  /** Takes rows of the same kind as the training rows. Attributes may be lost. */
  static Dataset lineUp(Dataset rows, Dataset training) {
    if (rows instanceof Points points && training instanceof Points model) {
      List<String> names = model.columnNames();
      int[] sources =
          sources(points.columnNames(), points.columnCount(), names, model.columnCount());
      Points matched =
          isIdentity(sources, points.columnCount())
              ? points
              : Points.wrap(pick(points.values(), points.columnCount(), sources), sources.length);
      return names.isEmpty() ? matched : matched.withColumnNames(names);
    }
    if (rows instanceof Curves curves && training instanceof Curves model) {
      List<String> names = model.columnNames();
      int[] sources = sources(curves.columnNames(), curves.dimension(), names, model.dimension());
      Curves matched =
          isIdentity(sources, curves.dimension())
              ? curves
              : Curves.of(
                  IntStream.range(0, curves.rowCount())
                      .mapToObj(row -> pick(curves.get(row), sources))
                      .toList(),
                  curves.ids());
      return names.isEmpty() ? matched : matched.withColumnNames(names);
    }
    return rows;
  }

  /** Returns where among the given columns each wanted one is. */
  private static int[] sources(
      List<String> given, int givenCount, List<String> wanted, int wantedCount) {
    if (wanted.isEmpty() || given.isEmpty() || wanted.equals(given)) {
      if (givenCount != wantedCount) {
        throw new InvalidDataException(
            "The new rows have "
                + givenCount
                + " columns, but the model has "
                + wantedCount
                + ". Give the same columns.");
      }
      return IntStream.range(0, wantedCount).toArray();
    }
    int[] sources = new int[wantedCount];
    for (int column = 0; column < wantedCount; column++) {
      sources[column] = given.indexOf(wanted.get(column));
      if (sources[column] < 0) {
        throw new InvalidDataException(
            "The new rows lack the model's column '"
                + wanted.get(column)
                + "'. Add it, or rename the one that holds it.");
      }
    }
    return sources;
  }

  private static boolean isIdentity(int[] sources, int width) {
    return Arrays.equals(sources, IntStream.range(0, width).toArray());
  }

  private static Curve pick(Curve curve, int[] sources) {
    Curve picked = Curve.of(pick(curve.coordinates(), curve.dimension(), sources), sources.length);
    return curve.times().map(picked::withTimes).orElse(picked);
  }

  private static double[] pick(double[] values, int width, int[] sources) {
    double[] picked = new double[Math.multiplyExact(values.length / width, sources.length)];
    Arrays.setAll(
        picked, cell -> values[cell / sources.length * width + sources[cell % sources.length]]);
    return picked;
  }
}
