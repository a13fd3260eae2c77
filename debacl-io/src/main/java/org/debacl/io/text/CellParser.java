package org.debacl.io.text;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.debacl.api.data.Points;
import org.debacl.io.source.Encodings;
import org.debacl.io.table.Cell;
import org.debacl.io.table.Names;
import org.debacl.io.table.ReadOptions;

/** Tells the {@link Cell} kind of some bytes, and their value. One thread's scratch space. */
public final class CellParser {
  private static final List<String> MISSING_MARKS =
      List.of(
          "na", "n/a", "n.a.", "nan", "-nan", "+nan", "null", "none", "nat", "<na>", "missing",
          "\\n", "?", "-", "--", ".", "#n/a", "#na", "#nv", "#div/0!", "#value!", "#num!", "#ref!",
          "#name?", "#null!", "1.#qnan", "-1.#ind");
  private static final List<String> INFINITIES =
      List.of("inf", "+inf", "-inf", "infinity", "+infinity", "-infinity");
  private static final int LONGEST_MARK = 9;
  private static final int MAX_DIGITS = 19;
  private static final int LONGEST_SPELLING = 100;

  private final List<String> ownMarks = new ArrayList<>();
  private final double[] ownNumbers;
  private double value;

  /** Creates a parser that also takes these texts, or the numbers they spell, as missing. */
  public CellParser(List<String> missingMarks) {
    ownNumbers = new double[missingMarks.size()];
    for (int i = 0; i < ownNumbers.length; i++) {
      ownMarks.add(Names.fold(missingMarks.get(i)));
      byte[] mark = missingMarks.get(i).strip().getBytes(StandardCharsets.UTF_8);
      ownNumbers[i] = parsePlain(mark, 0, mark.length, '.') == Cell.TEXT ? Double.NaN : value;
    }
  }

  /** Returns the number in the cell last parsed, or NaN if it held none. */
  public double value() {
    return value;
  }

  public int parse(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return parse(bytes, 0, bytes.length, ReadOptions.DETECT);
  }

  /** Returns the kind of a cell. Without a decimal mark, a lone point or comma is taken as one. */
  int parse(byte[] bytes, int from, int to, char decimalMark) {
    int kind = parsePlain(bytes, from, to, decimalMark);
    if (kind == Cell.TEXT) {
      kind = parseOther(bytes, from, to, decimalMark);
    }
    for (double mark : ownNumbers) {
      if (value == mark && Cell.is(kind, Cell.NUMBER)) {
        kind = Cell.MARKED_MISSING;
      }
    }
    if (!Cell.is(kind, Cell.NUMBER)) {
      value = Double.NaN;
    }
    return kind;
  }

  /** Reads a sign, digits, one decimal mark and an exponent, and calls all else text. */
  private int parsePlain(byte[] bytes, int from, int to, char decimalMark) {
    int first = from < to && (bytes[from] == '-' || bytes[from] == '+') ? from + 1 : from;
    int at = first;
    int mark = -1;
    long digits = 0;
    for (; at < to; at++) {
      int digit = bytes[at] - '0';
      if (digit >= 0 && digit <= 9) {
        digits = digits * 10 + digit;
      } else if (mark < 0 && (bytes[at] == '.' || bytes[at] == ',')) {
        mark = at;
      } else {
        break;
      }
    }
    int digitCount = at - first - (mark < 0 ? 0 : 1);
    int exponent = at == to ? 0 : exponent(bytes, at, to);
    if (digitCount == 0
        || exponent == Integer.MIN_VALUE
        || (mark >= 0 && decimalMark != ReadOptions.DETECT && bytes[mark] != decimalMark)) {
      return Cell.TEXT;
    }
    int decimals = mark < 0 ? 0 : at - mark - 1;
    double magnitude =
        digitCount <= MAX_DIGITS || digitCount - leadingZeros(bytes, first, at) <= MAX_DIGITS
            ? Decimals.toDouble(digits, exponent - decimals)
            : Double.NaN;
    if (Double.isNaN(magnitude)) {
      String text = new String(bytes, first, to - first, StandardCharsets.ISO_8859_1);
      magnitude = Double.parseDouble(text.replace(',', '.'));
    }
    value = bytes[from] == '-' ? -magnitude : magnitude;
    if (magnitude > Points.MAX_MAGNITUDE) {
      return Cell.HUGE;
    }
    if (mark < 0) {
      return Cell.PLAIN;
    }
    if (decimals == 3 && at == to && mark > first && mark - first <= 3 && bytes[first] != '0') {
      return bytes[mark] == '.' ? Cell.DOUBTFUL_POINT : Cell.DOUBTFUL_COMMA;
    }
    return bytes[mark] == '.' ? Cell.POINT : Cell.COMMA;
  }

