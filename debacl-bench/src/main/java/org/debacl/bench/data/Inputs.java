package org.debacl.bench.data;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.debacl.api.data.Points;

/** Benchmark data as files, written once under {@code target/bench-data}. */
public final class Inputs {
  private static final Path DIRECTORY = Path.of("target", "bench-data");
  private static final int NPY_HEADER_BYTES = 118;

  private Inputs() {}

  /** Returns a path for scratch output. */
  public static Path scratch(String name) throws IOException {
    return Files.createDirectories(DIRECTORY).resolve(name);
  }

  /** Returns a NumPy file of generated rows. */
  public static Path npy(Shape shape, int rows, int columns) throws IOException {
    Path file = scratch(name(shape, rows, columns) + ".npy");
    return Files.exists(file) ? file : npy(shape.draw(rows, columns), file);
  }

  /** Writes the rows as a NumPy file, in the type that they are held in. */
  public static Path npy(Points points, Path file) throws IOException {
    int size = points.bytesPerValue();
    String header =
        "{'descr': '%s', 'fortran_order': False, 'shape': (%s, %s), }"
            .formatted(size == 1 ? "|u1" : "<f" + size, points.rowCount(), points.columnCount());
    String start = "\u0093NUMPY\1\0" + (char) NPY_HEADER_BYTES + "\0";
    String padding = " ".repeat(NPY_HEADER_BYTES - header.length() - 1) + "\n";
    ByteBuffer bytes =
        ByteBuffer.allocate(size * points.columnCount()).order(ByteOrder.LITTLE_ENDIAN);
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      out.write((start + header + padding).getBytes(StandardCharsets.ISO_8859_1));
      for (int row = 0; row < points.rowCount(); row++) {
        bytes.clear();
        for (double value : points.row(row)) {
          switch (size) {
            case Byte.BYTES -> bytes.put((byte) value);
            case Float.BYTES -> bytes.putFloat((float) value);
            default -> bytes.putDouble(value);
          }
        }
        out.write(bytes.array());
      }
    }
    return file;
  }

  /** Returns a CSV file of the same rows as {@link #npy}, with every digit. */
  public static Path csv(Shape shape, int rows, int columns) throws IOException {
    Path file = scratch(name(shape, rows, columns) + ".csv");
    if (!Files.exists(file)) {
      Points points = shape.draw(rows, columns);
      try (Writer out = Files.newBufferedWriter(file)) {
        out.write(
            IntStream.range(0, columns)
                .mapToObj(column -> "x" + column)
                .collect(Collectors.joining(",", "", "\n")));
        for (int row = 0; row < rows; row++) {
          out.write(
              Arrays.stream(points.row(row))
                  .mapToObj(Double::toString)
                  .collect(Collectors.joining(",", "", "\n")));
        }
      }
    }
    return file;
  }

  private static String name(Shape shape, int rows, int columns) {
    return shape.name().toLowerCase(Locale.ROOT) + "-" + rows + "x" + columns;
  }
}
