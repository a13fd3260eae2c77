package org.debacl.io;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.debacl.api.OutputFile;
import org.debacl.api.data.Points;
import org.junit.jupiter.api.Assumptions;

/** Shorthands for reading files that are held in memory. */
public final class Reading {
  static final DataReader AUTOMATIC = DataReader.automatic();

  private Reading() {}

  static DataFile read(String text) {
    return read(AUTOMATIC, text);
  }

  static DataFile read(DataReader reader, String text) {
    return read(reader, text.getBytes(StandardCharsets.UTF_8));
  }

  static DataFile read(DataReader reader, byte[] bytes) {
    return reader.read(new ByteArrayInputStream(bytes), "data");
  }

  static Points points(DataFile file) {
    return (Points) file.data();
  }

  static double[][] rows(DataFile file) {
    return IntStream.range(0, file.data().rowCount())
        .mapToObj(points(file)::row)
        .toArray(double[][]::new);
  }

  public static byte[] bytes(OutputFile.Content content) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    content.writeTo(out);
    return out.toByteArray();
  }

  public static String text(OutputFile.Content content) throws IOException {
    return new String(bytes(content), StandardCharsets.UTF_8);
  }

  static byte[] gzip(byte[] plain) throws IOException {
    return bytes(
        out -> {
          try (OutputStream packed = new GZIPOutputStream(out)) {
            packed.write(plain);
          }
        });
  }

  static Path shared(String name) {
    Path file = Path.of(System.getProperty("debacl.root"), "..", "shared", "data", name);
    Assumptions.assumeTrue(Files.exists(file), file + " is absent");
    return file;
  }
}
