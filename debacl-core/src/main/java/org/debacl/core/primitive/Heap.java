package org.debacl.core.primitive;

import org.debacl.api.InvalidDataException;

/** What the JVM's heap can still take. */
public final class Heap {
  private Heap() {}

  /** Returns whether this many more bytes fit, with room left for the collector. */
  public static boolean hasRoomFor(long bytes) {
    if (bytes <= available()) {
      return true;
    }
    if (bytes > Runtime.getRuntime().maxMemory()) {
      return false;
    }
    System.gc(); // garbage counts as used, and this verdict is too costly to get wrong
    return bytes <= available();
  }

  /**
   * Refuses a job before it starts rather than let it run out of memory later.
   *
   * @throws InvalidDataException if this many more bytes do not fit
   */
  public static void require(long bytes, String job) {
    if (!hasRoomFor(bytes)) {
      long megabytes = (((used() + bytes) * 3 / 2) >> 20) + 16;
      throw new InvalidDataException(
          job
              + " needs a heap of about "
              + megabytes
              + " MB, but the limit is "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB. Raise it with -Xmx"
              + megabytes
              + "m (for the command, in JAVA_OPTS), or use fewer rows.");
    }
  }

  private static long available() {
    return Runtime.getRuntime().maxMemory() / 10 * 8 - used();
  }

  private static long used() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
