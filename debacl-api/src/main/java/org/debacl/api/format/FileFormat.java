package org.debacl.api.format;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/**
 * A kind of data file. {@link java.util.ServiceLoader} finds the implementations, which need a
 * public constructor without arguments and must be safe to share between threads.
 *
 * <p>The first format that recognizes a file reads it. Plugins are asked before the built-in
 * formats, and a file that none recognizes is read as delimited text. A format only delivers what
 * the file holds: the framework chooses the columns and deals with missing values.
 */
public interface FileFormat {
  /** Returns what messages call the format, such as "ARFF". */
  String name();

  /**
   * Returns whether this format should read the input, going by its {@linkplain FileInput#head
   * head} and perhaps its name. Every input is offered, so this must be quick, and must not read.
   */
  boolean recognizes(FileInput input);

  /**
   * Reads an input that this format recognized.
   *
   * @return the result of {@link TableBuilder#build} or {@link FileInput#contentOf}
   * @throws org.debacl.api.InvalidDataException if the file is malformed; the message should give
   *     the file's name, the place, the cause and the remedy
   * @throws IOException if reading fails; an {@link java.io.EOFException} is reported as a file
   *     that is cut off
   */
  FileContent read(FileInput input) throws IOException;

  /** Returns whether a table that goes to a file of this name should be written in this format. */
  default boolean writes(String fileName) {
    return false;
  }

  /** Writes a table, and leaves the stream open. Only a format that {@link #writes} is asked to. */
  default void write(List<OutputColumn> columns, int rowCount, OutputStream out)
      throws IOException {
    throw new UnsupportedOperationException(name() + " cannot be written.");
  }
}
