package org.debacl.io.dataset;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.debacl.api.InvalidDataException;
import org.debacl.api.data.Curve;
import org.debacl.api.data.Curves;
import org.debacl.io.table.Column;
import org.debacl.io.table.Names;
import org.debacl.io.table.Notes;
import org.debacl.io.table.Table;

/** The lines of a long-form table, gathered into curves in the order that their ids first occur. */
final class CurveGroups {
  /** The curve of each line; -1 for a line with neither an id nor a vertex. */
  final int[] curveOfLine;

  private final Table table;
  private final List<String> ids = new ArrayList<>();
  private final int[][] linesOfCurve;

  CurveGroups(Table table, List<Column> idColumns, BitSet incomplete) {
    this.table = table;
    curveOfLine = new int[table.rowCount()];
    Map<String, Integer> curveOfId = new HashMap<>();
    int[] sizes = new int[table.rowCount()];
    String previousCell = "";
    String id = "";
    for (int line = 0; line < curveOfLine.length; line++) {
      String cell = idOf(table, idColumns, line);
      if (!cell.equals(previousCell)) {
        id = Normalizer.normalize(Names.tidy(cell), Normalizer.Form.NFC);
        previousCell = cell;
      }
      if (id.isEmpty() && !incomplete.get(line)) {
        int at = line;
        Column idColumn =
            idColumns.stream()
                .filter(column -> Names.tidy(table.cell(at, column)).isEmpty())
                .findFirst()
                .orElseThrow();
        throw new InvalidDataException(
            table.describe(line, idColumn) + ". Give every vertex the id of its curve.");
      }
      if (!id.isEmpty() && curveOfId.putIfAbsent(id, ids.size()) == null) {
        ids.add(id);
      }
      curveOfLine[line] = curveOfId.getOrDefault(id, -1);
      if (!incomplete.get(line)) {
        sizes[curveOfLine[line]]++;
      }
    }
    linesOfCurve = new int[ids.size()][];
    Arrays.setAll(linesOfCurve, curve -> new int[sizes[curve]]);
    for (int line = curveOfLine.length - 1; line >= 0; line--) {
      if (!incomplete.get(line)) {
        linesOfCurve[curveOfLine[line]][--sizes[curveOfLine[line]]] = line;
      }
    }
  }

  /** Joins the cells of an id with slashes. It is empty if one of them is. */
  static String idOf(Table table, List<Column> idColumns, int line) {
    if (idColumns.size() == 1) {
      return table.cell(line, idColumns.get(0));
    }
    // Escaping keeps (a/b, c) apart from (a, b/c).
    List<String> parts =
        idColumns.stream()
            .map(
                column ->
                    Names.tidy(table.cell(line, column)).replace("\\", "\\\\").replace("/", "\\/"))
            .toList();
    return parts.contains("") ? "" : String.join("/", parts);
  }

  Curves toCurves(ColumnChoice choice, Notes notes) {
    int[] kept =
        IntStream.range(0, ids.size()).filter(curve -> linesOfCurve[curve].length > 0).toArray();
    int[] empty =
        IntStream.range(0, ids.size()).filter(curve -> linesOfCurve[curve].length == 0).toArray();
    if (empty.length > 0) {
      notes.warn(
          "Left out "
              + Names.count(empty.length, "curve")
              + " without a complete vertex: "
              + Names.list(idsOf(empty))
              + ".");
    }
    double[] times =
        choice.curveTime == null ? new double[0] : table.values(List.of(choice.curveTime));
    if (times.length > 0) {
      sortByTime(times, notes);
    }
    int dimension = choice.coordinates.size();
    double[] values = table.values(choice.coordinates);
    List<Curve> curves = new ArrayList<>();
    for (int curve : kept) {
      Curve vertices = Curve.of(pick(values, dimension, linesOfCurve[curve]), dimension);
      curves.add(
          times.length == 0 ? vertices : vertices.withTimes(pick(times, 1, linesOfCurve[curve])));
    }
    if (choice.isAutomatic) {
      SuspectColumns.warnOfTime(choice.coordinates, notes);
    }
    Curves data = Curves.of(curves, idsOf(kept)).withLeftOutRows(empty);
    for (Map.Entry<String, Column> attribute : choice.attributes.entrySet()) {
      data = data.withAttribute(attribute.getKey(), valuePerCurve(attribute.getValue(), kept));
    }
    if (choice.weights != null) {
      data = data.withWeights(valuePerCurve(choice.weights, kept));
    }
    return choice.names.isEmpty() ? data : data.withColumnNames(choice.names);
  }

  private void sortByTime(double[] times, Notes notes) {
    List<String> unsorted = new ArrayList<>();
    for (int curve = 0; curve < linesOfCurve.length; curve++) {
      int[] lines = linesOfCurve[curve];
      if (IntStream.range(1, lines.length).anyMatch(i -> times[lines[i]] < times[lines[i - 1]])) {
        unsorted.add(ids.get(curve));
        linesOfCurve[curve] =
            Arrays.stream(lines)
                .boxed()
                .sorted(Comparator.comparingDouble(line -> times[line]))
                .mapToInt(Integer::intValue)
                .toArray();
      }
    }
    if (!unsorted.isEmpty()) {
      notes.warn(
          "Sorted the vertices of "
              + Names.count(unsorted.size(), "curve")
              + " by time: "
              + Names.list(unsorted)
              + ". Check that no two curves share an id.");
    }
  }

  private double[] valuePerCurve(Column column, int[] kept) {
    double[] values = table.values(List.of(column));
    double[] perCurve = new double[kept.length];
    for (int row = 0; row < kept.length; row++) {
      int[] lines = linesOfCurve[kept[row]];
      perCurve[row] = values[lines[0]];
      for (int line : lines) {
        if (values[line] != perCurve[row]) {
          throw new InvalidDataException(
              "%s, but curve %s began with another value. Give all lines of a curve the same."
                  .formatted(table.describe(line, column), Names.quote(ids.get(kept[row]))));
        }
      }
    }
    return perCurve;
  }

  private List<String> idsOf(int[] curves) {
    return Arrays.stream(curves).mapToObj(ids::get).toList();
  }

  private static double[] pick(double[] values, int width, int[] lines) {
    double[] picked = new double[lines.length * width];
    for (int i = 0; i < lines.length; i++) {
      System.arraycopy(values, lines[i] * width, picked, i * width, width);
    }
    return picked;
  }
}
