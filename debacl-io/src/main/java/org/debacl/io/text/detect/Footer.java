package org.debacl.io.text.detect;

import java.util.List;
import org.debacl.io.table.CellKind;
import org.debacl.io.table.Names;
import org.debacl.io.table.Notes;
import org.debacl.io.table.ReadOptions;
import org.debacl.io.text.scan.TextBlock;

/** Finds the notes under a table. A last row that is flawed or cut off is no note, but an error. */
public final class Footer {
  private static final int MOST_USUAL_LINES = 20;
  private static final int WORDS_OF_A_SENTENCE = 3;

  private Footer() {}

  /** Returns the last stretch of a table's rows without any notes that follow them. */
  public static TextBlock cutFrom(
      TextBlock tail, FirstRecords sample, ReadOptions options, Notes notes) {
    if (ParsedRecord.allIn(tail.lastLines(1), sample.dialect, options).stream()
        .allMatch(sample::isSoundRow)) {
      return tail;
    }
    List<ParsedRecord> lines = ParsedRecord.allIn(tail, sample.dialect, options);
    int first = lines.size();
    while (first > 0 && !sample.isSoundRow(lines.get(first - 1))) {
      first--;
    }
    while (first > 0
        && first < lines.size()
        && !opensNotes(lines.get(first), lines.get(first - 1), sample)) {
      first++;
    }
    if (first == 0 || first == lines.size() || lines.get(first).text.quoteCount() % 2 != 0) {
      return tail;
    }
    if (lines.subList(first, lines.size()).stream()
            .filter(line -> line.count(CellKind.TEXT) == 0)
            .count()
        > 1) {
      return tail; // lines of bare numbers are data, which must not go missing
    }
    int count = lines.size() - first;
    String skipped =
        "Skipped %s under the table, beginning with %s."
            .formatted(
                Names.count(count, "line"),
                Names.quote(String.join(" ", lines.get(first).cells()).strip()));
    if (count > MOST_USUAL_LINES) {
      notes.warn(skipped + " If that is a second table, save it as a file of its own.");
    } else {
      notes.notice(skipped);
    }
    return tail.endingAt(lines.get(first).text.from());
  }

  private static boolean opensNotes(ParsedRecord line, ParsedRecord before, FirstRecords sample) {
    int cell = 0;
    while (cell + 1 < line.used && line.is(cell, CellKind.EMPTY)) {
      cell++;
    }
    String text = line.cells().get(cell).strip();
    if (!line.is(cell, CellKind.TEXT)
        || text.isEmpty()
        || "0123456789+.[".indexOf(text.charAt(0)) >= 0) {
      return false;
    }
    if (line.linesBefore > before.linesThrough) {
      return true;
    }

    if (sample.isNumeric(cell)) {
      return line.width != sample.width
          || (line.count(CellKind.NUMBER) == 0 && (isProse(text) || line.used < sample.used));
    }
    // Where names belong, a name without values is a row.
    return isProse(text)
        && line.count(CellKind.NUMBER) == 0
        && !(cell < before.width && isProse(before.cells().get(cell)));
  }

  private static boolean isProse(String text) {
    return text.contains(": ")
        || text.endsWith(":")
        || text.startsWith("*")
        || text.split(" +", -1).length > WORDS_OF_A_SENTENCE;
  }
}
