package org.debacl.cli.job;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.debacl.api.format.FileContent;
import org.debacl.api.format.FileFormat;
import org.debacl.api.format.FileInput;
import org.debacl.api.format.OutputColumn;

/**
 * Stands in for the Parquet format of an installation, whose jars are in lib/parquet. Opening them
 * takes time, so that is put off until a job meets Parquet.
 */
public final class BundledParquet implements FileFormat {
  private static final class Loaded {
    static final Optional<FileFormat> FORMAT = load();
  }

  @Override
  public String name() {
    return "Parquet";
  }

  @Override
  public boolean recognizes(FileInput input) {
    return (input.isDirectory() || input.head().startsWith("PAR"))
        && Loaded.FORMAT.filter(format -> format.recognizes(input)).isPresent();
  }

  @Override
  public FileContent read(FileInput input) throws IOException {
    return Loaded.FORMAT.orElseThrow().read(input);
  }

  @Override
  public boolean writes(String fileName) {
    return fileName.endsWith(".parquet") && Loaded.FORMAT.isPresent();
  }

  @Override
  public void write(List<OutputColumn> columns, int rowCount, OutputStream out) throws IOException {
    Loaded.FORMAT.orElseThrow().write(columns, rowCount, out);
  }

  private static Optional<FileFormat> load() {
    List<URL> jars = new ArrayList<>();
    try {
      Path own =
          Path.of(BundledParquet.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      try (DirectoryStream<Path> files =
          Files.newDirectoryStream(own.resolveSibling("parquet"), "*.jar")) {
        for (Path jar : files) {
          jars.add(jar.toUri().toURL());
        }
      }
    } catch (IOException | URISyntaxException noInstallation) {
      return Optional.empty();
    }
    ClassLoader loader =
        new URLClassLoader(jars.toArray(new URL[0]), BundledParquet.class.getClassLoader());
    return ServiceLoader.load(FileFormat.class, loader).stream()
        .filter(provider -> loader.equals(provider.type().getClassLoader()))
        .findFirst()
        .map(ServiceLoader.Provider::get);
  }
}
