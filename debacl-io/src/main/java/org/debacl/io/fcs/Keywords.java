package org.debacl.io.fcs;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.debacl.api.InvalidDataException;
import org.debacl.io.format.Input;
import org.debacl.io.source.Encodings;
import org.debacl.io.table.CellKind;
import org.debacl.io.table.Names;
import org.debacl.io.text.number.CellParser;

/** The TEXT segment of an FCS file. Keywords are found in any case. */
final class Keywords {
  private final Input input;
  private final Map<String, String> values = new HashMap<>();

  /** The first character is the delimiter, which is doubled where a value holds it. */
  Keywords(Input input, byte[] text) {
    this.input = input;
    List<String> words = split(text, true);
    // Some writers leave values empty, against the standard, which looks like a doubled delimiter.
    String delimiter = String.valueOf((char) text[0]);
    if (IntStream.range(0, words.size())
        .anyMatch(i -> i % 2 == 0 && words.get(i).contains(delimiter))) {
      addAll(split(text, false));
    } else {
      addAll(words);
    }
  }

  private void addAll(List<String> words) {
    for (int i = 0; i + 1 < words.size(); i += 2) {
      values.put(words.get(i).toUpperCase(Locale.ROOT), words.get(i + 1));
    }
  }

  private static List<String> split(byte[] text, boolean doublesDelimiter) {
    List<String> words = new ArrayList<>();
    ByteArrayOutputStream word = new ByteArrayOutputStream();
    for (int at = 1; at <= text.length; at++) {
      if (at < text.length && text[at] != text[0]) {
        word.write(text[at]);
      } else if (doublesDelimiter && at + 1 < text.length && text[at + 1] == text[0]) {
        word.write(text[at++]);
      } else {
        words.add(Encodings.decode(word.toByteArray(), 0, word.size()).trim());
        word.reset();
      }
    }
    return words;
  }

  /** Returns a value; empty if there is none. */
  String text(String keyword) {
    return values.getOrDefault(keyword, "");
  }

  /** Returns a finite number that the file must have. */
  double number(String keyword) {
    return parse(keyword, text(keyword));
  }

  double number(String keyword, double fallback) {
    return text(keyword).isEmpty() ? fallback : number(keyword);
  }

  /** Returns a number that is part of a keyword's value. */
  double parse(String keyword, String part) {
    CellParser parser = new CellParser(List.of());
    int kind = parser.parse(part.strip(), '.');
    if (!CellKind.is(kind, CellKind.NUMBER) || CellKind.is(kind, CellKind.HUGE)) {
      throw flawed(keyword);
    }
    return parser.value();
  }

  InvalidDataException flawed(String keyword) {
    return input.damaged(
        "its keyword "
            + keyword
            + " is "
            + (text(keyword).isEmpty() ? "missing" : Names.quote(text(keyword))));
  }
}
