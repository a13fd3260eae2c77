package org.debacl.cli.terminal;

import java.io.PrintStream;
import java.util.List;
import org.debacl.api.ProgressListener;

/** What a job tells the user on standard error. A quiet one keeps only the warnings. */
public final class Report implements AutoCloseable {
  private final PrintStream err;
  private final boolean quiet;
  private final ProgressBar bar;

  public Report(Terminal terminal, boolean quiet) {
    this.err = terminal.err();
    this.quiet = quiet;
    this.bar = new ProgressBar(err, terminal.isInteractive() && !quiet);
  }

  public ProgressListener progress() {
    return bar;
  }

  public boolean isQuiet() {
    return quiet;
  }

  public void say(String text) {
    if (!quiet) {
      print(text);
    }
  }

  /** Tells what a flag asked for, which even a quiet report shows. */
  public void answer(String text) {
    print(text);
  }

  public void warn(List<String> warnings) {
    for (String warning : warnings) {
      print("Warning: " + warning);
    }
  }

  public void clearProgress() {
    bar.clear();
  }

  @Override
  public void close() {
    clearProgress();
  }

  private void print(String text) {
    clearProgress();
    err.println(printable(text));
  }

  public static String count(long number, String one, String many) {
    return number + " " + (number == 1 ? one : many);
  }

  /** Messages quote the user's files, whose control characters a terminal would obey. */
  public static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (Character.isISOControl(characters[i]) && characters[i] != '\n') {
        characters[i] = characters[i] == '\t' ? ' ' : '?';
      }
    }
    return new String(characters);
  }
}
