package org.debacl.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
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
}
