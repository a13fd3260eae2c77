package org.debacl.core.primitive;

import org.debacl.api.InvalidDataException;

/** What the JVM's heap can still take. */
public final class MemoryGuard {
  private MemoryGuard() {}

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
              + " MB. Raise it, as with JAVA_OPTS=-Xmx"
              + megabytes
              + "m, or use fewer rows.");
    }
  }

  private static long available() {
    long limit = Runtime.getRuntime().maxMemory();
    // An application that has filled most of its heap can still run a small job.
    return Math.max(limit / 10 * 8 - used(), (limit - used()) / 4);
  }

  private static long used() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
