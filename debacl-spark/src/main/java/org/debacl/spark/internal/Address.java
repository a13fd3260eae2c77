package org.debacl.spark.internal;

/** Names a site or a basin among those of all cells, in one number that is never negative. */
final class Address {
  private Address() {}

  static long of(int cell, int number) {
    return ((long) cell << 32) | number;
  }

  static int cell(long address) {
    return (int) (address >>> 32);
  }

  static int number(long address) {
    return (int) address;
  }
}
