package org.debacl.io.text;

import java.util.Arrays;
import org.debacl.io.source.Limits;
import org.debacl.io.table.CellKind;
import org.debacl.io.table.Names;
import org.debacl.io.text.detect.TableLayout;
import org.debacl.io.text.number.CellParser;
import org.debacl.io.text.scan.RecordScanner;
import org.debacl.io.text.scan.TextBlock;
import org.jspecify.annotations.Nullable;

/** The rows of one block: their numbers, where they start, and what each column holds. */
final class ParsedBlock {
  private static final int MIN_TRIES = 16;

  final TextBlock text;
  final int[] kinds;
  final int[] gaps;
  final int[] texts;
  double[] values = new double[0];
  int[] rowStarts = new int[0];
  int rowCount;

  /** The number of rows up to the last that is not empty. */
  int filledRowCount;

  int lineCount;
  int commentCount;

  /** The number of blank lines that come before some row. */
  int innerBlankCount;

  /** What is wrong with the line at which parsing stopped, as the rest of a sentence. */
  @Nullable String fault;

  /** Where a record starts whose quote is still open at the end of the block, or -1. */
  int openRecord = -1;

  private final String name;
  private final TableLayout layout;
  private final char[] decimalMarks;
  private final CellParser parser;
  private int blankCount;
  private int otherRecordCount;

  ParsedBlock(
      String name, TextBlock text, TableLayout layout, char[] decimalMarks, CellParser parser) {
    this.name = name;
    this.text = text;
    this.layout = layout;
    this.decimalMarks = decimalMarks;
    this.parser = parser;
    kinds = new int[layout.width()];
    gaps = new int[layout.width()];
    texts = new int[layout.width()];
    RecordScanner record = text.scanner(layout.dialect());
    // In a worksheet, whether a cell is quoted matters.
    boolean triesPlain = parser.takesAllNumbers() && !layout.dialect().isSheet();
    while (fault == null && record.position < text.to()) {
      if (!triesPlain || !addPlainRow(record)) {
        addAnyRecord(record);
        // A table with text in it would be read twice over.
        triesPlain &= ++otherRecordCount < MIN_TRIES || 4 * otherRecordCount < rowCount;
      }
    }
    lineCount = fault == null ? record.line : record.recordLine;
  }

  /**
   * Reads a line of nothing but plain numbers in one pass, which is the common case. For any other
   * line it returns false, having only noted the kinds of cells that are sure to be read again.
   */
  private boolean addPlainRow(RecordScanner record) {
    byte[] bytes = record.bytes;
    byte delimiter = layout.dialect().delimiter();
    int limit = text.to();
    int width = kinds.length;
    if (rowCount == rowStarts.length) {
      return false;
    }
    int at = record.position;
    for (int cell = 0; cell < width; cell++) {
      int kind =
          at < limit
              ? parser.parseLeading(bytes, at, limit, delimiter != ',', decimalMarks[cell])
              : CellKind.TEXT;
      int end = parser.end();
      if (kind == CellKind.TEXT
          || end == limit
          || end - at > Limits.MAX_CELL_BYTES
          || (cell + 1 < width
              ? bytes[end] != delimiter
              : bytes[end] != '\n' && bytes[end] != '\r')) {
        return false;
      }
      values[rowCount * width + cell] = parser.value();
      kinds[cell] |= kind;
      at = end + 1;
    }
    rowStarts[rowCount++] = record.position;
    filledRowCount = rowCount;
    innerBlankCount = blankCount;
    record.finishLine(at - 1);
    return true;
  }

  private void addAnyRecord(RecordScanner record) {
    record.next();
    if ((record.count == layout.width() && record.fault == RecordScanner.Fault.NONE)
        || isRow(record)) {
      addRow(record);
      innerBlankCount = blankCount;
    } else if (record.count == 0 && !record.isComment) {
      blankCount++;
    }
  }

  /** Looks at a record of unusual form, and notes any fault. */
  private boolean isRow(RecordScanner record) {
    int used = record.usedCount();
    if (record.fault == RecordScanner.Fault.TOO_MANY_CELLS) {
      fault =
          "has more than the limit of "
              + Limits.MAX_COLUMNS
              + " columns. Check the delimiter and the line ends.";
    } else if (record.fault != RecordScanner.Fault.NONE) {
      openRecord = record.fault == RecordScanner.Fault.OPEN_QUOTE ? record.recordStart : -1;
      fault = "opens a quote that does not close at the end of a cell. Close or remove it.";
    } else if (record.isComment
        || (used > 0 && record.text(0).startsWith("#") && record.count < layout.required())) {
      commentCount++;
    } else if (used > layout.width() || (used > 0 && record.count < layout.required())) {
      fault =
          "has %s, but the table has %s: %s. Give every row the same number, and quote a cell that holds the delimiter."
              .formatted(
                  Names.count(used > layout.width() ? used : record.count, "cell"),
                  Names.count(used > layout.width() ? layout.width() : layout.required(), "column"),
                  Names.list(record.texts(used)));
    } else {
      return record.count > 0;
    }
    return false;
  }

  private void addRow(RecordScanner record) {
    int width = kinds.length;
    if (rowCount == rowStarts.length) {
      grow(record.position);
    }
    int rowKinds = 0;
    for (int cell = 0; cell < width; cell++) {
      if (cell < record.count && record.ends[cell] - record.starts[cell] > Limits.MAX_CELL_BYTES) {
        fault =
            "has a cell longer than the limit of "
                + Limits.MAX_CELL_BYTES
                + " bytes. Shorten it, or close its quote.";
        return;
      }
      int kind = record.parse(cell, parser, decimalMarks[cell]);
      values[rowCount * width + cell] = parser.value();
      rowKinds |= kind;
      kinds[cell] |= kind;
      if (CellKind.is(kind, CellKind.MISSING)) {
        gaps[cell]++;
      } else if (kind == CellKind.TEXT) {
        texts[cell]++;
      }
    }
    rowStarts[rowCount++] = record.recordStart;
    // pandas writes a lone missing value as "", which is a row even at the end of the file.
    if (rowKinds != CellKind.EMPTY || record.count == 1) {
      filledRowCount = rowCount;
    }
  }

  /** Makes room for the rows that the rest of the block should hold, going by those so far. */
  private void grow(int position) {
    long expected = (rowCount + 1L) * text.length() / (position - text.from());
    long capacity = Math.min(expected + expected / 16 + 1, 256L * (rowCount + 1));
    capacity = Math.min(capacity, Math.max(2L * rowCount + 1, (1 << 20) / kinds.length));
    Limits.requireShape(name, capacity, kinds.length);
    rowStarts = Arrays.copyOf(rowStarts, (int) capacity);
    values = Arrays.copyOf(values, (int) capacity * kinds.length);
  }
}
