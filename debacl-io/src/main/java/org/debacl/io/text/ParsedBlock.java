package org.debacl.io.text;

import java.util.Arrays;
import org.debacl.io.source.Limits;
import org.debacl.io.table.Cell;
import org.debacl.io.table.Names;
import org.jspecify.annotations.Nullable;

/** The rows of one block: their numbers, where they start, and what each column holds. */
final class ParsedBlock {
  final Block text;
  final int[] kinds;
  final int[] numbers;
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
  private final Layout layout;

  ParsedBlock(String name, Block text, Layout layout, char[] decimalMarks, CellParser parser) {
    this.name = name;
    this.text = text;
    this.layout = layout;
    kinds = new int[layout.width()];
    numbers = new int[layout.width()];
    texts = new int[layout.width()];
    RecordScanner record = text.scanner(layout.dialect());
    int blanks = 0;
    while (fault == null && record.next()) {
      if (record.count == layout.width() && record.fault == RecordScanner.Fault.NONE
          || isRow(record)) {
        addRow(record, decimalMarks, parser);
        innerBlankCount = blanks;
      } else if (record.count == 0 && !record.isComment) {
        blanks++;
      }
    }
    lineCount = fault == null ? record.line : record.recordLine;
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

  private void addRow(RecordScanner record, char[] decimalMarks, CellParser parser) {
    int width = kinds.length;
    if (rowCount == rowStarts.length) {
      grow(record.position);
    }
    int rowKinds = 0;
    for (int cell = 0; cell < width; cell++) {
      int from = cell < record.count ? record.starts[cell] : 0;
      int to = cell < record.count ? record.ends[cell] : 0;
      if (to - from > Limits.MAX_CELL_BYTES) {
        fault =
            "has a cell longer than the limit of "
                + Limits.MAX_CELL_BYTES
                + " bytes. Shorten it, or close its quote.";
        return;
      }
      int kind = parser.parse(record.bytes, from, to, decimalMarks[cell]);
      values[rowCount * width + cell] = parser.value();
      rowKinds |= kind;
      kinds[cell] |= kind;
      if (Cell.is(kind, Cell.NUMBER)) {
        numbers[cell]++;
      } else if (kind == Cell.TEXT) {
        texts[cell]++;
      }
    }
    rowStarts[rowCount++] = record.recordStart;
    // pandas writes a lone missing value as "", which is a row even at the end of the file.
    if (rowKinds != Cell.EMPTY || record.count == 1) {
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
