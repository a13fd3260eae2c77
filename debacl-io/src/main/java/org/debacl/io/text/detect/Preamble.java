package org.debacl.io.text.detect;

import java.util.List;
import org.debacl.io.table.CellKind;
import org.debacl.io.table.Notes;
import org.debacl.io.table.ReadOptions;
import org.debacl.io.text.scan.TextBlock;

/** Finds the start of a table that lies under so many notes that they pass for the table. */
public final class Preamble {
  private static final int TAIL_LINES = 24;
  private static final int ROWS_IN_A_RUN = 8;

  /** A header and a line of units. */
  private static final int LINES_ABOVE_ROWS = 2;

  private Preamble() {}

  /** Returns the number of lines to skip at the top of a text; 0 if its top is like its end. */
  public static int length(TextBlock text, FirstRecords top, ReadOptions options) {
    TextBlock tail = text.lastLines(TAIL_LINES);
    if (tail.from() == text.from()
        || endsLikeTop(text.lastLines(3), top, options)
        || endsLikeTop(tail, top, options)) {
      return 0;
    }
    FirstRecords end = DelimiterFinder.sample(tail, options.delimiter, options, new Notes());
    List<ParsedRecord> lines = ParsedRecord.allIn(text, end.dialect, options);
    int run = 0;
    int next = 0;
    for (; next < lines.size() && run < ROWS_IN_A_RUN; next++) {
      run = end.isSoundRow(lines.get(next)) ? run + 1 : 0;
    }
    int firstRow = next - run;
    if (run < ROWS_IN_A_RUN || firstRow < TAIL_LINES) {
      return 0;
    }
    int start = firstRow;
    while (start > firstRow - LINES_ABOVE_ROWS
        && end.fits(lines.get(start - 1))
        && (start == firstRow || lines.get(start - 1).count(CellKind.NUMBER) == 0)) {
      start--;
    }
    // Lines of several numbers are rows, however they differ from the later ones.
    boolean hasRowsAbove = areMostlyRows(lines.subList(0, start)) || areMostlyRows(top.lines);
    boolean isInsideCell = text.endingAt(lines.get(firstRow).text.from()).quoteCount() % 2 != 0;
    ParsedRecord above = lines.get(firstRow - 1);
    boolean isSetOff =
        above.count(CellKind.NUMBER) == 0 || above.linesThrough < lines.get(firstRow).linesBefore;
    return hasRowsAbove || isInsideCell || !isSetOff ? 0 : lines.get(start).linesBefore;
  }

  private static boolean endsLikeTop(TextBlock tail, FirstRecords top, ReadOptions options) {
    List<ParsedRecord> lines = ParsedRecord.allIn(tail, top.dialect, options);
    return 2
            * lines.stream()
                .filter(
                    line ->
                        top.isSoundRow(line)
                            && line.count(CellKind.NUMBER)
                                == top.countInNumericColumns(line, CellKind.NUMBER))
                .count()
        > lines.size();
  }

  private static boolean areMostlyRows(List<ParsedRecord> lines) {
    return 2
            * lines.stream()
                .filter(
                    line ->
                        line.count(CellKind.NUMBER) > line.count(CellKind.TEXT)
                            || line.count(CellKind.TEXT) == 0)
                .count()
        > lines.size();
  }
}
