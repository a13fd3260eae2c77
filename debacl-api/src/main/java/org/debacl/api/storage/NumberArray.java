package org.debacl.api.storage;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** An array of unsigned bytes, floats or doubles, which reads as doubles whichever it is. */
public sealed interface NumberArray {
  /** Returns zeros of 1, 4 or 8 bytes each. */
  static NumberArray allocate(int bytesPerValue, int length) {
    return switch (bytesPerValue) {
      case Byte.BYTES -> new UnsignedBytes(new byte[length]);
      case Float.BYTES -> new Floats(new float[length]);
      default -> new Doubles(new double[length]);
    };
  }

  int length();

  int bytesPerValue();

  double get(int at);

  /** Stores a value that the type can hold. */
  void set(int at, double value);

  /** Stores the next values of a buffer of this very type, from an offset on. */
  void read(ByteBuffer bytes, int offset, int count);

  /** Copies a range, each value rounded to the nearest float. */
  void copy(int from, float[] into, int offset, int count);

  /** Returns a copy of a range. */
  default double[] copy(int from, int count) {
    double[] copy = new double[count];
    for (int i = 0; i < count; i++) {
      copy[i] = get(from + i);
    }
    return copy;
  }

  /**
   * Returns the first place from here on that is NaN or of greater magnitude, or else the length.
   */
  default int nextBeyond(double magnitude, int from) {
    int at = from;
    while (at < length() && Math.abs(get(at)) <= magnitude) {
      at++;
    }
    return at;
  }

  /** Whole numbers from 0 to 255. */
  record UnsignedBytes(byte[] values) implements NumberArray {
    @Override
    public int length() {
      return values.length;
    }

    @Override
    public int bytesPerValue() {
      return Byte.BYTES;
    }

    @Override
    public double get(int at) {
      return Byte.toUnsignedInt(values[at]);
    }

    @Override
    public void set(int at, double value) {
      values[at] = (byte) value;
    }

    @Override
    public void read(ByteBuffer bytes, int offset, int count) {
      bytes.get(values, offset, count);
    }

    @Override
    public void copy(int from, float[] into, int offset, int count) {
      for (int i = 0; i < count; i++) {
        into[offset + i] = Byte.toUnsignedInt(values[from + i]);
      }
    }

    @Override
    public int nextBeyond(double magnitude, int from) {
      return magnitude >= 255 ? length() : NumberArray.super.nextBeyond(magnitude, from);
    }
  }

  /** Single precision. */
  record Floats(float[] values) implements NumberArray {
    @Override
    public int length() {
      return values.length;
    }

    @Override
    public int bytesPerValue() {
      return Float.BYTES;
    }

    @Override
    public double get(int at) {
      return values[at];
    }

    @Override
    public void set(int at, double value) {
      values[at] = (float) value;
    }

    @Override
    public void read(ByteBuffer bytes, int offset, int count) {
      bytes.asFloatBuffer().get(values, offset, count);
    }

    @Override
    public void copy(int from, float[] into, int offset, int count) {
      System.arraycopy(values, from, into, offset, count);
    }
  }

  /** Double precision. */
  record Doubles(double[] values) implements NumberArray {
    @Override
    public int length() {
      return values.length;
    }

    @Override
    public int bytesPerValue() {
      return Double.BYTES;
    }

    @Override
    public double get(int at) {
      return values[at];
    }

    @Override
    public void set(int at, double value) {
      values[at] = value;
    }

    @Override
    public void read(ByteBuffer bytes, int offset, int count) {
      bytes.asDoubleBuffer().get(values, offset, count);
    }

    @Override
    public void copy(int from, float[] into, int offset, int count) {
      for (int i = 0; i < count; i++) {
        into[offset + i] = (float) values[from + i];
      }
    }

    @Override
    public double[] copy(int from, int count) {
      return Arrays.copyOfRange(values, from, from + count);
    }
  }
}
