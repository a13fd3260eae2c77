package org.debacl.io.text.scan;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.debacl.api.Execution;
import org.debacl.api.InvalidDataException;
import org.debacl.io.source.Limits;

/** A stretch of text that ends with a line, so that one thread can parse it. */
public record TextBlock(byte[] bytes, int from, int to) {
  private static final int SIZE = 1 << 18;

  /** The first block shows how the file is laid out, so it grows to hold this many lines. */
  private static final int HEAD_LINES = 32;

  private static final int MAX_HEAD_SIZE = 1 << 25;
  private static final byte DOS_END_OF_FILE = 0x1a;

  /** Reads a whole stream into one or more blocks. */
  public static List<TextBlock> readAll(InputStream in, String name) throws IOException {
    List<TextBlock> blocks = new ArrayList<>();
    byte[] buffer = in.readNBytes(SIZE);
    int filled = buffer.length;
    while (filled >= SIZE && filled == buffer.length) {
      Execution.checkCancelled();
      int end = endOfLastLine(buffer);
      if (blocks.isEmpty() && filled < MAX_HEAD_SIZE && countLineEnds(buffer) < 2 * HEAD_LINES) {
        end = 0;
      }
      if (end > 0) {
        blocks.add(new TextBlock(buffer, 0, end));
      } else if (filled >= Limits.MAX_LINE_BYTES) {
        throw new InvalidDataException(
            "%s has a line longer than the limit of %s bytes. Check that it is a table with a line for each row."
                .formatted(name, Limits.MAX_LINE_BYTES));
      }
      filled -= end;
      int size = Math.min(Math.max(SIZE, 2 * filled), Limits.MAX_LINE_BYTES);
      Limits.requireHeap(name, 2L * size);
      buffer = Arrays.copyOfRange(buffer, end, end + size);
      filled += in.readNBytes(buffer, filled, size - filled);
    }
    blocks.add(
        new TextBlock(
            buffer, 0, filled > 0 && buffer[filled - 1] == DOS_END_OF_FILE ? filled - 1 : filled));
    return blocks;
  }

  public int length() {
    return to - from;
  }

  public TextBlock startingAt(int offset) {
    return new TextBlock(bytes, offset, to);
  }

  public TextBlock endingAt(int offset) {
    return new TextBlock(bytes, from, offset);
  }

  /** Returns the end of this block that holds so many lines with content, or all of it. */
  public TextBlock lastLines(int count) {
    int lines = 0;
    boolean hasContent = false;
    for (int at = to - 1; at >= from; at--) {
      if (bytes[at] != '\n' && bytes[at] != '\r') {
        hasContent |= bytes[at] != ' ' && bytes[at] != '\t';
      } else if (hasContent && ++lines == count) {
        return startingAt(at + 1);
      } else {
        hasContent = false;
      }
    }
    return this;
  }

  /** Returns the number of double quotes. If it is odd, the block starts or ends inside a cell. */
  public int quoteCount() {
    int count = 0;
    for (int at = from; at < to; at++) {
      count += bytes[at] == '"' ? 1 : 0;
    }
    return count;
  }

  public TextBlock followedBy(TextBlock next) {
    byte[] joined = Arrays.copyOfRange(bytes, from, to + next.length());
    System.arraycopy(next.bytes, next.from, joined, length(), next.length());
    return new TextBlock(joined, 0, joined.length);
  }

  public RecordScanner scanner(Dialect dialect) {
    return new RecordScanner(bytes, from, to, dialect);
  }

  /** Never cuts within \r\n or \r\r\n, whose rest may not have been read yet. */
  private static int endOfLastLine(byte[] buffer) {
    for (int at = buffer.length - 3; at >= 0; at--) {
      if (buffer[at] == '\n'
          || (buffer[at] == '\r' && buffer[at + 1] != '\n' && buffer[at + 2] != '\n')) {
        return at + 1;
      }
    }
    return 0;
  }

  private static int countLineEnds(byte[] buffer) {
    int count = 0;
    for (int at = 0; at < buffer.length && count < 2 * HEAD_LINES; at++) {
      count += buffer[at] == '\n' || buffer[at] == '\r' ? 1 : 0;
    }
    return count;
  }
}
