package org.debacl.cli;

import java.nio.file.Path;
import java.util.List;
import org.debacl.Components;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Kind;
import org.debacl.io.OutputFile;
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
  void run(Terminal terminal) {
    Destination destination = output == null ? terminal.out() : OutputFile.of(output)::write;
    CommandLine parser = Commands.parserFor();
    Components components = components();
    for (Kind kind : Kind.values()) {
      List<String> names = components.declarations(kind).stream().map(Declaration::name).toList();
      for (CommandLine subcommand : parser.getSubcommands().values()) {
        offer(subcommand.getCommandSpec(), "--" + kind, names);
      }
    }
    destination.writeText(AutoComplete.bash("debacl", parser));
  }

  private static void offer(CommandSpec command, String flag, List<String> candidates) {
    OptionSpec option = command.findOption(flag);
    if (option != null) {
      command.remove(option).addOption(option.toBuilder().completionCandidates(candidates).build());
    }
  }
}
