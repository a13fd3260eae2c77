package org.debacl.cli.terminal;

import java.nio.charset.StandardCharsets;
import org.debacl.api.OutputFile;

/** A file or standard output. A failure to write is an error fit to show the user. */
@FunctionalInterface
public interface Destination {
  void write(OutputFile.Content content);

  default void writeText(String text) {
    write(out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }
}
