package org.debacl.api.internal;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The columns of a CSV file of labels and the escaping of its text, for files and the explorer. */
public final class LabelCsv {
  /** The columns that describe a row's label. */
  public static final List<String> COLUMNS =
      List.of("row", "cluster", "foreground", "node", "mass");

  /** Those columns, and then the row's scores. */
  public static final List<String> SCORED_COLUMNS =
      List.of("row", "cluster", "foreground", "node", "mass", "strength", "runner_up", "outlier");

  private static final String SPACES = "[\\p{Z}\\t-\\r]*";
  private static final String GROUPED =
      "[1-9]\\d{0,2}(?:(?:,\\d\\d){1,30},\\d{3}|(?:[,.'’\\p{Zs}]\\d{3}){1,30})";
  private static final String NUMBER =
      "(?:(?:" + GROUPED + "|\\d+)(?:[.,]\\d*)?|[.,]\\d+)(?:e[-+]?\\d+|d[-+]\\d+)?";
  private static final String AMOUNT =
      "(?:\\p{Sc}" + SPACES + NUMBER + "|" + NUMBER + "(?:" + SPACES + "[%\\p{Sc}])?|inf|infinity)";

  /**
   * Matches the start of text that a spreadsheet would run as a formula. Signed amounts such as
   * {@code -1%} are none. The expression means the same in Java and JavaScript, ignoring case.
   */
  public static final String FORMULA =
      "^" + SPACES + "(?![-+]" + AMOUNT + SPACES + "$)[-+=@][\\s\\S]";

  /** Finds a reason to put a cell in quotes, in Java and in JavaScript. */
  public static final String NEEDS_QUOTES = "^[# ]| $|[,\";\\x00-\\x1f]";

  /** Most jobs never need these, and compiling them would slow their start. */
  private static final class Patterns {
    static final Pattern IS_FORMULA = Pattern.compile(FORMULA, Pattern.CASE_INSENSITIVE);
    static final Pattern IS_QUOTED = Pattern.compile(NEEDS_QUOTES);
  }

  private LabelCsv() {}

  /** Returns a table's own names and then the label columns, prefixed where a name is taken. */
  public static List<String> header(List<String> ownNames) {
    return header(ownNames, COLUMNS);
  }

  /** As {@link #header(List)}, with these columns in place of the label's. */
  public static List<String> header(List<String> ownNames, List<String> labelColumns) {
    Set<String> taken = new HashSet<>();
    for (String name : ownNames) {
      String visible = Normalizer.normalize(name, Normalizer.Form.NFKC).replaceAll("\\p{Cf}", "");
      taken.add(visible.strip().toLowerCase(Locale.ROOT));
    }
    List<String> names = new ArrayList<>(ownNames);
    for (String column : labelColumns) {
      String name = column;
      while (taken.contains(name)) {
        name = "debacl_" + name;
      }
      names.add(name);
    }
    return names;
  }

  /** Returns a user's text so that it stays one cell, and no spreadsheet runs it as a formula. */
  public static String escape(String text) {
    if (isPlain(text)) {
      return text;
    }
    String inert = Patterns.IS_FORMULA.matcher(text).find() ? "'" + text : text;
    return Patterns.IS_QUOTED.matcher(inert).find()
        ? '"' + inert.replace("\"", "\"\"") + '"'
        : inert;
  }

  /** Passes ordinary words and decimal numbers, most of any table, at a fraction of the cost. */
  private static boolean isPlain(String text) {
    int points = 0;
    int others = 0;
    boolean isSigned = text.startsWith("-");
    for (int i = isSigned ? 1 : 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '.') {
        points++;
      } else if (c < '0' || c > '9') {
        others++;
        boolean isInner = i > 0 && i + 1 < text.length() && " -+:/_".indexOf(c) >= 0;
        if (!isInner && !Character.isLetter(c)) {
          return false;
        }
      }
    }
    return !isSigned || (others == 0 && points <= 1 && text.length() > 1 + points);
  }
}
