package org.debacl.spark.internal.partitioning;

/** Names a site or a basin among those of all regions, in one number that is never negative. */
public final class GlobalId {
  private GlobalId() {}

  public static long of(int region, int number) {
    return ((long) region << 32) | number;
  }

  public static int region(long id) {
    return (int) (id >>> 32);
  }

  public static int number(long id) {
    return (int) id;
  }
}
