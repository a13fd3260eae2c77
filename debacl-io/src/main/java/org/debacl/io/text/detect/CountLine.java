package org.debacl.io.text.detect;

import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.StringTokenizer;
import org.debacl.io.table.Names;
import org.debacl.io.table.ReadOptions;
import org.debacl.io.text.scan.Dialect;
import org.debacl.io.text.scan.RecordScanner;
import org.debacl.io.text.scan.TextBlock;

/** Recognizes a first line that only counts the rows, as in .xyz, .pts and PHYLIP files. */
public final class CountLine {
  private static final int PROBED_BYTES = 4096;
  private static final int MOST_NUMBERS = 3;

  /** With fewer rows, a first row of whole numbers may well count them by chance. */
  private static final int LEAST_TELLING_COUNT = 5;

  private CountLine() {}

  public static boolean begins(List<TextBlock> blocks, ReadOptions options) {
    TextBlock head = blocks.get(0);
    List<String> lines =
        new String(
                head.bytes(),
                head.from(),
                Math.min(head.length(), PROBED_BYTES),
                StandardCharsets.ISO_8859_1)
            .lines()
            .limit(3)
            .toList();
    List<String> counts = lines.size() < 3 ? List.of() : words(lines.get(0));
    if (counts.isEmpty()
        || counts.size() > MOST_NUMBERS
        || counts.stream().anyMatch(word -> Names.position(word) < 0 && !word.equals("0"))) {
      return false;
    }
    int count = Integer.parseInt(counts.get(0));
    List<String> row = words(lines.get(2));
    if (row.size() == counts.size()) {
      boolean restIsShape =
          counts.stream()
              .skip(1)
              .allMatch(word -> word.equals("0") || word.equals(Integer.toString(row.size())));
      return restIsShape
          && count >= LEAST_TELLING_COUNT
          && lines.get(1).contains(".")
          && lines.get(2).contains(".")
          && lineCount(blocks) - 1 == count;
    }
    if (options.matrix
        && row.size() == 3
        && Character.isDigit(row.get(0).charAt(0))
        && counts.size() == 1) {
      return false; // a lower triangle
    }
    long below = lineCount(blocks) - 1;
    // A header or a comment may come between the count and the rows.
    return count >= 2
        && (below == count
            || (below == count + 1L && lines.get(1).chars().anyMatch(Character::isLetter)));
  }

  private static List<String> words(String line) {
    return Collections.list(new StringTokenizer(line, " \t,;")).stream()
        .map(String::valueOf)
        .toList();
  }

  private static long lineCount(List<TextBlock> blocks) {
    long count = 0;
    for (TextBlock block : blocks) {
      for (RecordScanner record = block.scanner(Dialect.ONE_COLUMN); record.next(); ) {
        count += record.count;
      }
    }
    return count;
  }
}
