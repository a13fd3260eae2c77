package org.debacl.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A process in a directory, with this JVM as its Java and none of the user's JVM options. */
final class Child {
  static final Path JAVA_HOME = Path.of(System.getProperty("java.home"));

  private static final int PATIENCE_MINUTES = 5;

  private final ProcessBuilder builder;

  Child(Path directory) {
    builder = new ProcessBuilder().directory(directory.toFile());
    List.of("JAVA_OPTS", "JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS", "DEBACL_CACHE")
        .forEach(builder.environment()::remove);
    builder.environment().put("JAVA_HOME", JAVA_HOME.toString());
  }

  Child with(String variable, Object value) {
    builder.environment().put(variable, value.toString());
    return this;
  }

  Outcome shell(String script) throws IOException, InterruptedException {
    return run("sh", "-ec", script);
  }

  Outcome run(Object... command) throws IOException, InterruptedException {
    Path out = Files.createTempFile("debacl", ".out");
    Path err = Files.createTempFile("debacl", ".err");
    try {
      builder.command(Outcome.words(command));
      Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      process.getOutputStream().close();
      if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
        throw new AssertionError(builder.command() + " did not end.");
      }
      return new Outcome(process.exitValue(), text(out), text(err));
    } finally {
      Files.delete(out);
      Files.delete(err);
    }
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }
}
