package org.debacl.cli.command;

import java.util.List;
import org.debacl.api.settings.Kind;
import org.debacl.cli.terminal.Terminal;
import org.debacl.cli.text.ComponentList;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code debacl components}. */
@Command(description = "List the components, with their parameters and defaults.")
public final class ComponentsCommand extends Subcommand {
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
  public void run(Terminal terminal) {
    ComponentList catalog =
        new ComponentList(components(), kind == null ? List.of(Kind.values()) : List.of(kind));
    terminal.out().writeText(format == Format.TEXT ? catalog.text() : catalog.markdown());
  }
}
