package org.debacl.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** When {@code ./debacl} builds, with scripts standing in for Maven and the installed launcher. */
@DisabledOnOs(OS.WINDOWS)
class CheckoutLauncherTest {
  @TempDir Path directory;
  private Path checkout;
  private Child child;

  @BeforeEach
  void createCheckout() throws IOException {
    checkout = Files.createDirectory(directory.resolve("my checkout"));
    script(checkout.resolve("debacl"), Files.readString(Fixtures.ROOT.resolve("debacl")));
    script(checkout.resolve("debacl-cli/src/dist/bin/debacl"), "printf '<%s>' \"$@\"");
    script(
        directory.resolve("tools/mvn"),
        "#!/bin/sh\necho built >>builds; echo noise; cat; sleep \"${DELAY-0}\"; exit \"${STATUS-0}\"");
    Files.createSymbolicLink(directory.resolve("link"), Path.of("my checkout/debacl"));
    child =
        new Child(directory).with("PATH", directory.resolve("tools") + ":" + System.getenv("PATH"));
  }

  private static Path script(Path file, String content) throws IOException {
    Files.createDirectories(file.getParent());
    assertThat(Fixtures.write(file, content).toFile().setExecutable(true)).isTrue();
    return file;
  }

  private int builds() throws IOException {
    return Files.readAllLines(checkout.resolve("builds")).size();
  }

  private void edit(String file) throws IOException {
    Files.setLastModifiedTime(
        script(checkout.resolve(file), ""), FileTime.from(Instant.now().plusSeconds(60)));
  }

  @Test
  void buildsOnceAndKeepsMavenFromTheStreams() throws Exception {
    Outcome first = child.shell("echo data | ./link 'a b' '*'").succeeded();
    assertThat(first.out()).isEqualTo("<a b><*>");
    assertThat(first.err()).contains("noise").doesNotContain("data");
    assertThat(child.shell("cd my*; sh debacl again").succeeded().err()).isEmpty();
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void buildsAgainOnlyForItsOwnSources() throws Exception {
    child.shell("./link").succeeded();
    edit("debacl-core/src/test/Test.java");
    edit("debacl-core/target/debacl-core.jar");
    edit("debacl-bench/src/main/Benchmark.java");
    child.shell("./link").succeeded();
    assertThat(builds()).isEqualTo(1);
    edit("debacl-core/src/main/Source.java");
    child.shell("./link; ./link").succeeded();
    assertThat(builds()).as("a source dated in the future is built once").isEqualTo(2);
  }

  @Test
  void buildsSparkOnlyForThoseWhoAskForIt() throws Exception {
    script(directory.resolve("tools/mvn"), "#!/bin/sh\necho \"$*\" >>builds");
    script(checkout.resolve("debacl-spark/src/dist/jvm.options"), "");
    child.shell("./link a; ./link --spark local; ./link --spark=local").succeeded();
    edit("debacl-spark/src/main/Source.java");
    child.shell("./link a").succeeded();

    assertThat(Files.readAllLines(checkout.resolve("builds")))
        .satisfiesExactly(
            plain -> assertThat(plain).contains("--projects debacl-cli "),
            withSpark -> assertThat(withSpark).contains("--projects debacl-spark-cli "));
  }

  @Test
  void twoAtOnceShareOneBuild() throws Exception {
    Outcome both = child.with("DELAY", 1).shell("./link a & ./link b; wait $!").succeeded();
    assertThat(both.out()).contains("<a>", "<b>");
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void takesOverFromABuildThatWasKilled() throws Exception {
    child.shell("cd my*; mkdir -p target/launcher; ln -s $$ target/launcher/lock").succeeded();
    assertThat(child.shell("./link a").succeeded().out()).isEqualTo("<a>");
  }

  @Test
  void triesAgainAfterAFailedBuild() throws Exception {
    child.with("STATUS", 1).shell("./link a").failedWith(1, "The build failed");
    assertThat(child.with("STATUS", 0).shell("./link a").succeeded().out()).isEqualTo("<a>");
  }
}
