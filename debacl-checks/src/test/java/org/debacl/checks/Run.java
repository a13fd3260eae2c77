package org.debacl.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** How a JVM of its own ended. */
record Run(int status, String out, String err) {
  /** Runs the java of this JDK. A list among the arguments stands for its items. */
  static Run java(Object... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    words(List.of(arguments)).forEach(command::add);
    Path out = Files.createTempFile("debacl", ".out");
    Path err = Files.createTempFile("debacl", ".err");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("%s ends", command).isTrue();
      return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  /** Runs the debacl command from the class path. */
  static Run debacl(Object... arguments) throws IOException, InterruptedException {
    return java("-cp", Build.join(Build.runtimePath()), "org.debacl.cli.Main", List.of(arguments));
  }

  /** Returns the lines of standard output, and fails unless the run succeeded. */
  List<String> lines() {
    assertThat(status).as("%s", out + err).isZero();
    return out.lines().toList();
  }

  private static Stream<String> words(Object argument) {
    return argument instanceof List<?> items
        ? items.stream().flatMap(Run::words)
        : Stream.of(argument.toString());
  }
}
