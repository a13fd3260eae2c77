package org.debacl.cli;

import java.util.List;
import org.debacl.api.settings.Kind;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code debacl components}. */
@Command(description = "List the components, with their parameters and defaults.")
final class ComponentsCommand extends Subcommand {
  enum Format {
    TEXT,
    MARKDOWN
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "KIND",
      description = "Only these: ${COMPLETION-CANDIDATES}.")
  private @Nullable Kind kind;

  @Option(names = "--format", paramLabel = "text|markdown", description = "Default: text.")
  private Format format = Format.TEXT;

  @Override
  void run(Terminal terminal) {
    Catalog catalog =
        new Catalog(components(), kind == null ? List.of(Kind.values()) : List.of(kind));
    terminal.out().writeText(format == Format.TEXT ? catalog.text() : catalog.markdown());
  }
}
