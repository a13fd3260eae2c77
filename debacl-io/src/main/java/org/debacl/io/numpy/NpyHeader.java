package org.debacl.io.numpy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.debacl.api.InvalidDataException;
import org.debacl.io.source.Source;
import org.debacl.io.table.Names;

/**
 * What the header of a .npy file says of its array.
 *
 * @param length the number of bytes before the first value
 */
record NpyHeader(
    NpyType type, ByteOrder order, boolean isColumnMajor, List<Long> shape, int length) {
  private static final int MAX_LENGTH = 1 << 20;

  static NpyHeader read(String name, InputStream in) throws IOException {
    int version = Source.readFully(in, 8).get(6);
    if (version < 1 || version > 3) {
      throw new InvalidDataException(
          "%s has .npy version %s, but only 1 to 3 are known. Save it with numpy.save."
              .formatted(name, version));
    }
    int length =
        version == 1 ? Source.readFully(in, 2).getChar() : Source.readFully(in, 4).getInt();
    if (length < 0 || length > MAX_LENGTH) {
      throw damaged(name);
    }
    String text =
        StandardCharsets.ISO_8859_1
            .decode(Source.readFully(in, length))
            .toString()
            .replace(" ", "")
            .replace('"', '\'');
    if (text.contains("'descr':[")) {
      throw new InvalidDataException(
          name + " holds a structured array. Save a plain array of numbers, or a CSV file.");
    }
    String descr = between(name, text, "'descr':'", '\'');
    NpyType type = NpyType.of(name, descr);
    boolean isColumnMajor = text.contains("'fortran_order':True");
    if (!isColumnMajor && !text.contains("'fortran_order':False")) {
      throw damaged(name);
    }
    List<Long> shape = shape(name, between(name, text, "'shape':(", ')'));
    return new NpyHeader(
        type,
        descr.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
        isColumnMajor,
        shape,
        length + (version == 1 ? 10 : 12));
  }

  /** Returns the number of values, as a double because a header may claim any. */
  double count() {
    return shape.stream().mapToDouble(Long::doubleValue).reduce(1, (a, b) -> a * b);
  }

  String shapeText() {
    return shape.toString().replace('[', '(').replace(']', ')');
  }

  private static List<Long> shape(String name, String text) {
    List<Long> shape = new ArrayList<>();
    for (String size : text.replace("L", "").split(",", -1)) {
      try {
        if (!size.isEmpty()) {
          shape.add(Long.parseLong(size));
        }
      } catch (NumberFormatException notNumber) {
        throw damaged(name);
      }
    }
    if (shape.isEmpty() || shape.size() > 3 || Collections.min(shape) <= 0) {
      throw new InvalidDataException(
          "%s holds an array of shape %s. Reshape it to (rows, columns) or (curves, vertices, dimensions), with at least one of each."
              .formatted(name, Names.quote("(" + text + ")")));
    }
    return shape;
  }

  private static String between(String name, String text, String opening, char closing) {
    int start = text.indexOf(opening);
    int end = start < 0 ? -1 : text.indexOf(closing, start + opening.length());
    if (end < 0) {
      throw damaged(name);
    }
    return text.substring(start + opening.length(), end);
  }

  private static InvalidDataException damaged(String name) {
    return new InvalidDataException(
        name + " has a damaged .npy header. Save it again with numpy.save.");
  }
}
