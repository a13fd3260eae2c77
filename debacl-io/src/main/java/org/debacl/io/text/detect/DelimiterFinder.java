package org.debacl.io.text.detect;

import org.debacl.io.table.CellKind;
import org.debacl.io.table.Notes;
import org.debacl.io.table.ReadOptions;
import org.debacl.io.text.scan.Dialect;
import org.debacl.io.text.scan.RecordScanner;
import org.debacl.io.text.scan.TextBlock;

/** Finds the delimiter by trying each on the top of the file. */
public final class DelimiterFinder {
  /** In order of preference: the earlier ones rarely occur inside a cell. */
  private static final char[] CANDIDATES = {'\t', ';', '|', ',', ' '};

  private static final int PROBED_BYTES = 4096;

  private DelimiterFinder() {}

  /** Returns the first records, split at this delimiter or at the one that suits them best. */
  public static FirstRecords sample(
      TextBlock head, char delimiter, ReadOptions options, Notes notes) {
    return delimiter == ReadOptions.DETECT
        ? detect(head, options, notes)
        : new FirstRecords(head, Dialect.of(delimiter), options);
  }

  private static FirstRecords detect(TextBlock head, ReadOptions options, Notes notes) {
    boolean[] occurs = occurringBytes(head);
    if (occurs['['] || occurs['(']) {
      FirstRecords unsplit = new FirstRecords(head, Dialect.ONE_COLUMN, options);
      if (2 * unsplit.rows.stream().filter(row -> row.is(0, CellKind.STORED)).count()
          >= Math.max(1, unsplit.lines.size())) {
        return unsplit; // each line is a vector
      }
    }
    FirstRecords best = null;
    double bestScore = 0;
    for (char delimiter : CANDIDATES) {
      if (occurs[delimiter] || (delimiter == ' ' && occurs['\t'])) {
        FirstRecords sample = new FirstRecords(head, Dialect.of(delimiter), options);
        // Spaces also occur in text, so they must do clearly better than a real delimiter.
        double score = sample.width < 2 ? 0 : sample.score() * (delimiter == ' ' ? 0.8 : 1);
        if (score > bestScore) {
          best = sample;
          bestScore = score;
        }
      }
    }
    if (best != null && best.rows.size() > best.lines.size() / 2 && hasSeveralFractions(best)) {
      return best;
    }
    FirstRecords whole = new FirstRecords(head, Dialect.ONE_COLUMN, options);
    if (best == null || (best.rows.isEmpty() && !whole.rows.isEmpty())) {
      return whole;
    }
    return isOneColumn(whole, best, options, notes) ? whole : best;
  }

  /** Such a line cannot be a single number, which spares most files a second look. */
  private static boolean hasSeveralFractions(FirstRecords split) {
    return split.rows.get(0).count(CellKind.POINT | CellKind.DOUBTFUL_POINT) > 1;
  }

  /** Decides whether lines like 1,5 or 1 200 are one number or two. */
  private static boolean isOneColumn(
      FirstRecords whole, FirstRecords split, ReadOptions options, Notes notes) {
    int first = whole.firstRow();
    if (whole.rows.isEmpty() || whole.rows.size() < 0.9 * (whole.lines.size() - first)) {
      return false;
    }
    if (options.decimalMark == ',' && split.dialect.delimiter() == ',') {
      return true;
    }
    ParsedRecord top = split.lines.get(Math.max(0, Math.min(first, split.lines.size()) - 1));
    boolean isOneName = split.dialect.splitsAtSpaces() ? top.width != split.width : top.width == 1;
    boolean hasOneName = first > 0 && isOneName && top.count(CellKind.NUMBER) == 0;
    boolean isRarelySplit = 2 * split.rows.size() < whole.rows.size();
    if (!isRarelySplit && (hasOneName || (first == 0 && hasPaddedFraction(split)))) {
      notes.warn(
          "Read each line as one number, such as "
              + whole.rows.get(0).cells().get(0)
              + ". If a line holds several, give --delimiter.");
      return true;
    }
    return isRarelySplit;
  }

  /** Nobody writes the whole number 5 as 05 after a comma. */
  private static boolean hasPaddedFraction(FirstRecords split) {
    for (ParsedRecord row : split.rows) {
      String last = row.cells().get(row.width - 1);
      if (last.length() > 1 && last.startsWith("0") && row.is(row.width - 1, CellKind.PLAIN)) {
        return true;
      }
    }
    return false;
  }

  private static boolean[] occurringBytes(TextBlock head) {
    boolean[] occurs = new boolean[256];
    RecordScanner record = head.scanner(Dialect.ONE_COLUMN);
    int lines = 0;
    while (lines < FirstRecords.MAX_LINES && record.next()) {
      int end = record.isComment ? 0 : Math.min(record.position, record.recordStart + PROBED_BYTES);
      for (int at = record.recordStart; at < end; at++) {
        occurs[record.bytes[at] & 0xff] = true;
      }
      lines += record.count;
    }
    return occurs;
  }
}
