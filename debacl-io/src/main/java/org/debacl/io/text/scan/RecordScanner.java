package org.debacl.io.text.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.debacl.io.source.Encodings;
import org.debacl.io.source.Limits;
import org.debacl.io.table.CellKind;
import org.debacl.io.text.number.CellParser;

/**
 * Walks through records and marks where their cells lie, without copying anything.
 *
 * <p>FastCSV makes a string of each cell, so that a file of numbers takes 1.5 to 1.7 times as long
 * on one thread. It also cannot split at runs of spaces.
 */
public final class RecordScanner {
  /** What is wrong with a record. */
  public enum Fault {
    NONE,
    /** The text ends inside quotes. */
    OPEN_QUOTE,
    /** A quote swallowed line ends and did not close at the end of a cell. */
    STRAY_QUOTE,
    TOO_MANY_CELLS
  }

  public final byte[] bytes;
  public int[] starts = new int[8];
  public int[] ends = new int[8];
  public boolean[] quoted = new boolean[8];

  /** The number of cells in this record: 0 for a blank line or a comment. */
  public int count;

  public boolean isComment;
  public Fault fault = Fault.NONE;
  public int recordStart;

  /** The number of lines before this record. */
  public int recordLine;

  /** Where the next record starts, and the number of lines before that. */
  public int position;

  public int line;

  private final int limit;
  private final Dialect dialect;
  private final byte delimiter;

  public RecordScanner(byte[] bytes, int from, int to, Dialect dialect) {
    this.bytes = bytes;
    this.position = from;
    this.limit = to;
    this.dialect = dialect;
    this.delimiter = dialect.delimiter();
  }

  /** Moves to the next record, if there is one. */
  public boolean next() {
    if (position >= limit) {
      return false;
    }
    recordStart = position;
    recordLine = line;
    count = 0;
    fault = Fault.NONE;
    int at = skipPadding(position);
    isComment = at < limit && startsComment(at);
    if (!isComment && !isLineEnd(at)) {
      at = scanCell(at);
      while (!isLineEnd(at) && fault == Fault.NONE) {
        at = skipPadding(at + 1);
        if (delimiter != ' ' || !isLineEnd(at)) {
          at = scanCell(at);
        }
      }
    }
    finishLine(at);
    return true;
  }

  /** Returns the {@link CellKind} kind of a cell, and leaves its value in the parser. */
  public int parse(int cell, CellParser parser, char decimalMark) {
    if (cell >= count) {
      return parser.parse(bytes, 0, 0, decimalMark);
    }
    if (!dialect.isSheet() || quoted[cell]) {
      return parser.parse(bytes, starts[cell], ends[cell], decimalMark);
    }
    int kind = parser.parse(bytes, starts[cell], ends[cell], '.');
    return CellKind.is(kind, CellKind.POINT | CellKind.DOUBTFUL_POINT) ? CellKind.STORED : kind;
  }

  public String text(int cell) {
    if (cell >= count) {
      return "";
    }
    String text = Encodings.decode(bytes, starts[cell], ends[cell]);
    if (!quoted[cell]) {
      return text;
    }
    return dialect.splitsAtSpaces() && text.contains("\\\"")
        ? text.replace("\\\"", "\"")
        : text.replace("\"\"", "\"");
  }

  public List<String> texts(int width) {
    List<String> texts = new ArrayList<>(width);
    for (int cell = 0; cell < width; cell++) {
      texts.add(text(cell));
    }
    return texts;
  }

  /** Returns the number of cells up to the last that is not empty. */
  public int usedCount() {
    int used = count;
    while (used > 0 && starts[used - 1] == ends[used - 1]) {
      used--;
    }
    return used;
  }

  /** Tells a comment from #N/A or #ff0000, and takes the fence of pasted Markdown for one. */
  private boolean startsComment(int at) {
    if (bytes[at] == '#') {
      return isLineEnd(at + 1) || bytes[at + 1] == ' ' || bytes[at + 1] == '#';
    }
    return bytes[at] == '`' && at + 2 < limit && bytes[at + 1] == '`' && bytes[at + 2] == '`';
  }

  /** Moves on to the line after the one that this offset lies in. */
  public void finishLine(int from) {
    int at = from;
    while (!isLineEnd(at)) {
      at++;
    }
    // Text-mode writers on Windows turn \r\n into \r\r\n, which is still one line end.
    if (at + 2 < limit && bytes[at] == '\r' && bytes[at + 1] == '\r' && bytes[at + 2] == '\n') {
      at++;
    }
    if (at + 1 < limit && bytes[at] == '\r' && bytes[at + 1] == '\n') {
      at++;
    }
    position = Math.min(at + 1, limit);
    line++;
  }

  private int scanCell(int start) {
    return start < limit && bytes[start] == '"' ? scanQuoted(start) : scanBare(start, start);
  }

  private int scanBare(int start, int from) {
    byte[] text = bytes;
    byte separator = delimiter;
    int at = from;
    for (; at < limit; at++) {
      byte b = text[at];
      if (b == separator
          || (b <= '\r' && (b == '\n' || b == '\r' || (b == '\t' && separator == ' ')))) {
        break;
      }
    }
    int end = at;
    while (end > start && (text[end - 1] == ' ' || text[end - 1] == '\t')) {
      end--;
    }
    add(start, end, false);
    return at;
  }

  private int scanQuoted(int start) {
    int lineEnds = 0;
    int at = start + 1;
    for (; at < limit; at++) {
      // R's write.table escapes a quote with a backslash; everyone else doubles it.
      boolean escapes = bytes[at] == '"' || (bytes[at] == '\\' && delimiter == ' ');
      if (escapes && at + 1 < limit && bytes[at + 1] == '"') {
        at++;
      } else if (bytes[at] == '"') {
        break;
      } else if (bytes[at] == '\n'
          || (bytes[at] == '\r' && (at + 1 == limit || bytes[at + 1] != '\n'))) {
        lineEnds++;
      }
    }
    if (at == limit) {
      fault = Fault.OPEN_QUOTE;
      return at;
    }
    line += dialect.isSheet() ? 0 : lineEnds;
    int after = skipPadding(at + 1);
    boolean endsAtSpace = delimiter == ' ' && after > at + 1;
    if (endsAtSpace || isLineEnd(after) || bytes[after] == delimiter) {
      add(start + 1, at, true);
      return endsAtSpace ? at + 1 : after;
    }
    if (lineEnds > 0) {
      fault = Fault.STRAY_QUOTE;
    }
    return scanBare(start, after);
  }

  private int skipPadding(int from) {
    int at = from;
    while (at < limit && (bytes[at] == ' ' || (bytes[at] == '\t' && delimiter != '\t'))) {
      at++;
    }
    return at;
  }

  private boolean isLineEnd(int at) {
    return at >= limit || bytes[at] == '\n' || bytes[at] == '\r';
  }

  private void add(int start, int end, boolean inQuotes) {
    if (count == starts.length) {
      if (count == Limits.MAX_COLUMNS) {
        fault = Fault.TOO_MANY_CELLS;
        return;
      }
      int capacity = Math.min(4 * count, Limits.MAX_COLUMNS);
      starts = Arrays.copyOf(starts, capacity);
      ends = Arrays.copyOf(ends, capacity);
      quoted = Arrays.copyOf(quoted, capacity);
    }
    starts[count] = start;
    ends[count] = end;
    quoted[count++] = inQuotes;
  }
}