  /** Reads the rest of a cell as an exponent; the least int if it is not one. */
  private static int exponent(byte[] bytes, int from, int to) {
    int at = from + 1;
    if (at < to && (bytes[at] == '-' || bytes[at] == '+')) {
      at++;
    }
    if (at == to || (bytes[from] != 'e' && bytes[from] != 'E')) {
      return Integer.MIN_VALUE;
    }
    int exponent = 0;
    for (; at < to; at++) {
      if (bytes[at] < '0' || bytes[at] > '9') {
        return Integer.MIN_VALUE;
      }
      exponent = Math.min(exponent, 100_000_000) * 10 + bytes[at] - '0';
    }
    return bytes[from + 1] == '-' ? -exponent : exponent;
  }

  private static int leadingZeros(byte[] bytes, int from, int to) {
    int zeros = 0;
    for (int at = from; at < to && bytes[at] <= '0'; at++) {
      zeros += bytes[at] == '0' ? 1 : 0;
    }
    return zeros;
  }

  private int parseOther(byte[] bytes, int from, int to, char decimalMark) {
    if (from == to) {
      return Cell.EMPTY;
    }
    if (!ownMarks.isEmpty() && ownMarks.contains(Names.fold(Encodings.decode(bytes, from, to)))) {
      return Cell.MARKED_MISSING;
    }
    if (isAmong(MISSING_MARKS, bytes, from, to)) {
      return Cell.MARKED_MISSING;
    }
    if (isAmong(INFINITIES, bytes, from, to)) {
      value = Double.POSITIVE_INFINITY;
      return Cell.HUGE;
    }
    if (to - from > LONGEST_SPELLING || !Spelling.mayBeNumber(bytes, from, to)) {
      return Cell.TEXT;
    }
    Spelling spelling = new Spelling(Encodings.decode(bytes, from, to), decimalMark);
    byte[] plain = spelling.plain.getBytes(StandardCharsets.UTF_8);
    if (plain.length == 0 || isAmong(MISSING_MARKS, plain, 0, plain.length)) {
      return spelling.kinds != 0 ? Cell.TEXT : plain.length == 0 ? Cell.EMPTY : Cell.MARKED_MISSING;
    }
    int kind = parsePlain(plain, 0, plain.length, decimalMark);
    if (kind == Cell.TEXT || kind == Cell.HUGE) {
      return kind;
    }
    if (spelling.isPercent && !spelling.plain.contains("e")) {
      value = Double.parseDouble(spelling.plain.replace(',', '.') + "e-2");
    } else if (spelling.isPercent) {
      value /= 100;
    }
    return Cell.is(spelling.kinds, Cell.NUMBER) ? spelling.kinds : kind | spelling.kinds;
  }

  private static boolean isAmong(List<String> words, byte[] bytes, int from, int to) {
    for (int i = 0; i < words.size() && to - from <= LONGEST_MARK; i++) {
      String word = words.get(i);
      int matched = 0;
      while (word.length() == to - from
          && matched < word.length()
          && Character.toLowerCase((char) bytes[from + matched]) == word.charAt(matched)) {
        matched++;
      }
      if (matched == to - from) {
        return true;
      }
    }
    return false;
  }
}
