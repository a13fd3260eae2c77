package org.debacl.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The Java blocks of a page. One that starts with a package, an import or a type is a file of its
 * own; the others make up one {@code main}, in which {@code points} holds the crater.
 */
record JavaSnippets(Path page, List<String> blocks) {
  private static final String CLASS_PATH = System.getProperty("java.class.path", "");
  private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?\\*/|//[^\n]*");
  private static final Pattern HEADER = Pattern.compile("\\s*(package|import) ");
  private static final Pattern TYPE =
      Pattern.compile(
          "(?m)^(?:@\\w+\\s+)*(?:(?:public|final|abstract|sealed) )*(?:class|interface|record|enum) (\\w+)");
  private static final String MAIN =
      """
      public class Page {
        public static void main(String[] args) throws Exception {
          double[][] points = Files.readAllLines(Path.of("examples/crater.csv")).stream().skip(1)
              .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
              .toArray(double[][]::new);
      %s
        }
      }
      """;

  Outcome run(Child child, Path directory) throws IOException, InterruptedException {
    Path classes = Files.createTempDirectory(directory, "classes");
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none", "-encoding", "UTF-8", "-cp", CLASS_PATH, "-d", classes.toString()));
    String imports = imports();
    StringBuilder statements = new StringBuilder();
    for (String block : blocks) {
      String code = COMMENT.matcher(block).replaceAll("").strip();
      boolean hasHeader = HEADER.matcher(code).lookingAt();
      Matcher type = TYPE.matcher(code);
      if (hasHeader ? type.find() : type.lookingAt()) {
        arguments.add(write(classes, type.group(1), hasHeader ? block : imports + block));
      } else {
        statements.append(block);
      }
    }
    arguments.add(write(classes, "Page", imports + MAIN.formatted(statements)));

    StringWriter errors = new StringWriter();
    PrintWriter log = new PrintWriter(errors, true);
    int status =
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(log, log, arguments.toArray(new String[0]));
    assertThat(status).as("%s%n%s", page.getFileName(), errors).isZero();
    return child.run(
        Child.JAVA_HOME.resolve("bin/java"),
        "-Djava.awt.headless=true",
        "-cp",
        classes + File.pathSeparator + CLASS_PATH,
        "Page");
  }

  private static String write(Path directory, String type, String source) {
    return Fixtures.write(directory.resolve(type + ".java"), source).toString();
  }

  /** Imports what the project's modules export to everyone, so a page can use nothing else. */
  private static String imports() {
    Path[] own =
        Stream.of(CLASS_PATH.split(File.pathSeparator, -1))
            .map(Path::of)
            .filter(entry -> String.valueOf(entry.getFileName()).matches("debacl-.*\\.jar"))
            .toArray(Path[]::new);
    Stream<String> exported =
        ModuleFinder.of(own).findAll().stream()
            .flatMap(module -> module.descriptor().exports().stream())
            .filter(export -> !export.isQualified())
            .map(ModuleDescriptor.Exports::source);
    return Stream.concat(
            exported,
            Stream.of("java.util", "java.nio.file", "com.google.inject", "com.google.inject.name"))
        .map(name -> "import " + name + ".*; ")
        .collect(Collectors.joining("", "", "\n"));
  }
}
