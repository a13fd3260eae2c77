package org.debacl.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import org.debacl.cli.terminal.StandardOutput;
import org.debacl.cli.terminal.Terminal;

/** What a run of the command left behind. */
record Outcome(int exitCode, String out, String err) {
  /** Runs the command in this JVM. */
  static Outcome debacl(Object... args) {
    return piped("", args);
  }

  static Outcome piped(String input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Outcome outcome = into(out, input, args);
    return new Outcome(outcome.exitCode, out.toString(UTF_8), outcome.err);
  }

  static Outcome into(OutputStream out, String input, Object... args) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            new StandardOutput(out),
            new PrintStream(err, true, UTF_8),
            false);
    int exitCode = Main.run(terminal, words(args).toArray(new String[0]));
    return new Outcome(exitCode, "", err.toString(UTF_8));
  }

  static List<String> words(Object... args) {
    return Arrays.stream(args).map(Object::toString).toList();
  }

  Outcome succeeded() {
    assertThat(exitCode).as("exit code, with%n%s", err).isZero();
    return this;
  }

  /** Checks for one clear message, and no result or stack trace. */
  void failedWith(int expectedCode, String... phrases) {
    assertThat(err).containsOnlyOnce("Error: ").contains(phrases).doesNotContain("\tat ");
    assertThat(exitCode).as("exit code, with%n%s", err).isEqualTo(expectedCode);
    assertThat(out).isEmpty();
  }

  /** Returns a column of the result, which must be CSV without quotes. */
  List<String> column(String name) {
    return column(succeeded().out, name);
  }

  static List<String> column(String csv, String name) {
    List<List<String>> lines = csv.lines().map(line -> List.of(line.split(",", -1))).toList();
    assertThat(lines.get(0)).contains(name);
    int index = lines.get(0).indexOf(name);
    return lines.stream().skip(1).map(cells -> cells.get(index)).toList();
  }
}
