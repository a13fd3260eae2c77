package org.debacl.core.primitive;

import java.util.Arrays;

/** A growable array of ints. */
public final class IntList {
  private int[] values = new int[16];
  private int size;

  /** Appends a value. */
  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, Math.addExact(size, size / 2));
    }
    values[size++] = value;
  }

  /** Returns the value at a position below the size. */
  public int get(int index) {
    return values[index];
  }

  /** Returns the number of values. */
  public int size() {
    return size;
  }

  /** Empties the list and keeps its capacity. */
  public void clear() {
    size = 0;
  }

  /** Returns a copy of the values. */
  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
