package org.debacl.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Builds a jar from sources with the JDK's own tools. */
final class Jars {
  private Jars() {}

  /** Builds a project in Maven's layout, which sees nothing but the given modules. */
  static Path build(Path project, List<Path> modules, Path jar) throws IOException {
    Path sources = project.resolve("src/main/java");
    Path resources = project.resolve("src/main/resources");
    Path classes = Files.createTempDirectory(Files.createDirectories(jar.getParent()), "classes");

    List<String> javac = new ArrayList<>(List.of("-proc:none", "-d", classes.toString()));
    if (!modules.isEmpty()) {
      javac.add(Files.exists(sources.resolve("module-info.java")) ? "-p" : "-cp");
      javac.add(Build.join(modules));
    }
    try (Stream<Path> files = Files.walk(sources)) {
      files.filter(Files::isRegularFile).forEach(file -> javac.add(file.toString()));
    }
    run("javac", javac);

    List<String> pack =
        new ArrayList<>(List.of("-cf", jar.toString(), "-C", classes.toString(), "."));
    if (Files.exists(resources)) {
      pack.addAll(List.of("-C", resources.toString(), "."));
    }
    run("jar", pack);
    return jar;
  }

  /** Builds a project whose files are given by their paths under src/main. */
  static Path build(Map<String, String> files, List<Path> modules, Path jar) throws IOException {
    Path project = Files.createTempDirectory(Files.createDirectories(jar.getParent()), "project");
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path path = project.resolve("src/main").resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.writeString(path, file.getValue());
    }
    return build(project, modules, jar);
  }

  /** Builds examples/plugin against debacl-api alone. */
  static Path examplePlugin(Path directory) throws IOException {
    return build(
        Build.ROOT.resolve("examples/plugin"),
        List.of(Build.module("api")),
        directory.resolve("example-plugin.jar"));
  }

  static void run(String tool, List<String> arguments) {
    StringWriter messages = new StringWriter();
    PrintWriter out = new PrintWriter(messages);
    int status =
        ToolProvider.findFirst(tool).orElseThrow().run(out, out, arguments.toArray(new String[0]));
    assertThat(status).as("%s", messages).isZero();
  }
}
