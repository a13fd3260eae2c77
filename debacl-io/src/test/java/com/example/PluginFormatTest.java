package com.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.debacl.io.Reading.AUTOMATIC;
import static org.debacl.io.Reading.curves;
import static org.debacl.io.Reading.read;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.debacl.Components;
import org.debacl.api.PluginException;
import org.debacl.api.data.Curve;
import org.debacl.api.data.Curves;
import org.debacl.api.format.FileContent;
import org.debacl.api.format.FileFormat;
import org.debacl.api.format.FileInput;
import org.debacl.io.DataReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** It lies outside org.debacl, whose formats count as built in. */
class PluginFormatTest {
  @TempDir Path directory;

  /** Claims what JSON would claim too. */
  public static final class Rival implements FileFormat {
    @Override
    public String name() {
      return "rival";
    }

    @Override
    public boolean recognizes(FileInput input) {
      return input.head().startsWith("[");
    }

    @Override
    public FileContent read(FileInput input) throws IOException {
      double digit = Integer.parseInt(input.text().readLine().substring(1, 2));
      return input.contentOf(Curves.of(List.of(Curve.of(new double[] {digit}, 1))));
    }
  }

  @Test
  void aPluginIsAskedFirstAndIsNamedIfItFails() throws IOException {
    Path services = Files.createDirectories(directory.resolve("META-INF/services"));
    Files.writeString(services.resolve(FileFormat.class.getName()), Rival.class.getName());
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {directory.toUri().toURL()}, getClass().getClassLoader())) {
      DataReader reader = AUTOMATIC.withComponents(Components.from(loader));
      assertThat(curves(read(reader, "[7, 8]\n[1, 2]"))).isDeepEqualTo(new double[][] {{7}});
      assertThat(read(reader, "x\n1\n2").data().rowCount()).isEqualTo(2);
      assertThatThrownBy(() -> read(reader, "[x"))
          .isInstanceOf(PluginException.class)
          .hasMessageContaining("The format rival");
    }
  }
}
