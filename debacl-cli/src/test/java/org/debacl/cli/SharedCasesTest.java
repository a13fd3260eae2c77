package org.debacl.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Compares the command with the reference results that lie beside the checkout. */
class SharedCasesTest {
  private static final Path CASES = Fixtures.ROOT.resolve("../shared/cases");
  private static final BigDecimal TOLERANCE = new BigDecimal("1e-8");

  @TestFactory
  Stream<DynamicTest> matchesTheReference() throws IOException {
    assumeTrue(Files.isDirectory(CASES), "The reference cases are not in ../shared/cases.");
    List<String> index = Files.readAllLines(CASES.resolve("cases.tsv"));
    assertThat(index).hasSizeGreaterThan(1);
    return index.stream()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .map(cells -> dynamicTest(cells[0], () -> check(cells[0], cells[1], cells[2])));
  }

  private static void check(String name, String input, String flags) throws IOException {
    compare(name + ".tree.csv", run("tree", input, flags + " --format csv"));
    compare(
        name + ".labels.csv",
        run("cluster", input, flags + " --labeler all-mode --background none"));
  }

  private static Outcome run(String command, String input, String flags) {
    return Outcome.debacl(
        Stream.concat(Stream.of(command, CASES.resolve(input)), Stream.of(flags.split(" +", -1)))
            .toArray());
  }

  private static void compare(String file, Outcome outcome) throws IOException {
    String reference = Files.readString(CASES.resolve(file));
    for (String column : reference.lines().findFirst().orElseThrow().split(",", -1)) {
      assertThat(outcome.column(column))
          .as("%s, %s", file, column)
          .usingElementComparator((a, b) -> isSame(a, b) ? 0 : 1)
          .containsExactlyElementsOf(Outcome.column(reference, column));
    }
  }

  /** Levels can lie far outside the range of a double. */
  private static boolean isSame(String a, String b) {
    if (a.equals(b)) {
      return true;
    }
    try {
      BigDecimal number = new BigDecimal(a);
      return number.subtract(new BigDecimal(b)).abs().compareTo(TOLERANCE.multiply(number.abs()))
          <= 0;
    } catch (NumberFormatException text) {
      return false;
    }
  }
}
