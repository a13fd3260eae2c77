package org.debacl.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.debacl.cli.command.ClusterCommand;
import org.debacl.cli.command.ComponentsCommand;
import org.debacl.cli.command.ExploreCommand;
import org.debacl.cli.command.PlotCommand;
import org.debacl.cli.command.PredictCommand;
import org.debacl.cli.command.Subcommand;
import org.debacl.cli.command.TreeCommand;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The list of subcommands, and the parser over them. */
final class Commands {
  private static final List<String> NAMES =
      List.of("tree", "cluster", "predict", "plot", "explore", "components", "completion");
  private static final int HELP_WIDTH = 100;

  private Commands() {}

  private static Subcommand create(String name) {
    return switch (name) {
      case "tree" -> new TreeCommand();
      case "cluster" -> new ClusterCommand();
      case "predict" -> new PredictCommand();
      case "plot" -> new PlotCommand();
      case "explore" -> new ExploreCommand();
      case "components" -> new ComponentsCommand();
      case "completion" -> new CompletionCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }

  static String names() {
    return String.join(", ", NAMES);
  }

  /** Returns the words that a flag of this type accepts; none unless it is an enum. */
  static List<String> choices(Class<?> type) {
    return !type.isEnum()
        ? List.of()
        : Arrays.stream(type.getEnumConstants())
            .map(constant -> constant.toString().toLowerCase(Locale.ROOT))
            .toList();
  }

  /** Reflection over a subcommand is slow, so one that is named first is the only one loaded. */
  static CommandLine parserFor(String... args) {
    CommandLine parser = new CommandLine(root());
    for (String name : args.length > 0 && NAMES.contains(args[0]) ? List.of(args[0]) : NAMES) {
      parser.addSubcommand(name, create(name));
    }
    return parser
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpWidth(HELP_WIDTH)
        .setUsageHelpLongOptionsMaxWidth(26)
        .setColorScheme(CommandLine.Help.defaultColorScheme(Ansi.OFF));
  }

  private static CommandSpec root() {
    CommandSpec root = CommandSpec.create().name("debacl");
    root.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    root.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    root.usageMessage()
        .customSynopsis("debacl COMMAND [options]")
        .description("Density-based clustering with level set trees.")
        .footer("", "Start with: debacl cluster DATA.csv", "More help:  debacl COMMAND --help");
    return root;
  }
}
