package org.debacl.io.text;

import org.debacl.io.table.Cell;
import org.debacl.io.table.Notes;
import org.debacl.io.table.ReadOptions;

/** Finds the delimiter by trying each on the top of the file. */
final class Delimiters {
  /** In order of preference: the earlier ones rarely occur inside a cell. */
  private static final String CANDIDATES = "\t;|, ";

  private Delimiters() {}

  static Sample detect(Block head, ReadOptions options, Notes notes) {
    Sample whole = new Sample(head, Dialect.ONE_COLUMN, options);
    int sampledEnd =
        whole.lines.isEmpty() ? head.from() : whole.lines.get(whole.lines.size() - 1).end;
    Sample best = whole;
    double bestScore = 0;
    for (char delimiter : CANDIDATES.toCharArray()) {
      if (contains(head, sampledEnd, delimiter)
          || (delimiter == ' ' && contains(head, sampledEnd, '\t'))) {
        Sample sample = new Sample(head, Dialect.of(delimiter), options);
        // Spaces also occur in text, so they must do clearly better than a real delimiter.
        double score = sample.width < 2 ? 0 : sample.score() * (delimiter == ' ' ? 0.8 : 1);
        if (score > bestScore) {
          best = sample;
          bestScore = score;
        }
      }
    }
    if (bestScore == 0) {
      return whole;
    }
    if (best.rows.isEmpty() && !whole.rows.isEmpty()) {
      return whole;
    }
    return isOneColumn(whole, best, options, notes) ? whole : best;
  }

  /** Decides whether lines like 1,5 or 1 200 are one number or two. */
  private static boolean isOneColumn(Sample whole, Sample split, ReadOptions options, Notes notes) {
    int first = whole.firstRow();
    if (whole.rows.isEmpty() || whole.rows.size() < 0.9 * (whole.lines.size() - first)) {
      return false;
    }
    if (options.decimalMark == ',' && split.dialect.delimiter() == ',') {
      return true;
    }
    Line top = split.lines.get(Math.max(0, Math.min(first, split.lines.size()) - 1));
    boolean isOneName = split.dialect.splitsAtSpaces() ? top.width != split.width : top.width == 1;
    boolean hasOneName = first > 0 && isOneName && top.count(Cell.NUMBER) == 0;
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
  private static boolean hasPaddedFraction(Sample split) {
    for (Line row : split.rows) {
      String last = row.cells().get(row.width - 1);
      if (last.length() > 1 && last.startsWith("0") && row.is(row.width - 1, Cell.PLAIN)) {
        return true;
      }
    }
    return false;
  }

  private static boolean contains(Block head, int end, char delimiter) {
    byte[] bytes = head.bytes();
    for (int at = head.from(); at < end; at++) {
      if (bytes[at] == delimiter) {
        return true;
      }
    }
    return false;
  }
}
