package org.debacl.checks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.nio.ByteBuffer;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** A module of the product, with the modules and the libraries' packages that its code may use. */
enum Part {
  API(List.of()),
  CORE(List.of(API)),
  TESTKIT(List.of(API, CORE), "org.junit", "org.assertj"),
  CD(List.of(API, CORE)),
  FUNCTIONAL(List.of(API), "org.ejml"),
  IO(
      List.of(API, CORE),
      "tools.jackson",
      "com.fasterxml.jackson.annotation",
      "org.dhatim.fastexcel"),
  PARQUET(List.of(API), "org.apache.parquet", "org.apache.hadoop", "io.airlift.compress"),
  PLOT(
      List.of(API),
      "org.knowm.xchart",
      "tools.jackson",
      "com.fasterxml.jackson.annotation",
      "org.apache.batik",
      "org.apache.pdfbox",
      "de.rototor.pdfbox"),
  GUICE(List.of(API, CORE), "com.google.inject"),
  CLI(List.of(API, CORE, IO, PLOT), "picocli"),
  SPARK(List.of(API, CORE, IO), "org.apache.spark", "scala", "com.esotericsoftware.kryo"),
  SPARK_CLI(
      List.of(API, CORE, IO, CLI, SPARK),
      "org.apache.spark",
      "org.apache.hadoop",
      "org.apache.parquet",
      "scala");

  final List<Part> modules;
  final List<String> libraries;

  Part(List<Part> modules, String... libraries) {
    this.modules = modules;
    this.libraries = List.of(libraries);
  }

  /** Returns the jar or class directory. */
  Path location() {
    return Build.module(toString());
  }

  /** Returns the module's descriptor, if it has a module-info.java. */
  Optional<ModuleDescriptor> descriptor() {
    return read(
        root -> {
          Path file = root.resolve("module-info.class");
          return Files.exists(file)
              ? Optional.of(ModuleDescriptor.read(ByteBuffer.wrap(Files.readAllBytes(file))))
              : Optional.empty();
        });
  }

  /**
   * Returns the packages open to everyone. Spark and the test kit have no descriptor, and promise
   * their top package.
   */
  Set<String> exports() {
    return descriptor()
        .map(ApiComparison::exports)
        .orElse(this == SPARK || this == TESTKIT ? Set.of(topPackage()) : Set.of());
  }

  String topPackage() {
    return "org.debacl." + toString().replace("-", "");
  }

  /** Returns the providers of each service in META-INF/services. */
  Map<String, Set<String>> serviceFiles() {
    return read(
        root -> {
          Map<String, Set<String>> services = new TreeMap<>();
          Path directory = root.resolve("META-INF/services");
          try (Stream<Path> files =
              Files.exists(directory) ? Files.list(directory) : Stream.empty()) {
            for (Path file : files.toList()) {
              Set<String> providers = new TreeSet<>();
              Files.readAllLines(file)
                  .forEach(line -> providers.add(line.replaceAll("#.*", "").strip()));
              providers.remove("");
              services.put(file.getFileName().toString(), providers);
            }
          }
          return services;
        });
  }

  private interface Reading<T> {
    T from(Path root) throws IOException;
  }

  private <T> T read(Reading<T> reading) {
    try (FileSystem jar =
        Files.isDirectory(location()) ? null : FileSystems.newFileSystem(location())) {
      return reading.from(jar == null ? location() : jar.getPath("/"));
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
