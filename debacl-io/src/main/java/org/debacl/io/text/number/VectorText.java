package org.debacl.io.text.number;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.debacl.io.table.CellKind;
import org.jspecify.annotations.Nullable;

/** A list of numbers in one cell, as Python, NumPy, PyTorch, R, JSON and PostgreSQL print it. */
public final class VectorText {
  private static final Pattern CALL =
      Pattern.compile(
          "(?:np\\.)?(?:array|tensor)\\((.*])(?:,\\s*\\w+=[^\\]]*)?\\)|c(\\(.*\\))",
          Pattern.DOTALL);
  private static final Pattern SCALAR = Pattern.compile("np\\.\\w+\\(([^()]*)\\)");
  private static final String OPENING = "[({";
  private static final String CLOSING = "])}";
  private static final String SEPARATORS = ", ;\t\r\n";

  private VectorText() {}

  /** Rules out most cells cheaply. */
  public static boolean mayStartWith(int character) {
    return "[({atnc".indexOf(character) >= 0;
  }

  /** Returns whether a cell is a list in brackets, perhaps one that lost its middle. */
  public static boolean isVector(String cell, CellParser parser) {
    String items = items(cell);
    double[] vector = items == null ? null : parseItems(items.replace("...", ""), parser);
    return vector != null && vector.length > 1;
  }

  /** Returns whether a cell has the dots that NumPy prints for the middle of a long array. */
  public static boolean isShortened(String cell) {
    return cell.contains("...");
  }

  /** Returns the numbers, with NaN for a missing one; or null. Brackets are not needed. */
  public static double @Nullable [] parse(String cell, CellParser parser) {
    return parseItems(Objects.requireNonNullElse(items(cell), cell), parser);
  }

  /** Returns what lies between the brackets, or null if there are none. */
  private static @Nullable String items(String cell) {
    String text = cell.strip();
    if (text.length() < 2 || !mayStartWith(text.charAt(0))) {
      return null;
    }
    if (OPENING.indexOf(text.charAt(0)) < 0) {
      Matcher call = CALL.matcher(text);
      return call.matches()
          ? items(Objects.requireNonNullElse(call.group(1), call.group(2)))
          : null;
    }
    text = text.contains("np.") ? SCALAR.matcher(text).replaceAll("$1") : text;
    char opening = text.charAt(0);
    char closing = CLOSING.charAt(OPENING.indexOf(opening));
    // The rows of a printed matrix have its own brackets and commas too.
    int from = 0;
    int to = text.endsWith(",") ? text.length() - 1 : text.length();
    if (text.charAt(to - 1) != closing) {
      return null;
    }
    while (text.charAt(from) == opening) {
      from++;
    }
    while (text.charAt(to - 1) == closing) {
      to--;
    }
    return text.substring(from, to);
  }

  private static double @Nullable [] parseItems(String items, CellParser parser) {
    byte[] bytes = items.getBytes(StandardCharsets.UTF_8);
    double[] numbers = new double[bytes.length / 2 + 1];
    int count = 0;
    int start = 0;
    for (int at = 0; at <= bytes.length; at++) {
      if (at == bytes.length || (bytes[at] <= ';' && SEPARATORS.indexOf(bytes[at]) >= 0)) {
        if (at > start) {
          boolean isNested =
              OPENING.indexOf(bytes[start]) >= 0 || CLOSING.indexOf(bytes[at - 1]) >= 0;
          if (isNested
              || CellKind.is(
                  parser.parse(bytes, start, at, '.'), CellKind.TEXT | CellKind.WITH_UNIT)) {
            return null;
          }
          numbers[count++] = parser.value();
        }
        start = at + 1;
      }
    }
    return Arrays.copyOf(numbers, count);
  }
}
