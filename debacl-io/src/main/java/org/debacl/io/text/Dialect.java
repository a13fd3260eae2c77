package org.debacl.io.text;

/**
 * How lines are split into cells.
 *
 * @param delimiter the byte between cells; a space stands for any run of spaces and tabs
 * @param isSheet whether the text stands for a worksheet, whose rows may end early
 */
record Dialect(byte delimiter, boolean isSheet) {
  static final Dialect SHEET = new Dialect((byte) ',', true);

  /** A line end cannot occur within a line, so nothing is split. */
  static final Dialect ONE_COLUMN = of('\n');

  static Dialect of(char delimiter) {
    return new Dialect((byte) delimiter, false);
  }

  boolean splitsAtSpaces() {
    return delimiter == ' ';
  }

  /** Returns where a user finds a line. */
  String place(long line) {
    return (isSheet ? "row " : "line ") + line;
  }
}
