package org.debacl.io.dataset;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.debacl.api.InvalidDataException;
import org.debacl.api.data.Dataset;
import org.debacl.api.model.Variable;
import org.debacl.io.table.CellKind;
import org.debacl.io.table.Column;
import org.debacl.io.table.Names;
import org.debacl.io.table.ReadOptions;
import org.debacl.io.table.Table;
import org.debacl.io.text.number.CellParser;

/** Makes variables of the columns that are no coordinates, and tells labels from names. */
public final class OtherColumns {
  /** Whole numbers with at most this many values are codes rather than measurements. */
  private static final int MOST_CODES = 12;

  private final Table table;
  private final CellParser parser;
  private final int[] lines;

  /** Takes the line of the table that stands for each row of the data. */
  public OtherColumns(Table table, ReadOptions options, int[] lines) {
    this.table = table;
    this.parser = new CellParser(options.missingMarks);
    this.lines = lines;
  }

  /** Returns these columns in their order, except that ids come last, as text names rows better. */
  public List<Variable> variables(List<Column> columns) {
    List<Variable> variables = new ArrayList<>();
    List<Variable> ids = new ArrayList<>();
    for (Column column : columns) {
      Variable variable =
          column.isNumeric() && !column.has(CellKind.TEXT) ? numeric(column) : text(column);
      (column.isNumeric() && variable.type() == Variable.Type.NAMES ? ids : variables)
          .add(variable);
    }
    variables.addAll(ids);
    return List.copyOf(variables);
  }

  private Variable numeric(Column column) {
    double[] all = table.values(List.of(column));
    double[] values = IntStream.of(lines).mapToDouble(line -> all[line]).toArray();
    Variable numbers = Variable.ofNumbers(column.name(), values);
    if (DoubleStream.of(values).anyMatch(value -> Math.abs(value - Math.rint(value)) > 0)) {
      return numbers;
    }
    boolean areCodes =
        DoubleStream.of(values).distinct().limit(MOST_CODES + 1).count() <= MOST_CODES;
    if (!areCodes && !SuspectColumns.isPlainlyNoMeasurement(column, table)) {
      return numbers;
    }
    return areNames(DoubleStream.of(values).boxed().toList())
        ? Variable.ofNames(column.name(), cells(column))
        : numbers.asLabels();
  }

  private Variable text(Column column) {
    List<String> cells = cells(column);
    return areNames(cells)
        ? Variable.ofNames(column.name(), cells)
        : Variable.ofLabels(column.name(), cells);
  }

  private static boolean areNames(List<?> values) {
    return new HashSet<>(values).size() > Math.max(MOST_CODES, values.size() / 2);
  }

  private List<String> cells(Column column) {
    return IntStream.of(lines)
        .mapToObj(line -> table.cell(line, column))
        .map(
            cell ->
                column.has(CellKind.MISSING) && CellKind.is(parser.parse(cell), CellKind.MISSING)
                    ? ""
                    : cell)
        .toList();
  }

  /** Reads a table that has a line for each row of the data's source. */
  public static List<Variable> beside(Dataset data, Table table, ReadOptions options) {
    if (table.rowCount() != data.sourceRowCount()) {
      throw new InvalidDataException(
          "%s has %s after its header, but the data has %s. Give a header, and a line for each row."
              .formatted(
                  table.name(),
                  Names.count(table.rowCount(), "line"),
                  Names.count(data.sourceRowCount(), "row")));
    }
    int[] lines = IntStream.range(0, data.rowCount()).map(data::sourceRow).toArray();
    return new OtherColumns(table, options, lines)
        .variables(table.columns().stream().filter(column -> !column.isBlank()).toList());
  }
}
