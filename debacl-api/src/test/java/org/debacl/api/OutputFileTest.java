package org.debacl.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
  @TempDir Path directory;

  @Test
  void keepsTheEarlierFileWhenTheDiskFills() throws IOException {
    Path file = Files.writeString(directory.resolve("out.csv"), "earlier");
    OutputFile.Content failing =
        out -> {
          out.write(new byte[200_000]);
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> OutputFile.of(file).write(failing))
        .isInstanceOf(InvalidDataException.class)
        .hasMessageContaining("out.csv could not be written: No space left");
    assertThat(file).hasContent("earlier");
    assertThat(directory.toFile().list()).containsExactly("out.csv");
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void writesThroughALinkAndKeepsPermissions() throws IOException {
    Path file = Files.writeString(directory.resolve("out.csv"), "earlier");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(directory.resolve("link"), Path.of("out.csv"));
    OutputFile.of(link).write(out -> out.write('a'));
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("a");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void refusesAnInputUnderAnyName() throws IOException {
    Path input = Files.writeString(directory.resolve("in.csv"), "1");
    Path otherOutput = directory.resolve("model.json");
    for (Path output :
        List.of(
            input,
            directory.resolve("./in.csv"),
            directory.resolve("./model.json"),
            Files.createSymbolicLink(directory.resolve("soft"), input),
            Files.createLink(directory.resolve("hard"), input))) {
      assertThatThrownBy(() -> OutputFile.of(output, List.of(input, otherOutput)))
          .isInstanceOf(InvalidSettingException.class)
          .hasMessageContaining("would overwrite");
    }
  }

  @Test
  void refusesABadPlaceBeforeAnyWork() {
    assertThatThrownBy(() -> OutputFile.of(directory)).hasMessageContaining("is a directory");
    assertThatThrownBy(() -> OutputFile.of(directory.resolve("a/b.csv")))
        .hasMessageContaining("does not exist");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aLinkToAnOpenDescriptorAppendsToItsFile() throws IOException {
    Path log = Files.writeString(directory.resolve("log"), "earlier ").toRealPath();
    try (OutputStream held = Files.newOutputStream(log, StandardOpenOption.APPEND);
        Stream<Path> descriptors = Files.list(Path.of("/proc/self/fd"))) {
      Path descriptor =
          descriptors.filter(one -> log.toFile().equals(canonical(one))).findFirst().orElseThrow();
      OutputFile.of(Files.createSymbolicLink(directory.resolve("link"), descriptor))
          .write(out -> out.write('a'));
      held.write('b');
    }
    assertThat(log).hasContent("earlier ab");
  }

  private static File canonical(Path path) {
    try {
      return path.toFile().getCanonicalFile();
    } catch (IOException closed) {
      return path.toFile();
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theReaderOfAPipeMayStopEarly() throws IOException, InterruptedException {
    Path pipe = directory.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    Process head = new ProcessBuilder("head", "-c", "1", pipe.toString()).start();
    OutputFile.of(pipe).write(out -> out.write(new byte[1 << 22]));
    assertThat(head.getInputStream().readAllBytes()).hasSize(1);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aReplacedFileKeepsItsOwnerAndGroup() throws IOException {
    Assumptions.assumeTrue(
        System.getProperty("user.name").equals("root"), "Only root may give a file away");
    Path file = Files.writeString(directory.resolve("theirs"), "old");
    Files.setAttribute(file, "unix:uid", 1234);
    Files.setAttribute(file, "unix:gid", 4321);
    OutputFile.of(file).write(out -> out.write('a'));
    assertThat(Files.readAttributes(file, "unix:uid,gid"))
        .containsEntry("uid", 1234)
        .containsEntry("gid", 4321);
  }
}
