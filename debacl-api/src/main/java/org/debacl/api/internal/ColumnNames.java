package org.debacl.api.internal;

import java.util.List;
import java.util.stream.IntStream;

/** The names by which columns are shown. */
public final class ColumnNames {
  private ColumnNames() {}

  /** Returns the data's column names, or x1, x2 and so on if it has none. */
  public static List<String> orNumbered(List<String> given, int count) {
    return given.isEmpty()
        ? IntStream.rangeClosed(1, count).mapToObj(column -> "x" + column).toList()
        : given;
  }
}
