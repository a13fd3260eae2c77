package org.debacl.cli;

import java.util.List;
import org.debacl.api.DebaclException;
import org.debacl.api.InvalidSettingException;
import org.debacl.cli.terminal.Report;
import org.debacl.cli.terminal.Terminal;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever was thrown into one message and an exit code. */
final class Failures {
  private static final int BAD_DATA = 1;
  private static final int BAD_USAGE = 2;

  private Failures() {}

  static int report(Throwable failure, Terminal terminal, boolean debug) {
    terminal.err().println("Error: " + Report.printable(message(failure)));
    if (debug) {
      failure.printStackTrace(terminal.err());
    }
    return failure instanceof ParameterException || failure instanceof InvalidSettingException
        ? BAD_USAGE
        : BAD_DATA;
  }

  private static String message(Throwable failure) {
    if (failure instanceof ParameterException usage) {
      return usageMessage(usage);
    }
    if (failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return "The job ran out of memory, with a heap of "
          + megabytes
          + " MB. Allow more, as in JAVA_OPTS=-Xmx"
          + (megabytes / 256 + 1)
          + "g, or lower --k or the number of rows.";
    }
    if (failure instanceof DebaclException) {
      return String.valueOf(failure.getMessage());
    }
    return "An unexpected failure, which may be a bug: "
        + failure
        + ". Add --debug to see where it happened.";
  }

  private static String usageMessage(ParameterException usage) {
    String message = String.valueOf(usage.getMessage());
    String command = usage.getCommandLine().getCommandSpec().qualifiedName();
    if (usage instanceof UnmatchedArgumentException unmatched) {
      String word = "'" + unmatched.getUnmatched().get(0) + "'";
      if (unmatched.isUnknownOption()) {
        List<String> near = unmatched.getSuggestions();
        message = "Unknown option " + word + ".";
        message += near.isEmpty() ? "" : " Did you mean " + String.join(" or ", near) + "?";
      } else if (usage.getCommandLine().getParent() == null) {
        message = "Unknown command " + word + ". Known: " + Commands.names() + ".";
      } else {
        message = word + " is one argument too many.";
      }
    }
    ArgSpec argument = usage.getArgSpec();
    String accepted = argument == null ? "" : accepted(argument.type());
    if (usage.getValue() != null && argument != null && !accepted.isEmpty()) {
      String name =
          argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
      message = name + " is '" + usage.getValue() + "'. Give " + accepted + ".";
    }
    boolean isSentence = message.endsWith(".") || message.endsWith("?");
    return message + (isSentence ? "" : ".") + " See '" + command + " --help'.";
  }

  /** picocli's own messages speak of Java's types. */
  private static String accepted(Class<?> type) {
    List<String> words = Commands.choices(type);
    if (!words.isEmpty()) {
      int last = words.size() - 1;
      return String.join(", ", words.subList(0, last)) + " or " + words.get(last);
    }
    if (type == int.class || type == Integer.class) {
      return "a whole number";
    }
    return type == double.class || type == Double.class ? "a number" : "";
  }
}
