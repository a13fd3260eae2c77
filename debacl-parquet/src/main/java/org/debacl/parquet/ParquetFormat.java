package org.debacl.parquet;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.debacl.api.format.FileContent;
import org.debacl.api.format.FileFormat;
import org.debacl.api.format.FileInput;
import org.debacl.api.format.OutputColumn;

/**
 * A Parquet file, or a directory of them. This class is loaded for every input, so it leaves all
 * use of the library to others.
 */
public final class ParquetFormat implements FileFormat {
  @Override
  public String name() {
    return "Parquet";
  }

  @Override
  public boolean recognizes(FileInput input) {
    try {
      // A page header follows the magic, and no text has its first byte.
      return input.isDirectory()
          ? !filesIn(input.path()).isEmpty()
          : input.head().startsWith("PAR1\u0015");
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  @Override
  public FileContent read(FileInput input) throws IOException {
    return new TableReader(input)
        .read(input.isDirectory() ? filesIn(input.path()) : List.of(input.path()));
  }

  @Override
  public boolean writes(String fileName) {
    return fileName.endsWith(".parquet");
  }

  @Override
  public void write(List<OutputColumn> columns, int rowCount, OutputStream out) throws IOException {
    TableWriter.write(columns, rowCount, out);
  }

  /** Returns the data files in order of name, as Spark numbers their rows. */
  private static List<Path> filesIn(Path directory) throws IOException {
    try (Stream<Path> files = Files.walk(directory.resolve("."))) {
      return files
          .filter(
              file ->
                  file.toString().matches(".*\\.(parquet|parq|pq)") && Files.isRegularFile(file))
          .filter(file -> !directory.relativize(file).toString().matches("(.*[/\\\\])?[._].*"))
          .sorted(Comparator.comparing(Path::toString))
          .toList();
    }
  }
}
