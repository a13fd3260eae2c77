package org.debacl.api.format;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.debacl.api.data.Curves;

/**
 * An open input, unpacked if it was gzipped. It can be read once, through one of {@link #stream},
 * {@link #text} and {@link #path}, and the framework closes it. Only the framework implements it.
 */
public interface FileInput {
  /** Returns the path as the user gave it, or another name for messages. */
  String name();

  /** Returns the first 8 KB, or all if there is less, one byte to a character. */
  String head();

  /** Returns whether the input is a directory. Its head is then empty, and it has only a path. */
  boolean isDirectory();

  /** Returns the bytes from the start. */
  InputStream stream();

  /** Returns the text from the start, in the encoding that its mark or the user names, or UTF-8. */
  BufferedReader text() throws IOException;

  /**
   * Returns a file for random access. A pipe or a gzipped file is first copied to a temporary one.
   */
  Path path() throws IOException;

  /**
   * Refuses the input unless the heap can take this many more bytes. Call it before trusting a size
   * that the file states.
   */
  void requireHeap(long bytes);

  /** Tells the user of something that was done and is almost surely right. */
  void notice(String sentence);

  /** Tells the user of something that may be wrong, and how to settle it. */
  void warn(String sentence);

  /** Returns an empty table to fill. */
  TableBuilder newTable();

  /** Returns the content of a file that holds these curves. */
  FileContent contentOf(Curves curves);
}
