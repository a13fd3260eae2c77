package org.debacl.io.records;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import org.debacl.api.Execution;
import org.debacl.api.InvalidDataException;
import org.debacl.io.format.Input;
import org.debacl.io.table.CellKind;
import org.debacl.io.table.Names;
import org.debacl.io.text.number.CellParser;
import org.jspecify.annotations.Nullable;

/** The lines of an input, counted for messages. */
final class Lines {
  private final String name;
  private final BufferedReader reader;
  private long number;

  Lines(Input input) throws IOException {
    name = input.name();
    reader = input.text();
  }

  /**
   * Returns the next line that is neither blank nor begins with the comment mark, stripped; or
   * null.
   */
  @Nullable String next(@Nullable String commentMark) throws IOException {
    for (String line = reader.readLine(); line != null; line = reader.readLine()) {
      Execution.checkCancelled();
      number++;
      // Unlike strip, trim keeps the wide spaces that some word lists have as words.
      String content = line.trim();
      if (!content.isEmpty() && (commentMark == null || !content.startsWith(commentMark))) {
        return content;
      }
    }
    return null;
  }

  /** Returns an error about the last line; the text is the rest of a sentence. */
  InvalidDataException error(String text) {
    return new InvalidDataException(name + ", line " + number + " " + text);
  }

  /** Returns the words between spaces and tabs. */
  static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    for (StringTokenizer each = new StringTokenizer(line, " \t"); each.hasMoreTokens(); ) {
      words.add(each.nextToken());
    }
    return words;
  }

  /** Returns the number that a word spells, or NaN for a missing value. */
  double number(String word, CellParser parser) {
    if (CellKind.is(parser.parse(word, '.'), CellKind.TEXT | CellKind.WITH_UNIT)) {
      throw error("has " + Names.quote(word) + " where a number belongs. Correct it.");
    }
    return parser.value();
  }
}
