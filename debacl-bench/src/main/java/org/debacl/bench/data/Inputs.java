package org.debacl.bench.data;

import java.io.IOException;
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
  private static final int NPY_HEADER_BYTES = 128;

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

  /** Writes the rows as a NumPy file. */
  public static Path npy(Points points, Path file) throws IOException {
    String header =
        "{'descr': '<f8', 'fortran_order': False, 'shape': ("
            + points.rowCount()
            + ", "
            + points.columnCount()
            + "), }";
    double[] values = points.values();
    ByteBuffer bytes =
        ByteBuffer.allocate(NPY_HEADER_BYTES + Double.BYTES * values.length)
            .order(ByteOrder.LITTLE_ENDIAN);
    bytes
        .put("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1))
        .putShort((short) (NPY_HEADER_BYTES - 10));
    bytes.put(
        (header
                + " ".repeat(bytes.remaining() - Double.BYTES * values.length - header.length() - 1)
                + "\n")
            .getBytes(StandardCharsets.ISO_8859_1));
    bytes.asDoubleBuffer().put(values);
    return Files.write(file, bytes.array());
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
