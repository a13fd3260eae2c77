package org.debacl.io.text.number;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.debacl.api.data.Points;
import org.debacl.io.source.Encodings;
import org.debacl.io.table.CellKind;
import org.debacl.io.table.Names;
import org.debacl.io.table.ReadOptions;

/** Tells the {@link CellKind} kind of some bytes, and their value. One thread's scratch space. */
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
  private long digits;
  private int end;

  /** Creates a parser that also takes these texts, or the numbers they spell, as missing. */
  public CellParser(List<String> missingMarks) {
    ownNumbers = new double[missingMarks.size()];
    for (int i = 0; i < ownNumbers.length; i++) {
      ownMarks.add(Names.fold(missingMarks.get(i)));
      byte[] mark = missingMarks.get(i).strip().getBytes(StandardCharsets.UTF_8);
      ownNumbers[i] = parsePlain(mark, 0, mark.length, '.') == CellKind.TEXT ? Double.NaN : value;
    }
  }

  /** Returns the number in the cell last parsed, or NaN if it held none. */
  public double value() {
    return value;
  }

  /** Returns the numbers that the caller's marks spell, with NaN for a mark that spells none. */
  public double[] missingNumbers() {
    return ownNumbers.clone();
  }

  public int parse(String text) {
    return parse(text, ReadOptions.DETECT);
  }

  public int parse(String text, char decimalMark) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return parse(bytes, 0, bytes.length, decimalMark);
  }

  /** Returns the kind of a cell. Without a decimal mark, a lone point or comma is taken as one. */
  public int parse(byte[] bytes, int from, int to, char decimalMark) {
    int kind = parsePlain(bytes, from, to, decimalMark);
    if (kind == CellKind.TEXT) {
      kind = parseOther(bytes, from, to, decimalMark);
    }
    for (double mark : ownNumbers) {
      if (value == mark && CellKind.is(kind, CellKind.NUMBER)) {
        kind = CellKind.MARKED_MISSING;
      }
    }
    if (!CellKind.is(kind, CellKind.NUMBER)) {
      value = Double.NaN;
    }
    return kind;
  }

  /** Returns whether {@link #parseLeading} may stand in for {@link #parse}. */
  public boolean takesAllNumbers() {
    return ownNumbers.length == 0;
  }

  /** Returns where the number that {@link #parseLeading} found ends. */
  public int end() {
    return end;
  }

  private int parsePlain(byte[] bytes, int from, int to, char decimalMark) {
    int kind = from == to ? CellKind.TEXT : parseLeading(bytes, from, to, true, decimalMark);
    return end == to ? kind : CellKind.TEXT;
  }

  /** Reads a sign, digits, one decimal mark and an exponent as far as they go; text if none do. */
  public int parseLeading(
      byte[] bytes, int from, int limit, boolean allowsComma, char decimalMark) {
    // Signs are as good as random, so they are handled without a branch.
    int minus = bytes[from] == '-' ? 1 : 0;
    int first = from + minus + (bytes[from] == '+' ? 1 : 0);
    digits = 0;
    int at = readDigits(bytes, first, limit);
    int mark = -1;
    if (at < limit && (bytes[at] == '.' || (allowsComma && bytes[at] == ','))) {
      mark = at;
      at = readDigits(bytes, at + 1, limit);
    }
    end = at;
    int digitCount = at - first - (mark < 0 ? 0 : 1);
    if (digitCount == 0
        || (mark >= 0 && decimalMark != ReadOptions.DETECT && bytes[mark] != decimalMark)) {
      return CellKind.TEXT;
    }
    int decimals = mark < 0 ? 0 : at - mark - 1;
    int exponent = at < limit && (bytes[at] | 0x20) == 'e' ? readExponent(bytes, at, limit) : 0;
    double magnitude =
        digitCount <= MAX_DIGITS
            ? DecimalRounding.toDouble(digits, exponent - decimals)
            : Double.NaN;
    if (Double.isNaN(magnitude)) {
      magnitude = hardMagnitude(bytes, first, digitCount, exponent - decimals);
    }
    value = magnitude * (1 - 2 * minus);
    if (magnitude > Points.MAX_MAGNITUDE) {
      return CellKind.HUGE;
    }
    if (mark < 0) {
      return CellKind.PLAIN;
    }
    if (decimals == 3 && at == end && mark > first && mark - first <= 3 && bytes[first] != '0') {
      return bytes[mark] == '.' ? CellKind.DOUBTFUL_POINT : CellKind.DOUBTFUL_COMMA;
    }
    return bytes[mark] == '.' ? CellKind.POINT : CellKind.COMMA;
  }

  private int readDigits(byte[] bytes, int from, int limit) {
    long sum = digits;
    int at = from;
    char digit;
    while (at < limit && (digit = (char) (bytes[at] - '0')) <= 9) {
      sum = sum * 10 + digit;
      at++;
    }
    digits = sum;
    return at;
  }

  /** Moves the end past the exponent that follows the letter e, if one does. */
  private int readExponent(byte[] bytes, int letter, int limit) {
    int at = letter + 1;
    boolean isNegative = at < limit && bytes[at] == '-';
    if (isNegative || (at < limit && bytes[at] == '+')) {
      at++;
    }
    int exponent = 0;
    while (at < limit && bytes[at] >= '0' && bytes[at] <= '9') {
      exponent = Math.min(exponent, 100_000_000) * 10 + bytes[at++] - '0';
      end = at;
    }
    return isNegative ? -exponent : exponent;
  }

  private double hardMagnitude(byte[] bytes, int first, int digitCount, int exponent) {
    boolean digitsFit = digitCount - leadingZeros(bytes, first, first + digitCount) <= MAX_DIGITS;
    double magnitude = digitsFit ? DecimalRounding.toDouble(digits, exponent) : Double.NaN;
    if (Double.isNaN(magnitude)) {
      String text = new String(bytes, first, end - first, StandardCharsets.ISO_8859_1);
      return Double.parseDouble(text.replace(',', '.'));
    }
    return magnitude;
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
      return CellKind.EMPTY;
    }
    if (!ownMarks.isEmpty() && ownMarks.contains(Names.fold(Encodings.decode(bytes, from, to)))) {
      return CellKind.MARKED_MISSING;
    }
    if (isAmong(MISSING_MARKS, bytes, from, to)) {
      return CellKind.MARKED_MISSING;
    }
    if (isAmong(INFINITIES, bytes, from, to)) {
      value = Double.POSITIVE_INFINITY;
      return CellKind.HUGE;
    }
    if (to - from > LONGEST_SPELLING) {
      return CellKind.TEXT;
    }
    int kind =
        FormattedNumber.mayBeNumber(bytes, from, to)
            ? parseFormatted(bytes, from, to, decimalMark)
            : CellKind.TEXT;
    if (kind != CellKind.TEXT) {
      return kind;
    }
    int unit = Units.start(bytes, from, to);
    if (unit == to) {
      return parseListEnd(bytes, from, to, decimalMark);
    }
    kind = parsePlain(bytes, from, unit, decimalMark);
    kind = kind == CellKind.TEXT ? parseFormatted(bytes, from, unit, decimalMark) : kind;
    return CellKind.is(kind, CellKind.NUMBER) ? kind | CellKind.WITH_UNIT : CellKind.TEXT;
  }

  /**
   * An unquoted list that is split at its delimiters leaves a bracket on its first and last number.
   */
  private int parseListEnd(byte[] bytes, int from, int to, char decimalMark) {
    int first = from;
    int last = to;
    while (first < last
        && (bytes[first] == '[' || bytes[first] == '(' || (first > from && bytes[first] == ' '))) {
      first++;
    }
    while (first == from
        && first < last
        && (bytes[last - 1] == ']'
            || bytes[last - 1] == ')'
            || (last < to && bytes[last - 1] == ' '))) {
      last--;
    }
    return last - first == to - from ? CellKind.TEXT : parsePlain(bytes, first, last, decimalMark);
  }

  private int parseFormatted(byte[] bytes, int from, int to, char decimalMark) {
    FormattedNumber spelling = new FormattedNumber(Encodings.decode(bytes, from, to), decimalMark);
    byte[] plain = spelling.plain.getBytes(StandardCharsets.UTF_8);
    if (plain.length == 0 || isAmong(MISSING_MARKS, plain, 0, plain.length)) {
      return spelling.kinds != 0
          ? CellKind.TEXT
          : plain.length == 0 ? CellKind.EMPTY : CellKind.MARKED_MISSING;
    }
    int kind = parsePlain(plain, 0, plain.length, decimalMark);
    if (kind == CellKind.TEXT || kind == CellKind.HUGE) {
      return kind;
    }
    if (spelling.isPercent && !spelling.plain.contains("e")) {
      value = Double.parseDouble(spelling.plain.replace(',', '.') + "e-2");
    } else if (spelling.isPercent) {
      value /= 100;
    }
    return CellKind.is(spelling.kinds, CellKind.NUMBER) ? spelling.kinds : kind | spelling.kinds;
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
