package org.debacl.cli;

import java.nio.file.Path;
import java.util.List;
import org.debacl.Components;
import org.debacl.api.OutputFile;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Kind;
import org.debacl.cli.command.Subcommand;
import org.debacl.cli.terminal.Destination;
import org.debacl.cli.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** {@code debacl completion}. */
@Command(description = "Print a completion script for bash and zsh: source <(debacl completion)")
final class CompletionCommand extends Subcommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write here and not to standard output.")
  private @Nullable Path output;

  @Override
  public void run(Terminal terminal) {
    Destination destination = output == null ? terminal.out() : OutputFile.of(output)::write;
    CommandLine parser = Commands.parserFor();
    Components components = components();
    for (CommandLine subcommand : parser.getSubcommands().values()) {
      CommandSpec command = subcommand.getCommandSpec();
      for (OptionSpec option : List.copyOf(command.options())) {
        List<String> candidates = candidates(option, components);
        if (!candidates.isEmpty()) {
          // The script names its list of candidates after the label, so each needs its own.
          OptionSpec.Builder own = option.toBuilder().paramLabel(option.longestName());
          command.remove(option).addOption(own.completionCandidates(candidates).build());
        }
      }
    }
    destination.writeText(AutoComplete.bash("debacl", parser));
  }

  private static List<String> candidates(OptionSpec option, Components components) {
    for (Kind kind : Kind.values()) {
      if (option.longestName().equals("--" + kind)) {
        return components.declarations(kind).stream().map(Declaration::name).toList();
      }
    }
    return Commands.choices(option.type());
  }
}
