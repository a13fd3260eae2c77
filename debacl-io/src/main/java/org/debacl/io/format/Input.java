package org.debacl.io.format;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.debacl.api.InvalidDataException;
import org.debacl.api.data.Curves;
import org.debacl.api.format.FileContent;
import org.debacl.api.format.FileInput;
import org.debacl.io.source.Encodings;
import org.debacl.io.source.Limits;
import org.debacl.io.source.Source;
import org.debacl.io.table.Notes;
import org.debacl.io.table.ReadOptions;

/** An input as formats see it. The built-in ones also see how the caller wants it read. */
public record Input(Source source, ReadOptions options, Notes notes) implements FileInput {
  /** Returns the same input, with what the built-in formats need. */
  public static Input of(FileInput input) {
    return (Input) input;
  }

  @Override
  public String name() {
    return source.name();
  }

  @Override
  public String head() {
    return source.head();
  }

  /** Returns the head of text without its byte-order mark, and with ASCII as it is in UTF-8. */
  public String textHead() {
    String head = head();
    int start = 0;
    while (start < Math.min(3, head.length())
        && "\u00ef\u00bb\u00bf\u00fe\u00ff".indexOf(head.charAt(start)) >= 0) {
      start++;
    }
    return start == 2 ? head.substring(start).replace("\0", "") : head.substring(start);
  }

  @Override
  public boolean isDirectory() {
    return source.isDirectory();
  }

  @Override
  public InputStream stream() {
    return source.stream();
  }

  @Override
  public BufferedReader text() throws IOException {
    return new BufferedReader(
        new InputStreamReader(Encodings.open(source, options.encoding), StandardCharsets.UTF_8),
        1 << 16);
  }

  @Override
  public Path path() throws IOException {
    return source.path();
  }

  @Override
  public void requireHeap(long bytes) {
    Limits.requireHeap(name(), bytes);
  }

  @Override
  public void notice(String sentence) {
    notes.notice(sentence);
  }

  @Override
  public void warn(String sentence) {
    notes.warn(sentence);
  }

  @Override
  public MemoryTable newTable() {
    return new MemoryTable(name(), options);
  }

  @Override
  public FileContent contentOf(Curves curves) {
    return new CurveContent(curves, null);
  }

  /** Returns the error for a file that contradicts itself; the detail may be empty. */
  public InvalidDataException damaged(String detail) {
    return new InvalidDataException(
        name()
            + " is cut off or damaged"
            + (detail.isEmpty() ? "" : ": " + detail)
            + ". Copy or save it again.");
  }
}
