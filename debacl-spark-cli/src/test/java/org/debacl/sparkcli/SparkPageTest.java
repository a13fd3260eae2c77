package org.debacl.sparkcli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the blocks of docs/spark.md that are marked {@code spark}, which need its jars. */
class SparkPageTest {
  private static final Path ROOT = Path.of(System.getProperty("debacl.root"));
  private static final String PROGRAM =
      """
      import org.apache.spark.ml.feature.*;
      import org.apache.spark.sql.*;
      import org.debacl.spark.*;
      public class Page {
        public static void run(SparkSession spark) throws Exception {
      %s
        }
      }
      """;

  @TempDir Path directory;

  @Test
  void theCommandsRun() throws IOException {
    for (String line : block("sh").lines().toList()) {
      String[] arguments =
          Stream.of(line.split(" ")).skip(1).map(this::resolve).toArray(String[]::new);
      assertThat(SparkOptionTest.run(arguments).status()).as(line).isZero();
    }
  }

  private String resolve(String word) {
    return word.endsWith(".csv") || word.endsWith(".json")
        ? (word.startsWith("examples/") ? ROOT : directory).resolve(word).toString()
        : word.replace("'", "");
  }

  @Test
  void theJavaRuns() throws Exception {
    String code =
        block("java")
            .replace("\"examples/", "\"" + ROOT.toString().replace('\\', '/') + "/examples/");
    Path source = Files.writeString(directory.resolve("Page.java"), PROGRAM.formatted(code));
    assertThat(
            ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(
                    System.out,
                    System.err,
                    "-proc:none",
                    "-cp",
                    System.getProperty("java.class.path"),
                    source.toString()))
        .isZero();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {directory.toUri().toURL()}, getClass().getClassLoader())) {
      loader
          .loadClass("Page")
          .getMethod("run", SparkSession.class)
          .invoke(null, SparkOptionTest.SPARK);
    }
  }

  private static String block(String language) throws IOException {
    List<String> blocks =
        Pattern.compile("(?s)```" + language + " spark\n(.*?)```")
            .matcher(Files.readString(ROOT.resolve("docs/spark.md")))
            .results()
            .map(match -> match.group(1))
            .toList();
    assertThat(blocks).isNotEmpty();
    return String.join("", blocks);
  }
}
