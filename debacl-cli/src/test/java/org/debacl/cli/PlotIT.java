package org.debacl.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Draws with the installed jars, whose libraries and resources must all be found. */
@DisabledOnOs(OS.WINDOWS)
class PlotIT {
  @Test
  void theModulePathWritesWhatTheClassPathDoes(@TempDir Path directory) throws Exception {
    Installation installation = Installation.unpack(directory);
    Path data = Fixtures.write(directory.resolve("data.csv"), Fixtures.blobsCsv());
    for (String format : new String[] {"png", "svg", "pdf", "html"}) {
      String command = format.equals("html") ? "explore" : "plot";
      Path expected = directory.resolve("class-path." + format);
      Path actual = directory.resolve("module-path." + format);
      Outcome.debacl(command, data, "-o", expected).succeeded();
      Outcome outcome =
          new Child(directory)
              .run(
                  Child.JAVA_HOME.resolve("bin/java"),
                  "-Djava.awt.headless=true",
                  "--module-path",
                  installation.home().resolve("lib"),
                  "--module=org.debacl.cli/org.debacl.cli.Main",
                  command,
                  data,
                  "--quiet",
                  "--output=" + actual);
      assertThat(outcome.succeeded().err()).isEmpty();
      assertThat(actual).hasSameBinaryContentAs(expected);
    }
  }
}
