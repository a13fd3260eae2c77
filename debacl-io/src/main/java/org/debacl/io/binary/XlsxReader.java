package org.debacl.io.binary;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.debacl.api.DebaclException;
import org.debacl.api.Execution;
import org.debacl.api.InvalidDataException;
import org.debacl.api.InvalidSettingException;
import org.debacl.io.source.Limits;
import org.debacl.io.source.Source;
import org.debacl.io.table.Names;
import org.debacl.io.table.Notes;
import org.debacl.io.table.ReadOptions;
import org.debacl.io.table.Table;
import org.debacl.io.text.TextReader;
import org.debacl.io.text.number.CellParser;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Streams a worksheet into text, so that titles, headers and gaps follow the rules for text. */
final class XlsxReader {
  private static final int MAX_SHEET_ROWS = 1 << 20;
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|General");
  private static final Pattern DATE_FIELD = Pattern.compile("[ymdhsYMDHS]");

  private XlsxReader() {}

  static Table read(Source source, ReadOptions options, Notes notes) throws IOException {
    Limits.requireHeap(source.name(), 2 * source.size());
    byte[] text = toText(source, options.sheet, notes);
    return TextReader.readSheet(source.name(), new ByteArrayInputStream(text), options, notes);
  }

  private static byte[] toText(Source source, @Nullable String sheetName, Notes notes) {
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(source.stream(), new ReadingOptions(true, true))) {
      List<Sheet> sheets = workbook.getSheets().toList();
      if (sheetName != null) {
        return toText(source.name(), named(source.name(), sheets, sheetName));
      }
      Sheet sheet = firstWithNumbers(sheets);
      if (sheets.size() > 1) {
        notes.notice(
            "Read sheet %s of %s. Pick another with --sheet."
                .formatted(Names.quote(sheet.getName()), names(sheets)));
      }
      return toText(source.name(), sheet);
    } catch (IOException | RuntimeException failure) {
      Execution.checkCancelled();
      if (failure instanceof DebaclException explained) {
        throw explained;
      }
      throw new InvalidDataException(
          source.name()
              + " is a damaged .xlsx workbook, or another kind of zip archive such as .npz or .ods. Save the data as CSV, .xlsx or .npy.",
          failure);
    }
  }

  /** Passes over hidden sheets, and over cover sheets, which have one row of numbers at most. */
  private static Sheet firstWithNumbers(List<Sheet> sheets) throws IOException {
    List<Sheet> visible =
        sheets.stream().filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE).toList();
    Sheet best = (visible.isEmpty() ? sheets : visible).get(0);
    CellParser parser = new CellParser(List.of());
    long most = 0;
    for (int i = 0; i < visible.size() && visible.size() > 1 && most < 2; i++) {
      try (Stream<Row> rows = visible.get(i).openStream()) {
        long count = rows.filter(row -> hasNumber(row, parser)).limit(2).count();
        best = count > most ? visible.get(i) : best;
        most = Math.max(most, count);
      }
    }
    return best;
  }

  private static boolean hasNumber(Row row, CellParser parser) {
    for (Cell cell : row) {
      if (cell != null && !isDate(cell)) {
        parser.parse(cell.getText());
        if (!Double.isNaN(parser.value())) {
          return true;
        }
      }
    }
    return false;
  }

  private static Sheet named(String file, List<Sheet> sheets, String wanted) {
    for (Sheet sheet : sheets) {
      if (Names.fold(sheet.getName()).equals(Names.fold(wanted))) {
        return sheet;
      }
    }
    int position = Names.position(wanted);
    if (position < 0 || position >= sheets.size()) {
      throw new InvalidSettingException(
          "--sheet names %s, but the sheets of %s are %s."
              .formatted(Names.quote(wanted), file, names(sheets)));
    }
    return sheets.get(position);
  }

  private static String names(List<Sheet> sheets) {
    return Names.list(sheets.stream().map(Sheet::getName).toList());
  }

  private static byte[] toText(String file, Sheet sheet) throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try (Stream<Row> rows = sheet.openStream()) {
      int line = 1;
      for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
        Execution.checkCancelled();
        Row row = each.next();
        byte[] cells = toLine(row).getBytes(StandardCharsets.UTF_8);
        if (cells.length > 0) {
          // Blank lines stand for empty rows, so that messages can give row numbers.
          for (; line < Math.min(row.getRowNum(), MAX_SHEET_ROWS); line++) {
            text.write('\n');
          }
          Limits.requireHeap(file, 2L * text.size());
          text.write(cells);
          text.write('\n');
          line++;
        }
      }
    }
    return text.toByteArray();
  }

  private static String toLine(Row row) {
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

  private static String toText(Cell cell) {
    String raw = cell.getRawValue();
    if (cell.getFormula() != null
        && (raw == null || raw.isEmpty())
        && !(cell.getValue() instanceof String)) {
      // Only a spreadsheet computes formulas. Showing the formula explains why there is no number.
      return quoted("=" + cell.getFormula());
    }
    if (raw == null || raw.isEmpty()) {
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
  private static boolean isDate(Cell cell) {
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
