package org.debacl.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.debacl.Components;
import org.debacl.cli.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** One thing that the command can do, with the flags that all of them take. */
@Command(
    abbreviateSynopsis = true,
    sortOptions = false,
    parameterListHeading = "%n",
    optionListHeading = "%nOptions:%n")
public abstract class Subcommand {
  /** The place in the help of the flags that matter least. */
  static final int LAST = 1000;

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      order = LAST + 2,
      description = "Also load the components in this directory's jars. Repeatable.")
  private List<Path> pluginDirectories = new ArrayList<>();

  @Option(names = "--debug", order = LAST + 3, description = "Show the stack trace of an error.")
  public boolean debug;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = LAST + 4,
      description = "Show this help.")
  boolean help;

  public abstract void run(Terminal terminal);

  protected final Components components() {
    Components components = Components.installed();
    for (Path directory : pluginDirectories) {
      components = components.withPlugins(directory);
    }
    return components;
  }
}
