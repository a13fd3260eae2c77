package org.debacl.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.debacl.cli.terminal.StandardOutput;
import org.debacl.cli.terminal.Terminal;

/**
 * Runs the common jobs on made-up data. The launcher has the JVM archive the classes that this
 * loads, which real jobs then map and need not parse or verify.
 */
final class ClassArchiveJobs {
  private static final int ROWS = 4000;

  /** Enough work that the search turns to the Vector API. */
  static final int MANY_COLUMNS = 260;

  private ClassArchiveJobs() {}

  public static void main(String[] args) throws IOException {
    Main.skipUnusedConverters();
    Path data = Files.createTempFile("debacl", ".data");
    Path result = Files.createTempFile("debacl", ".out");
    try {
      Files.write(data, npy(MANY_COLUMNS));
      run("tree", data.toString());
      run("tree", data.toString(), "--k", "20");
      Files.write(data, npy(3));
      run("cluster", data.toString());
      run("tree", data.toString(), "--k", "20", "--gamma", "0.01");
      Files.write(data, csv());
      run("cluster", data.toString(), "-o", result.toString());
      run("tree", data.toString(), "--estimator", "cd", "--format", "csv");
      run("cluster", data.toString(), "--standardize", "--append", "--save", result.toString());
      run("predict", result.toString(), data.toString());
    } finally {
      Files.delete(data);
      Files.delete(result);
    }
  }

  private static void run(String... args) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    int exitCode =
        Main.run(
            new Terminal(
                new ByteArrayInputStream(new byte[0]),
                new StandardOutput(nowhere),
                new PrintStream(nowhere, false, StandardCharsets.UTF_8),
                true),
            args);
    if (exitCode != 0) {
      throw new IllegalStateException("debacl " + String.join(" ", args) + " failed");
    }
  }

  private static double coordinate(int row, Random random) {
    return 8 * (row % 3) + random.nextGaussian();
  }

  private static byte[] csv() {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("x,y\n");
    for (int row = 0; row < ROWS; row++) {
      text.append(coordinate(row, random)).append(',').append(coordinate(row, random)).append('\n');
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  static byte[] npy(int columns) {
    byte[] header = npyHeader(ROWS, columns);
    ByteBuffer bytes =
        ByteBuffer.allocate(header.length + Double.BYTES * ROWS * columns)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put(header);
    Random random = new Random(1);
    for (int cell = 0; cell < ROWS * columns; cell++) {
      bytes.putDouble(coordinate(cell / columns, random));
    }
    return bytes.array();
  }

  static byte[] npyHeader(long rows, int columns) {
    String fields =
        "{'descr': '<f8', 'fortran_order': False, 'shape': (" + rows + ", " + columns + "), }\n";
    return ("\u0093NUMPY\1\0" + (char) fields.length() + "\0" + fields)
        .getBytes(StandardCharsets.ISO_8859_1);
  }
}
