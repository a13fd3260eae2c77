package org.debacl.cli.terminal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintStream;

/**
 * The standard streams of a run.
 *
 * @param in what the file name {@code -} reads
 * @param out where results go
 * @param err where progress, summaries, warnings and errors go
 * @param isInteractive whether a person watches {@code err}
 */
public record Terminal(InputStream in, Destination out, PrintStream err, boolean isInteractive) {
  /** Java cannot tell whether standard error is a terminal, so the launcher says. */
  public static Terminal ofProcess() {
    // System.out would swallow the error of a full disk.
    Destination out = new StandardOutput(new FileOutputStream(FileDescriptor.out));
    // What a plugin or library prints must not end up among the results.
    System.setOut(System.err);
    return new Terminal(System.in, out, System.err, Boolean.getBoolean("debacl.interactive"));
  }
}
