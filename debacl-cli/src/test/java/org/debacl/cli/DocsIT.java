package org.debacl.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the manual against the distribution. Each page gets a directory with {@code ./debacl} and
 * {@code examples/}, where its {@code sh} blocks run in order and then its {@code java} blocks.
 * Blocks marked {@code no-run}, and lines that call Maven, are passed over. {@code
 * -Ddocs.page=NAME} picks the pages whose path contains NAME.
 */
@DisabledOnOs(OS.WINDOWS)
class DocsIT {
  @TestFactory
  Stream<DynamicTest> everyPageRuns(@TempDir Path scratch) throws Exception {
    Installation installation = Installation.unpack(scratch);
    List<Path> pages = pages();
    assertThat(pages).isNotEmpty();
    return pages.stream()
        .map(
            page ->
                dynamicTest(
                    page.getFileName().toString(),
                    () -> run(page, installation, Files.createTempDirectory(scratch, "page"))));
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Fixtures.ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(Fixtures.ROOT.resolve("README.md")), docs.sorted())
          .filter(page -> page.toString().endsWith(".md"))
          .filter(page -> page.toString().contains(System.getProperty("docs.page", "")))
          .toList();
    }
  }

  private static void run(Path page, Installation installation, Path directory) throws Exception {
    Child child = installation.in(directory);
    child.run("cp", "-R", installation.home().resolve("examples"), ".").succeeded();
    for (String block : blocks(page, "sh")) {
      Outcome outcome = child.shell(block.replaceAll("(?m)^mvn .*$", ":"));
      // A pipe hides the exit code of all but its last command, so look for the message too.
      boolean isHiddenError = outcome.err().contains("Error: ") && !block.contains("||");
      assertThat(outcome.exitCode() != 0 || isHiddenError)
          .withFailMessage("In %s, this failed:%n%s%n%s", page.getFileName(), block, outcome.err())
          .isFalse();
    }
    List<String> java = blocks(page, "java");
    if (!java.isEmpty()) {
      Outcome outcome = new JavaSnippets(page, java).run(child, directory);
      assertThat(outcome.exitCode()).as("%s%n%s", page.getFileName(), outcome.err()).isZero();
    }
  }

  private static List<String> blocks(Path page, String language) throws IOException {
    List<String> blocks = new ArrayList<>();
    String open = null;
    StringBuilder block = new StringBuilder();
    for (String line : Files.readAllLines(page)) {
      if (!line.strip().startsWith("```")) {
        block.append(line).append('\n');
        continue;
      }
      if (language.equals(open)) {
        blocks.add(block.toString().stripTrailing().stripIndent() + "\n");
      }
      open = open == null ? line.strip().substring(3).strip() : null;
      block.setLength(0);
    }
    return blocks;
  }
}
