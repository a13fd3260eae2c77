package org.debacl.io.excel;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.debacl.api.DebaclException;
import org.debacl.api.Execution;
import org.debacl.api.InvalidDataException;
import org.debacl.api.format.FileContent;
import org.debacl.api.format.FileFormat;
import org.debacl.api.format.FileInput;
import org.debacl.io.format.Input;
import org.debacl.io.table.Names;
import org.debacl.io.text.TextReader;
import org.debacl.io.text.number.CellParser;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Streams a worksheet into text, so that titles, headers and gaps follow the rules for text. */
public final class XlsxFormat implements FileFormat {
  private static final int FIRST_NAME_AT = 30;

  @Override
  public String name() {
    return ".xlsx";
  }

  @Override
  public boolean recognizes(FileInput input) {
    String head = input.head();
    return head.startsWith("PK\u0003\u0004")
        && (input.name().endsWith(".xlsx")
            || Stream.of("[Content_Types].xml", "_rels/", "docProps/", "xl/")
                .anyMatch(part -> head.startsWith(part, FIRST_NAME_AT)));
  }

  @Override
  public FileContent read(FileInput file) throws IOException {
    Input input = Input.of(file);
    byte[] text;
    try (WorkbookFile workbook = new WorkbookFile(input)) {
      text = toText(input, workbook);
    } catch (IOException | RuntimeException failure) {
      Execution.checkCancelled();
      if (failure instanceof DebaclException explained) {
        throw explained;
      }
      throw new InvalidDataException(
          input.name()
              + " is a damaged .xlsx workbook, or another kind of Office file. Copy or save it again, as .xlsx or CSV.",
          failure);
    }
    return TextReader.readSheet(
        input.name(), new ByteArrayInputStream(text), input.options(), input.notes());
  }

  private static byte[] toText(Input input, WorkbookFile file) throws IOException {
    try (ReadableWorkbook workbook = file.open()) {
      List<Sheet> sheets = workbook.getSheets().toList();
      List<String> names = sheets.stream().map(Sheet::getName).toList();
      String wanted = input.options().sheet;
      Sheet sheet =
          wanted == null
              ? firstWithNumbers(sheets)
              : sheets.get(Names.pick(wanted, names, "--sheet", "the sheets of " + input.name()));
      if (wanted == null && sheets.size() > 1) {
        input.notice(
            "Read sheet %s of %s. Pick another with --sheet."
                .formatted(Names.quote(sheet.getName()), Names.list(names)));
      }
      return new SheetText(input, sheet, file.awaitsCalculation()).toBytes();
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
      if (cell != null && !SheetText.isDate(cell)) {
        parser.parse(cell.getText());
        if (!Double.isNaN(parser.value())) {
          return true;
        }
      }
    }
    return false;
  }
}
