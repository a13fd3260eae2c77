package org.debacl.io.excel;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.BitSet;
import java.util.Iterator;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.debacl.api.Execution;
import org.debacl.io.format.Input;
import org.debacl.io.table.Names;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;

/**
 * Writes a worksheet as CSV, a line for each row. Only the cells that hold numbers are unquoted.
 */
final class SheetText {
  private static final int MAX_SHEET_ROWS = 1 << 20;
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|General");
  private static final Pattern DATE_FIELD = Pattern.compile("[ymdhsYMDHS]");

  private final Input input;
  private final Sheet sheet;

  /** The columns in which a formula's 0 stands in for a result. */
  private final BitSet placeholderColumns = new BitSet();

  private int uncomputedCount;
  private String firstUncomputed = "";

  SheetText(Input input, Sheet sheet, boolean awaitsCalculation) throws IOException {
    this.input = input;
    this.sheet = sheet;
    if (awaitsCalculation) {
      findPlaceholders();
    }
  }

  /**
   * XlsxWriter stores 0 for every formula, unless the program that uses it supplies the results.
   */
  private void findPlaceholders() throws IOException {
    BitSet withResults = new BitSet();
    try (Stream<Row> rows = sheet.openStream()) {
      rows.flatMap(Row::stream)
          .filter(cell -> cell != null && cell.getFormula() != null)
          .forEach(
              cell ->
                  ("0".equals(cell.getRawValue()) ? placeholderColumns : withResults)
                      .set(cell.getColumnIndex()));
    }
    placeholderColumns.andNot(withResults);
  }

  byte[] toBytes() throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try (Stream<Row> rows = sheet.openStream()) {
      int line = 1;
      int number = 0;
      for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
        Execution.checkCancelled();
        Row row = each.next();
        number = Math.max(number + 1, Math.min(row.getRowNum(), MAX_SHEET_ROWS));
        byte[] cells = toLine(row).getBytes(StandardCharsets.UTF_8);
        if (cells.length > 0) {
          // An empty row keeps its place, as a line of bare delimiters does.
          for (; line < number; line++) {
            text.write(',');
            text.write('\n');
          }
          input.requireHeap(2L * text.size());
          text.write(cells);
          text.write('\n');
          line++;
        }
      }
    }
    if (uncomputedCount > 0) {
      input.warn(
          "%s has %s without a computed result, first in cell %s; such cells are read as text. Open and save it in a spreadsheet to compute them."
              .formatted(input.name(), Names.count(uncomputedCount, "formula"), firstUncomputed));
    }
    return text.toByteArray();
  }

  private String toLine(Row row) {
    StringBuilder line = new StringBuilder();
    int used = 0;
    for (int column = 0; column < row.getCellCount(); column++) {
      String cell = row.hasCell(column) ? toText(row.getCell(column)) : "";
      line.append(cell);
      used = cell.isEmpty() ? used : line.length();
      line.append(',');
    }
    return line.substring(0, used);
  }

  private String toText(Cell cell) {
    String raw = Objects.requireNonNullElse(cell.getRawValue(), "");
    boolean hasNoResult = raw.isEmpty() && !(cell.getValue() instanceof String);
    if (cell.getFormula() != null
        && (hasNoResult || placeholderColumns.get(cell.getColumnIndex()))) {
      if (uncomputedCount++ == 0) {
        firstUncomputed = cell.getAddress().toString();
      }
      return quoted("=" + cell.getFormula());
    }
    if (raw.isEmpty()) {
      return "";
    }
    if (cell.getValue() instanceof Number) {
      return isDate(cell) ? toDate(cell) : raw;
    }
    String text = cell.getType() == CellType.ERROR ? raw : cell.getText();
    return text.isEmpty() ? "" : quoted(text);
  }

  private static String quoted(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }

  /** A date is stored as a number, and only its format tells. */
  static boolean isDate(Cell cell) {
    Integer id = cell.getDataFormatId();
    if (id == null || id == 0) {
      return false;
    }
    boolean isBuiltIn =
        (id >= 14 && id <= 22)
            || (id >= 27 && id <= 36)
            || (id >= 45 && id <= 47)
            || (id >= 50 && id <= 58);
    String format = cell.getDataFormatString();
    return isBuiltIn
        || (format != null && DATE_FIELD.matcher(LITERALS.matcher(format).replaceAll("")).find());
  }

  private static String toDate(Cell cell) {
    LocalDateTime date = cell.asDate();
    if (((Number) cell.getValue()).doubleValue() < 1) {
      return date.toLocalTime().toString();
    }
    return date.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? date.toLocalDate().toString()
        : date.toString();
  }
}
