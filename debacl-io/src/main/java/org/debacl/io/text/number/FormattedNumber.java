package org.debacl.io.text.number;

import org.debacl.io.table.CellKind;
import org.debacl.io.table.Names;
import org.debacl.io.table.ReadOptions;

/** A cell as a spreadsheet or a person formats a number, rewritten in plain digits. */
final class FormattedNumber {
  private static final char FULL_WIDTH_FIRST = '\uff01';
  private static final char FULL_WIDTH_LAST = '\uff5e';
  private static final String DASHES = "\u2212\u2010\u2011\u2012\u2013\u2014";

  /** The cell without its formatting. It is still text if the cell was no number. */
  final String plain;

  final boolean isPercent;

  /**
   * What the formatting showed: a sign of its own, or the decimal mark that the grouping implies.
   */
  int kinds;

  FormattedNumber(String cell, char decimalMark) {
    String text = withAsciiSigns(Names.tidy(cell));
    if (text.length() > 2 && text.startsWith("(") && text.endsWith(")")) {
      text = "-" + text.substring(1, text.length() - 1);
      kinds |= CellKind.FORMATTED;
    } else if (text.length() > 1 && Character.isDigit(text.charAt(0)) && text.endsWith("-")) {
      text = "-" + text.substring(0, text.length() - 1);
    }
    isPercent = text.endsWith("%");
    plain = ungrouped(withoutUnit(text), decimalMark);
  }

  /** Rules out words, dates and times cheaply, so that a column of them costs no strings. */
  static boolean mayBeNumber(byte[] bytes, int from, int to) {
    for (int at = from; at < to; at++) {
      int lower = bytes[at] | 0x20;
      boolean afterDigit = at > from && bytes[at - 1] >= '0' && bytes[at - 1] <= '9';
      if (bytes[at] == ':'
          || (afterDigit && (bytes[at] == '/' || (bytes[at] == '-' && at + 1 < to)))) {
        return false;
      }
      boolean isPadded = bytes[from] <= ' ' || bytes[to - 1] <= ' ';
      if (lower >= 'a' && lower <= 'z' && lower != 'e' && lower != 'd' && !isPadded) {
        return false;
      }
    }
    return true;
  }

  private static String withAsciiSigns(String text) {
    StringBuilder ascii = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= FULL_WIDTH_FIRST && c <= FULL_WIDTH_LAST) {
        c = (char) (c - FULL_WIDTH_FIRST + '!');
      }
      boolean isFortranExponent =
          (c == 'D' || c == 'd') && (text.startsWith("+", i + 1) || text.startsWith("-", i + 1));
      if (c == 'E' || isFortranExponent) {
        ascii.append('e');
      } else if (DASHES.indexOf(c) >= 0) {
        ascii.append('-');
      } else {
        ascii.append(c == '\u2019' ? '\'' : c);
      }
    }
    return ascii.toString();
  }

  private String withoutUnit(String text) {
    int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    int last = text.length() - 1;
    if (last > start && isCurrency(text.charAt(start))) {
      kinds |= CellKind.FORMATTED;
      return text.substring(0, start) + text.substring(start + 1).strip();
    }
    if (last > start && (isPercent || isCurrency(text.charAt(last)))) {
      kinds |= CellKind.FORMATTED;
      return text.substring(0, last).strip();
    }
    return text;
  }

  private static boolean isCurrency(char c) {
    return Character.getType(c) == Character.CURRENCY_SYMBOL;
  }

  /** Removes separators that stand between groups of three digits, or of two in Indian style. */
  private String ungrouped(String text, char decimalMark) {
    int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    int end = endOfDigits(text, start);
    if (end == start || end - start > 3 || end == text.length() || text.charAt(start) == '0') {
      return text;
    }
    char separator = text.charAt(end);
    if (",.' ".indexOf(separator) < 0 || separator == decimalMark) {
      return text;
    }
    StringBuilder digits = new StringBuilder(text.substring(0, end));
    int groups = 0;
    int lastLength = 0;
    while (end < text.length() && text.charAt(end) == separator) {
      int next = endOfDigits(text, end + 1);
      lastLength = next - end - 1;
      if (lastLength != 3 && !(lastLength == 2 && separator == ',')) {
        return text;
      }
      digits.append(text, end + 1, next);
      end = next;
      groups++;
    }
    boolean hasFraction =
        end < text.length() && (text.charAt(end) == '.' || text.charAt(end) == ',');
    boolean isMark = separator == '.' || separator == ',';
    if (lastLength != 3
        || (isMark && groups == 1 && !hasFraction && decimalMark == ReadOptions.DETECT)) {
      return text;
    }
    if (isMark) {
      kinds |= separator == ',' ? CellKind.POINT : CellKind.COMMA;
    }
    return digits.append(text, end, text.length()).toString();
  }

  private static int endOfDigits(String text, int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }
}
