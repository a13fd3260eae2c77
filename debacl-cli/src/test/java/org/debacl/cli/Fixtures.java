package org.debacl.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;

/** Small inputs, and places in the checkout. */
final class Fixtures {
  static final Path ROOT = Path.of(System.getProperty("debacl.root", ".."));

  private Fixtures() {}

  /** Three far-apart groups of 60, 40 and 20 rows, in that order. */
  static double[][] blobs() {
    Random random = new Random(7);
    double[][] rows = new double[120][];
    for (int row = 0; row < rows.length; row++) {
      double center = row < 60 ? 0 : row < 100 ? 30 : 60;
      rows[row] = new double[] {center + random.nextGaussian(), center + random.nextGaussian()};
    }
    return rows;
  }

  static String blobsCsv() {
    return csv("x,y", blobs());
  }

  static String csv(String header, double[][] rows) {
    return Arrays.stream(rows)
        .map(row -> Arrays.stream(row).mapToObj(Double::toString).collect(Collectors.joining(",")))
        .collect(Collectors.joining("\n", header.isEmpty() ? "" : header + "\n", "\n"));
  }

  static Path write(Path file, String content) {
    try {
      return Files.writeString(file, content);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Writes two columns of random numbers under a header that may overstate their rows. */
  static Path writeNpy(Path file, long promisedRows, int rows) throws IOException {
    byte[] header = ClassArchiveJobs.npyHeader(promisedRows, 2);
    ByteBuffer bytes =
        ByteBuffer.allocate(header.length + 2 * Double.BYTES * rows)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put(header);
    new Random(7).doubles(2L * rows).forEach(bytes::putDouble);
    return Files.write(file, bytes.array());
  }
}
