package org.debacl.cli;

import java.lang.module.ModuleDescriptor;
import java.util.Optional;
import org.debacl.cli.command.Subcommand;
import org.debacl.cli.terminal.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Runs the {@code debacl} command. */
public final class Main {
  private Main() {}

  /** Exits with 0, or with 1 for bad data and 2 for bad usage. */
  public static void main(String[] args) {
    skipUnusedConverters();
    System.exit(run(Terminal.ofProcess(), args));
  }

  /** Keeps picocli from loading Groovy, java.sql and java.time types, which no option has. */
  static void skipUnusedConverters() {
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
  }

  /** Runs one command line, and returns its exit code. */
  public static int run(Terminal terminal, String... args) {
    boolean debug = false;
    try {
      CommandLine parser = Commands.parserFor(args);
      ParseResult parsed = parser.parseArgs(args);
      if (!answersHelp(parsed, terminal)) {
        if (!parsed.hasSubcommand()) {
          throw new ParameterException(parser, "Name a command: " + Commands.names() + ".");
        }
        Subcommand command = (Subcommand) parsed.subcommand().commandSpec().userObject();
        debug = command.debug;
        command.run(terminal);
      }
      return 0;
    } catch (RuntimeException | Error failure) {
      return Failures.report(failure, terminal, debug);
    }
  }

  private static boolean answersHelp(ParseResult parsed, Terminal terminal) {
    for (CommandLine level : parsed.asCommandLineList()) {
      if (level.isUsageHelpRequested()) {
        terminal.out().writeText(level.getUsageMessage());
        return true;
      }
      if (level.isVersionHelpRequested()) {
        terminal.out().writeText("debacl " + version() + "\n");
        return true;
      }
    }
    return false;
  }

  private static String version() {
    String version = Main.class.getPackage().getImplementationVersion();
    return version != null
        ? version
        : Optional.ofNullable(Main.class.getModule().getDescriptor())
            .flatMap(ModuleDescriptor::rawVersion)
            .orElse("(not packaged)");
  }
}
