package org.debacl.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApiComparisonTest {
  private static final String MODULE =
      "module m { exports org.debacl.api.spi; exports org.debacl.api.spi.inner to java.sql; }";
  private static final Map<String, String> FILES =
      Map.of(
          "java/module-info.java",
          MODULE,
          "java/Node.java",
          """
          package org.debacl.api.spi;
          public final class Node {
            public int id() { return 0; }
            public java.util.List<String> names(java.util.Set<Long> ids) { return null; }
            int local() { return 0; }
          }
          """,
          "java/Rows.java",
          "package org.debacl.api.spi; public abstract class Rows { Rows(int count) {} }",
          "java/Base.java",
          "package org.debacl.api.spi; public abstract class Base { protected Base() {} }",
          "java/Pruner.java",
          "package org.debacl.api.spi; public interface Pruner { void prune(); }",
          "java/Context.java",
          "package org.debacl.api.spi; public interface Context { void warn(); }",
          "java/Hidden.java",
          "package org.debacl.api.spi.inner; public class Hidden { public int secret; }");

  @TempDir static Path before;
  @TempDir Path after;
  @TempDir Path scratch;

  @BeforeAll
  static void buildTheOldJar(@TempDir Path scratch) throws IOException {
    Files.copy(Jars.build(FILES, List.of(), scratch.resolve("m.jar")), before.resolve("m.jar"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public int id()             | public int other()          | Node.id(): METHOD_REMOVED
          public int id()             | public long id()            | Node.id(): METHOD_RETURN_TYPE_CHANGED
          List<String>                | List<Long>                  | METHOD_RETURN_TYPE_GENERICS_CHANGED
          Set<Long>                   | Set<String>                 | METHOD_PARAMETER_GENERICS_CHANGED
          public final class Node     | final class Node            | Node: CLASS_
          void prune();               | void prune(); void more();  | Pruner.more(): METHOD_ADDED_TO_INTERFACE
          void warn();                | void other();               | Context.warn(): METHOD_REMOVED
          Base() {}                   | Base() {} public abstract void more(); | Base.more(): METHOD_ABSTRACT_ADDED
          exports org.debacl.api.spi; | ''                          | no longer exported by m
          """)
  void reports(String old, String replacement, String report) throws IOException {
    assertThat(breaksAfter(old, replacement)).anyMatch(line -> line.contains(report));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public int secret; | ''
          int local()        | long local()
          int local()        | public int added()
          void prune();      | void prune(); default void more() {}
          Rows(int count) {} | Rows() {} public abstract void more();
          void warn();       | void warn(); void more();
          """)
  void allows(String old, String replacement) throws IOException {
    assertThat(breaksAfter(old, replacement)).isEmpty();
  }

  @Test
  void refusesToCompareWithNothing() {
    assertThatThrownBy(() -> ApiComparison.breaks(after, before)).hasMessageContaining("No jar");
  }

  private List<String> breaksAfter(String old, String replacement) throws IOException {
    Map<String, String> changed = new TreeMap<>(FILES);
    changed.replaceAll((path, source) -> source.replace(old, replacement));
    assertThat(changed).isNotEqualTo(FILES);
    Files.copy(Jars.build(changed, List.of(), scratch.resolve("m.jar")), after.resolve("m.jar"));
    return ApiComparison.breaks(before, after);
  }
}
