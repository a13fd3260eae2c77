package org.debacl.io.text.scan;

/**
 * How lines are split into cells.
 *
 * @param delimiter the byte between cells; a space stands for any run of spaces and tabs
 * @param isSheet whether the text stands for a worksheet, whose rows may end early
 */
public record Dialect(byte delimiter, boolean isSheet) {
  public static final Dialect SHEET = new Dialect((byte) ',', true);

  /** A line end cannot occur within a line, so nothing is split. */
  public static final Dialect ONE_COLUMN = of('\n');

  public static Dialect of(char delimiter) {
    return new Dialect((byte) delimiter, false);
  }

  public boolean splitsAtSpaces() {
    return delimiter == ' ';
  }

  /** Returns where a user finds a line. */
  public String place(long line) {
    return (isSheet ? "row " : "line ") + line;
  }
}
