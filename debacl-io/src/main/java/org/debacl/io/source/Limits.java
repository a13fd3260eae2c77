package org.debacl.io.source;

import org.debacl.api.InvalidDataException;
import org.debacl.api.data.Points;
import org.debacl.core.primitive.MemoryGuard;

/** The sizes past which an input is refused. */
public final class Limits {
  public static final int MAX_ROWS = 1_000_000_000;
  public static final int MAX_COLUMNS = 1_000_000;
  public static final int MAX_CELL_BYTES = 1_000_000;
  public static final int MAX_LINE_BYTES = 256 << 20;
  public static final int MAX_JSON_DEPTH = 32;
  public static final int MAX_CONFIG_BYTES = 64 << 20;

  private static final long MEGABYTE = 1 << 20;

  private Limits() {}

  /** Refuses a table too large for a data set. */
  public static void requireShape(String name, long rows, long columns) {
    if (rows > MAX_ROWS || columns > MAX_COLUMNS || rows * columns > Points.MAX_CELLS) {
      throw new InvalidDataException(
          "%s has %s rows of %s columns, past the limits of %s rows, %s columns and %s cells. Use a part of it."
              .formatted(name, rows, columns, MAX_ROWS, MAX_COLUMNS, Points.MAX_CELLS));
    }
  }

  /** Refuses at once if the heap cannot take this many more bytes. */
  public static void requireHeap(String name, long bytes) {
    MemoryGuard.require(bytes, "Reading " + name);
  }

  /** Explains a heap that ran out although it had seemed large enough. */
  public static InvalidDataException outOfHeap(String name, OutOfMemoryError cause) {
    long limit = Runtime.getRuntime().maxMemory() / MEGABYTE;
    return new InvalidDataException(
        "Reading %s needs more memory than the heap's %s MB. Raise it, as with JAVA_OPTS=-Xmx%sm."
            .formatted(name, limit, 3 * limit),
        cause);
  }
}
