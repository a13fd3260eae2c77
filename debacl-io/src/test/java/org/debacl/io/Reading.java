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
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.debacl.api.OutputFile;
import org.debacl.api.data.Curves;
import org.debacl.api.data.Points;
import org.junit.jupiter.api.Assumptions;

/** Shorthands for reading files that are held in memory. */
public final class Reading {
  public static final DataReader AUTOMATIC = DataReader.automatic();

  private Reading() {}

  public static DataFile read(String text) {
    return read(AUTOMATIC, text);
  }

  public static DataFile read(DataReader reader, String text) {
    return read(reader, text.getBytes(StandardCharsets.UTF_8));
  }

  public static DataFile read(DataReader reader, byte[] bytes) {
    return reader.read(new ByteArrayInputStream(bytes), "data");
  }

  public static Points points(DataFile file) {
    return (Points) file.data();
  }

  public static double[][] rows(DataFile file) {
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

  public static byte[] gzip(byte[] plain) throws IOException {
    return bytes(
        out -> {
          try (OutputStream packed = new GZIPOutputStream(out)) {
            packed.write(plain);
          }
        });
  }

  public static Path shared(String name) {
    Path file = Path.of(System.getProperty("debacl.root"), "..", "shared", "data", name);
    Assumptions.assumeTrue(Files.exists(file), file + " is absent");
    return file;
  }

  /** Returns the coordinates of each curve. */
  public static double[][] curves(DataFile file) {
    return IntStream.range(0, file.data().rowCount())
        .mapToObj(row -> ((Curves) file.data()).get(row).coordinates())
        .toArray(double[][]::new);
  }

  /** Returns a zip archive of names and contents in turn. */
  public static byte[] zip(Object... parts) throws IOException {
    return bytes(
        out -> {
          try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (int i = 0; i < parts.length; i += 2) {
              ZipEntry entry = new ZipEntry((String) parts[i]);
              entry.setTime(0);
              zip.putNextEntry(entry);
              zip.write(
                  parts[i + 1] instanceof String text
                      ? text.getBytes(StandardCharsets.UTF_8)
                      : (byte[]) parts[i + 1]);
            }
          }
        });
  }
}
