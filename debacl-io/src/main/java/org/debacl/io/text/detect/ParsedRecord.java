package org.debacl.io.text.detect;

import java.util.ArrayList;
import java.util.List;
import org.debacl.io.table.CellKind;
import org.debacl.io.table.ReadOptions;
import org.debacl.io.text.number.CellParser;
import org.debacl.io.text.number.VectorText;
import org.debacl.io.text.scan.Dialect;
import org.debacl.io.text.scan.RecordScanner;
import org.debacl.io.text.scan.TextBlock;

/** One record near the top of a file, parsed to see what it is. */
public final class ParsedRecord {
  /** The text from this record on. */
  final TextBlock text;

  public final int end;

  /** The numbers of lines before this record, and before the next. */
  final int linesBefore;

  final int linesThrough;
  final int width;

  /** The number of cells up to the last that is not empty. */
  final int used;

  final boolean[] quoted;
  final double[] values;

  /** How many digits lie in cells that are numbers. */
  final int digits;

  private final int[] kinds;
  private final Dialect dialect;

  public ParsedRecord(
      TextBlock head, RecordScanner record, Dialect dialect, CellParser parser, char decimalMark) {
    this.dialect = dialect;
    text = head.startingAt(record.recordStart);
    end = record.position;
    linesBefore = record.recordLine;
    linesThrough = record.line;
    width = record.count;
    used = record.usedCount();
    quoted = new boolean[width];
    values = new double[width];
    kinds = new int[width];
    int digitCount = 0;
    for (int cell = 0; cell < width; cell++) {
      quoted[cell] = record.quoted[cell];
      kinds[cell] = parser.parse(record.bytes, record.starts[cell], record.ends[cell], decimalMark);
      values[cell] = parser.value();
      // As far as the layout goes, a vector is one number with many digits.
      if (kinds[cell] == CellKind.TEXT
          && VectorText.mayStartWith(record.bytes[record.starts[cell]])
          && VectorText.isVector(record.text(cell), parser)) {
        kinds[cell] = CellKind.STORED;
      }
      for (int at = record.starts[cell];
          at < record.ends[cell] && is(cell, CellKind.NUMBER);
          at++) {
        digitCount += record.bytes[at] >= '0' && record.bytes[at] <= '9' ? 1 : 0;
      }
    }
    digits = digitCount;
  }

  /** Returns the records of a text that hold anything. */
  static List<ParsedRecord> allIn(TextBlock text, Dialect dialect, ReadOptions options) {
    List<ParsedRecord> records = new ArrayList<>();
    CellParser parser = new CellParser(options.missingMarks);
    for (RecordScanner record = text.scanner(dialect); record.next(); ) {
      if (record.usedCount() > 0) {
        records.add(new ParsedRecord(text, record, dialect, parser, ReadOptions.DETECT));
      }
    }
    return records;
  }

  boolean is(int cell, int wantedKinds) {
    return CellKind.is(cell < width ? kinds[cell] : CellKind.EMPTY, wantedKinds);
  }

  int count(int wantedKinds) {
    int count = 0;
    for (int cell = 0; cell < width; cell++) {
      count += is(cell, wantedKinds) ? 1 : 0;
    }
    return count;
  }

  int quotedNumbers() {
    int count = 0;
    for (int cell = 0; cell < width; cell++) {
      count += quoted[cell] && is(cell, CellKind.NUMBER) ? 1 : 0;
    }
    return count;
  }

  List<String> cells() {
    RecordScanner record = text.scanner(dialect);
    record.next();
    return record.texts(width);
  }
}
