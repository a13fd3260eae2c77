package org.debacl.io.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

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

  private static String shorten(String text) {
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < Math.min(text.length(), MAX_SHOWN_CHARS); i++) {
      shown.append(Character.isISOControl(text.charAt(i)) ? ' ' : text.charAt(i));
    }
    return shown.append(text.length() > MAX_SHOWN_CHARS ? "..." : "").toString();
  }
}
