package org.debacl.io.dataset;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.debacl.api.format.OutputColumn;
import org.debacl.io.table.CellKind;
import org.debacl.io.table.Column;
import org.debacl.io.table.Names;
import org.debacl.io.table.Table;
import org.debacl.io.text.number.Booleans;
import org.debacl.io.text.number.CellParser;
import org.debacl.io.text.number.VectorText;
import org.jspecify.annotations.Nullable;

/** Gives a file's own columns the types that lose nothing of them, for formats that have types. */
public final class TypedColumns {
  private static final Pattern WHOLE = Pattern.compile("0|-?[1-9]\\d{0,18}");
  private static final Pattern CODE = Pattern.compile("0\\d+|-?\\d{16,}");

  private TypedColumns() {}

  public static OutputColumn of(Table table, Column column) {
    String name = column.name();
    if (column.numbers() > 0
        && column.texts() == 0
        && !column.has(CellKind.WITH_UNIT)
        && !table.isText(column)) {
      double[] values = table.values(List.of(column));
      IntPredicate isMissing = row -> Double.isNaN(values[row]);
      if (holdsFor(table, isMissing.or(row -> isLong(table.cell(row, column))))) {
        return new OutputColumn(
            name,
            OutputColumn.Type.LONG,
            row -> isMissing.test(row) ? null : Long.valueOf(table.cell(row, column)));
      }
      if (holdsFor(
          table,
          row ->
              values[row] != Math.rint(values[row])
                  || !CODE.matcher(table.cell(row, column)).matches())) {
        return new OutputColumn(
            name, OutputColumn.Type.DOUBLE, row -> isMissing.test(row) ? null : values[row]);
      }
    }
    IntFunction<@Nullable String> text =
        row -> Optional.of(table.cell(row, column)).filter(cell -> !cell.isEmpty()).orElse(null);
    IntPredicate isEmpty = row -> table.vector(row, column) == null && text.apply(row) == null;
    CellParser parser = new CellParser(List.of());
    IntFunction<double @Nullable []> vector =
        row -> {
          double[] stored = table.vector(row, column);
          return stored != null || !VectorText.isVector(table.cell(row, column), parser)
              ? stored
              : VectorText.parse(table.cell(row, column), parser);
        };
    if (column.texts() > 0 && holdsFor(table, isEmpty.or(row -> vector.apply(row) != null))) {
      return new OutputColumn(name, OutputColumn.Type.VECTOR, vector::apply);
    }
    if (column.texts() > 0
        && holdsFor(
            table,
            isEmpty.or(
                row -> List.of("true", "false").contains(Names.fold(table.cell(row, column)))))) {
      return new OutputColumn(
          name,
          OutputColumn.Type.BOOLEAN,
          row -> isEmpty.test(row) ? null : Booleans.parse(table.cell(row, column)) == 1);
    }
    return new OutputColumn(name, OutputColumn.Type.TEXT, text::apply);
  }

  private static boolean holdsFor(Table table, IntPredicate condition) {
    return IntStream.range(0, table.rowCount()).allMatch(condition);
  }

  private static boolean isLong(String cell) {
    return WHOLE.matcher(cell).matches() && new BigInteger(cell).bitLength() < Long.SIZE;
  }
}
