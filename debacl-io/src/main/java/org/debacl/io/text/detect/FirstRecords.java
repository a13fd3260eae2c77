package org.debacl.io.text.detect;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.debacl.io.table.CellKind;
import org.debacl.io.table.ReadOptions;
import org.debacl.io.text.number.CellParser;
import org.debacl.io.text.scan.Dialect;
import org.debacl.io.text.scan.RecordScanner;
import org.debacl.io.text.scan.TextBlock;

/** The first records of a file under one dialect, and which of them look like data. */
public final class FirstRecords {
  static final int MAX_LINES = 300;
  private static final int MIN_LINES = 24;
  private static final int ENOUGH_BYTES = 1 << 15;

  public final TextBlock head;
  public final Dialect dialect;

  /** The records that hold anything, without comments. */
  public final List<ParsedRecord> lines = new ArrayList<>();

  /** The records that have numbers and the usual width. */
  public final List<ParsedRecord> rows = new ArrayList<>();

  /** The usual number of cells, and how many of them any row uses. */
  final int width;

  final int used;

  private final boolean[] isNumeric;

  public FirstRecords(TextBlock head, Dialect dialect, ReadOptions options) {
    this.head = head;
    this.dialect = dialect;
    CellParser parser = new CellParser(options.missingMarks);
    RecordScanner record = head.scanner(dialect);
    int bytes = 0;
    while (lines.size() < (bytes < ENOUGH_BYTES ? MAX_LINES : MIN_LINES) && record.next()) {
      if (record.usedCount() > 0) {
        lines.add(new ParsedRecord(head, record, dialect, parser, ReadOptions.DETECT));
        bytes += record.position - record.recordStart;
      }
    }
    width = usualWidth();
    int mostUsed = 0;
    int[] numbersOverTexts = new int[width];
    isNumeric = new boolean[width];
    for (ParsedRecord line : lines) {
      if (fits(line) && line.count(CellKind.NUMBER) > 0) {
        rows.add(line);
        mostUsed = Math.max(mostUsed, line.used);
        for (int cell = 0; cell < line.width; cell++) {
          numbersOverTexts[cell] +=
              line.is(cell, CellKind.NUMBER) ? 1 : line.is(cell, CellKind.TEXT) ? -1 : 0;
          isNumeric[cell] |= line.is(cell, CellKind.NUMBER);
        }
      }
    }
    for (int cell = 0; cell < width; cell++) {
      isNumeric[cell] &= numbersOverTexts[cell] >= 0;
    }
    used = mostUsed;
  }

  boolean fits(ParsedRecord line) {
    return line.width == width || (dialect.isSheet() && line.width < width);
  }

  /** Returns whether a line has the usual width, and numbers but no text where numbers belong. */
  boolean isSoundRow(ParsedRecord line) {
    return (fits(line) || (line.used <= width && line.width >= used))
        && countInNumericColumns(line, CellKind.TEXT) == 0
        && countInNumericColumns(line, CellKind.NUMBER) > 0;
  }

  boolean isNumeric(int column) {
    return column < width && isNumeric[column];
  }

  /** Counts the line's cells of these kinds that lie in columns of numbers. */
  int countInNumericColumns(ParsedRecord line, int kinds) {
    int count = 0;
    for (int cell = 0; cell < width; cell++) {
      count += isNumeric[cell] && line.is(cell, kinds) ? 1 : 0;
    }
    return count;
  }

  /** Returns the position in {@link #lines} of the first record that is plainly a row of data. */
  int firstRow() {
    for (ParsedRecord row : rows) {
      if (countInNumericColumns(row, CellKind.TEXT) == 0
          && countInNumericColumns(row, CellKind.NUMBER)
              > countInNumericColumns(row, CellKind.EMPTY)) {
        return lines.indexOf(row);
      }
    }
    return rows.isEmpty() ? Math.min(1, lines.size()) : lines.indexOf(rows.get(0));
  }

  /** Rates how well the dialect explains the text: it should leave numbers whole, in even rows. */
  double score() {
    int first = firstRow();
    double digits = 0;
    for (ParsedRecord row : rows) {
      digits += row.digits;
    }
    int fitting = 0;
    for (ParsedRecord line : lines.subList(first, lines.size())) {
      fitting += fits(line) ? 1 : 0;
    }
    boolean hasHeader = first > 0 && lines.get(first - 1).width == width;
    double evenness = first == lines.size() ? 1 : (double) fitting / (lines.size() - first);
    return (digits + 0.1) * evenness * (hasHeader ? 1.5 : 1);
  }

  private int usualWidth() {
    Map<Integer, Integer> votes = new HashMap<>();
    int usual = 0;
    int most = 0;
    for (ParsedRecord line : lines) {
      // A line of numbers outvotes one like "Samples,150", and that outvotes any title.
      int weight = 1 + MAX_LINES * Math.min(2, line.count(CellKind.NUMBER));
      int total = votes.getOrDefault(line.width, 0) + weight;
      votes.put(line.width, total);
      if (dialect.isSheet() ? line.width > usual : total > most) {
        usual = line.width;
        most = total;
      }
    }
    return usual;
  }
}
