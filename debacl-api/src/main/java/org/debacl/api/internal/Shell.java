package org.debacl.api.internal;

/** Writes words so that a POSIX shell reads them back unchanged. */
public final class Shell {
  private Shell() {}

  /** Returns the word, in single quotes if it needs them. */
  public static String quote(String word) {
    // zsh expands a leading equals sign.
    boolean isPlain = !word.isEmpty() && word.charAt(0) != '=';
    for (int i = 0; i < word.length() && isPlain; i++) {
      char c = word.charAt(i);
      isPlain = Character.isLetterOrDigit(c) || "-+_:=,./".indexOf(c) >= 0;
    }
    return isPlain ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
