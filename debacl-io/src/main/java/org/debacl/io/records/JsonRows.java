package org.debacl.io.records;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.debacl.api.InvalidDataException;
import org.debacl.api.format.ColumnBuilder;
import org.debacl.api.format.FileContent;
import org.debacl.api.format.TableBuilder;
import org.debacl.io.format.Input;
import org.debacl.io.table.CurveList;
import org.debacl.io.table.Names;
import tools.jackson.databind.JsonNode;

/** Makes a table of JSON values, or curves where each value is a list of vertices. */
final class JsonRows {
  private final Input input;
  private final TableBuilder table;
  private final CurveList curves;
  private final Map<String, ColumnBuilder> byName = new HashMap<>();
  private final List<ColumnBuilder> byPosition = new ArrayList<>();
  private int rowCount;
  private int dimension;

  JsonRows(Input input) {
    this.input = input;
    table = input.newTable();
    curves = new CurveList(input.name(), input.options());
  }

  boolean isEmpty() {
    return rowCount == 0;
  }

  /** Names the cells of the rows that are lists. */
  void name(JsonNode names) {
    names.forEach(
        name ->
            byPosition.add(table.addColumn(name.isString() ? name.asString() : name.toString())));
  }

  void add(JsonNode row) {
    if (dimension > 0 || (isEmpty() && byPosition.isEmpty() && isCurve(row))) {
      addCurve(row);
    } else if (row.isObject() && byPosition.isEmpty()) {
      row.forEachEntry((name, value) -> put(name, rowCount, value));
    } else if (!row.isNull()) {
      addCells(row.isArray() ? List.copyOf(row.values()) : List.of(row), row);
    }
    rowCount++;
  }

  void addColumn(String name, Iterable<JsonNode> cells) {
    int row = 0;
    for (JsonNode cell : cells) {
      put(name, row++, cell);
    }
    rowCount = Math.max(rowCount, row);
  }

  FileContent toContent() {
    return dimension > 0 ? input.contentOf(curves.toCurves(input.notes())) : table.build(rowCount);
  }

  private void addCells(List<JsonNode> cells, JsonNode row) {
    boolean mayDiffer = byPosition.isEmpty() || input.options().series || input.options().matrix;
    if (row.isObject() || !byName.isEmpty() || (cells.size() != byPosition.size() && !mayDiffer)) {
      throw unlike(
          row,
          "Give all rows the same form and length, or compare lists as series with --metric dtw.");
    }
    for (int i = 0; i < cells.size(); i++) {
      if (i == byPosition.size()) {
        byPosition.add(table.addColumn(""));
      }
      set(byPosition.get(i), rowCount, cells.get(i));
    }
  }

  /** An object within a record gives the columns outer.inner. */
  private void put(String name, int row, JsonNode value) {
    if (value.isObject()) {
      value.forEachEntry((inner, part) -> put(name + "." + inner, row, part));
    } else {
      set(byName.computeIfAbsent(name, table::addColumn), row, value);
    }
  }

  private static void set(ColumnBuilder column, int row, JsonNode value) {
    if (value.isIntegralNumber() && value.canConvertToLong()) {
      column.setInteger(row, value.longValue());
    } else if (value.isNumber()) {
      column.setNumber(row, numberOf(value));
    } else if (isVector(value)) {
      column.setVector(row, value.valueStream().mapToDouble(JsonRows::numberOf).toArray());
    } else if (!value.isNull() && !value.isMissingNode() && !(value.isArray() && value.isEmpty())) {
      column.setText(row, value.isString() ? value.asString() : value.toString());
    }
  }

  private static double numberOf(JsonNode value) {
    return value.isNumber() ? value.numberValue().doubleValue() : Double.NaN;
  }

  private static boolean isVector(JsonNode value) {
    return value.isArray()
        && !value.isEmpty()
        && value.valueStream().allMatch(item -> item.isNumber() || item.isNull());
  }

  private static boolean isCurve(JsonNode row) {
    return row.isArray() && row.size() > 1 && row.valueStream().allMatch(JsonRows::isVector);
  }

  private void addCurve(JsonNode row) {
    dimension = dimension == 0 ? row.path(0).size() : dimension;
    if (!row.isArray()
        || !row.valueStream().allMatch(vertex -> isVector(vertex) && vertex.size() == dimension)) {
      throw unlike(
          row,
          "Give each curve as a list of vertices of " + Names.count(dimension, "number") + ".");
    }
    curves.addPadded(
        row.valueStream().flatMap(JsonNode::valueStream).mapToDouble(JsonRows::numberOf).toArray(),
        dimension);
  }

  private InvalidDataException unlike(JsonNode row, String remedy) {
    return new InvalidDataException(
        "%s, row %s is %s, unlike the rows before it. %s"
            .formatted(input.name(), rowCount, Names.quote(row.toString()), remedy));
  }
}
