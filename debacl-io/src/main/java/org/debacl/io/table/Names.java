package org.debacl.io.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.tree.Level;

/** Compares names forgivingly, and shows users' text safely in messages. */
public final class Names {
  private static final int MAX_SHOWN_CHARS = 60;
  private static final int MAX_LISTED = 12;

  private Names() {}

  /** Drops invisible characters and outer spaces, and makes inner spaces single and plain. */
  public static String tidy(String text) {
    StringBuilder tidy = new StringBuilder(text.length());
    boolean afterSpace = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
        afterSpace = !tidy.isEmpty();
      } else if (Character.getType(c) != Character.FORMAT) {
        tidy.append(afterSpace ? " " : "").append(c);
        afterSpace = false;
      }
    }
    return tidy.toString();
  }

  /** Returns the form in which names that differ in case, spacing or composition are equal. */
  public static String fold(String name) {
    String folded = tidy(name).toLowerCase(Locale.ROOT);
    for (int i = 0; i < folded.length(); i++) {
      if (folded.charAt(i) > 127) {
        return Normalizer.normalize(folded, Normalizer.Form.NFKC);
      }
    }
    return folded;
  }

  /** Reads a position that counts from 1 as an index; -1 if the text is not one. */
  public static int position(String text) {
    String digits = text.strip();
    for (int i = 0; i < digits.length(); i++) {
      if (digits.charAt(i) < '0' || digits.charAt(i) > '9') {
        return -1;
      }
    }
    return digits.isEmpty() || digits.length() > 9 ? -1 : Integer.parseInt(digits) - 1;
  }

  /**
   * Returns the index of the name that a flag gives, or else of its position from 1.
   *
   * @param what the names as a message calls them, such as "the sheets of a.xlsx"
   */
  public static int pick(String wanted, List<String> names, String flag, String what) {
    int index =
        names.contains(wanted)
            ? names.indexOf(wanted)
            : names.stream().map(Names::fold).toList().indexOf(fold(wanted));
    int position = index < 0 ? position(wanted) : index;
    if (position < 0 || position >= names.size()) {
      throw new InvalidSettingException(
          "%s names %s, but %s are %s.".formatted(flag, quote(wanted), what, list(names)));
    }
    return position;
  }

  /** Returns text in quotes, shortened and free of control characters. */
  public static String quote(String text) {
    return "'" + shorten(text) + "'";
  }

  /** Joins names with commas, leaving out the middle of a long list. */
  public static String list(List<String> names) {
    StringJoiner joined = new StringJoiner(", ");
    int shown = names.size() <= MAX_LISTED ? names.size() : MAX_LISTED - 2;
    for (String name : names.subList(0, shown)) {
      joined.add(shorten(name));
    }
    if (shown < names.size()) {
      joined.add("...").add(shorten(names.get(names.size() - 1)));
    }
    return joined.toString();
  }

  /** Returns "1 row" or "2 rows". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns a stored number as a cell of text; NaN is an empty one. */
  public static String number(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    return Double.isNaN(value) ? "" : Level.of(value).toString();
  }

  /** Returns whether a character occurs in binary data and hardly in text. */
  public static boolean isBinary(int character) {
    return character < ' ' && "\t\n\r\f".indexOf(character) < 0;
  }

  private static String shorten(String text) {
    if (text.chars().filter(Names::isBinary).limit(2).count() == 2) {
      return "(binary data)";
    }
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < Math.min(text.length(), MAX_SHOWN_CHARS); i++) {
      shown.append(Character.isISOControl(text.charAt(i)) ? ' ' : text.charAt(i));
    }
    return shown.append(text.length() > MAX_SHOWN_CHARS ? "..." : "").toString();
  }
}
