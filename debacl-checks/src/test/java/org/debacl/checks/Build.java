package org.debacl.checks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds what the reactor has built: jars once it has packaged, and class directories before. */
final class Build {
  static final Path ROOT = Path.of(System.getProperty("debacl.root"));

  private Build() {}

  /** Returns the jar or class directory of a module, such as "core". */
  static Path module(String name) {
    Pattern place = Pattern.compile(".*debacl-" + name + "(-\\d[^/\\\\]*\\.jar|.target.classes)");
    return split(System.getProperty("java.class.path")).stream()
        .filter(path -> place.matcher(path.toString()).matches())
        .filter(path -> !path.toString().endsWith("-tests.jar"))
        .findFirst()
        .orElseThrow(() -> new AssertionError("debacl-" + name + " is not on the class path."));
  }

  /** Returns the command, the Guice module and all that they need at run time. */
  static List<Path> runtimePath() throws IOException {
    return split(Files.readString(ROOT.resolve("debacl-checks/target/runtime-path.txt")).strip());
  }

  /** Writes a class path or module path. */
  static String join(List<Path> paths, Path... more) {
    return Stream.concat(paths.stream(), Stream.of(more))
        .map(Path::toString)
        .collect(Collectors.joining(File.pathSeparator));
  }

  private static List<Path> split(String path) {
    return Arrays.stream(path.split(File.pathSeparator)).map(Path::of).toList();
  }
}
