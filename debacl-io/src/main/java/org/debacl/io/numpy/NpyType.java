package org.debacl.io.numpy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import org.debacl.api.InvalidDataException;
import org.debacl.api.storage.NumberArray;
import org.debacl.io.table.Names;

/** NumPy's real number types, by their code and size in bytes. */
public enum NpyType {
  B1,
  I1,
  I2,
  I4,
  I8,
  U1,
  U2,
  U4,
  U8,
  F2,
  F4,
  F8,
  F16;

  public final int size = Integer.parseInt(name().substring(1));

  static NpyType of(String file, String descr) {
    for (NpyType type : values()) {
      if (descr.length() > 1
          && "<>|=".indexOf(descr.charAt(0)) >= 0
          && descr.substring(1).equals(type.name().toLowerCase(Locale.ROOT))) {
        return type;
      }
    }
    throw new InvalidDataException(
        "%s holds values of type %s, which are not real numbers. Convert them with astype(float)."
            .formatted(file, Names.quote(descr)));
  }

  /** Returns the bytes of the least of byte, float and double that holds every such value. */
  public int heldSize() {
    return switch (this) {
      case B1, U1 -> Byte.BYTES;
      case I1, I2, U2, F2, F4 -> Float.BYTES;
      default -> Double.BYTES;
    };
  }

  /** Converts the next values of the buffer, and stores them from an offset on. */
  public void read(ByteBuffer bytes, NumberArray into, int offset, int count) {
    if ((this == U1 || this == F4 || this == F8) && into.bytesPerValue() == size) {
      into.read(bytes, offset, count);
    } else {
      for (int i = 0; i < count; i++) {
        into.set(offset + i, next(bytes));
      }
    }
  }

  /** Converts the next value of the buffer. */
  double next(ByteBuffer bytes) {
    return switch (this) {
      case I1 -> bytes.get();
      case I2 -> bytes.getShort();
      case I4 -> bytes.getInt();
      case I8 -> (double) bytes.getLong();
      case B1, U1 -> Byte.toUnsignedInt(bytes.get());
      case U2 -> bytes.getChar();
      case U4 -> (double) Integer.toUnsignedLong(bytes.getInt());
      case U8 -> unsigned(bytes.getLong());
      case F2 -> half(bytes.getShort());
      case F4 -> bytes.getFloat();
      case F8 -> bytes.getDouble();
      case F16 -> extended(bytes);
    };
  }

  /** Returns whether {@link #put} would keep a number exactly, the sign of a zero included. */
  public boolean holds(double value) {
    double kept =
        switch (this) {
          case U1 -> Byte.toUnsignedInt((byte) value);
          case I1 -> (byte) value;
          case F2 -> half(halfBits(value));
          case F4 -> (float) value;
          default -> Double.NaN;
        };
    return this == F8 || Double.compare(kept, value) == 0;
  }

  /** Appends a number that this type {@link #holds}. */
  public void put(ByteBuffer bytes, double value) {
    switch (this) {
      case U1, I1 -> bytes.put((byte) value);
      case F2 -> bytes.putShort(halfBits(value));
      case F4 -> bytes.putFloat((float) value);
      default -> bytes.putDouble(value);
    }
  }

  /** Scaling lines a float's exponent up with a half's, for the smallest values too. */
  private static short halfBits(double value) {
    int bits = Float.floatToRawIntBits((float) (value * 0x1p-112));
    return (short) (((bits >>> 16) & 0x8000) | ((bits >>> 13) & 0x7fff));
  }

  private static double unsigned(long bits) {
    return bits >= 0 ? (double) bits : 2.0 * (double) ((bits >>> 1) | (bits & 1));
  }

  private static double half(short bits) {
    int exponent = (bits >> 10) & 0x1f;
    int fraction = bits & 0x3ff;
    double magnitude;
    if (exponent == 0x1f) {
      magnitude = fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
    } else {
      magnitude =
          Math.scalb((double) (exponent == 0 ? 2 * fraction : 0x400 + fraction), exponent - 25);
    }
    return bits < 0 ? -magnitude : magnitude;
  }

  /** Reads x86's 80-bit long double, which is padded to 16 bytes. */
  private static double extended(ByteBuffer bytes) {
    long first = bytes.getLong();
    long second = bytes.getLong();
    boolean isLittle = bytes.order().equals(ByteOrder.LITTLE_ENDIAN);
    long significand = isLittle ? first : second;
    short top = (short) (isLittle ? second : first);
    int exponent = top & 0x7fff;
    // Other processors lay the 16 bytes out differently, which shows as a value that x86 forbids.
    boolean isForeign = significand == 0 ? exponent != 0 : significand > 0;
    if (isForeign) {
      return Double.POSITIVE_INFINITY;
    }
    double magnitude =
        exponent == 0x7fff && significand << 1 != 0
            ? Double.NaN
            : Math.scalb(unsigned(significand), exponent - 16383 - 63);
    return top < 0 ? -magnitude : magnitude;
  }
}
