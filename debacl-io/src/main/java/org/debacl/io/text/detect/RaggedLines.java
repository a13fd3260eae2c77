package org.debacl.io.text.detect;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.debacl.io.source.Limits;
import org.debacl.io.table.CellKind;
import org.debacl.io.text.scan.Dialect;
import org.debacl.io.text.scan.RecordScanner;
import org.debacl.io.text.scan.TextBlock;

/** Evens out lines of unequal length, which a triangle of distances and a table of series have. */
public final class RaggedLines {
  private RaggedLines() {}

  /** One odd line is a flaw, such as the end of a file that was cut off. */
  public static boolean occurIn(FirstRecords sample) {
    return sample.lines.stream()
            .filter(line -> line.count(CellKind.NUMBER) > 0 && line.width != sample.width)
            .count()
        > 1;
  }

  /** Adds missing cells to each line that is shorter than the longest. */
  public static void pad(String name, List<TextBlock> blocks, Dialect dialect) {
    int width = 0;
    long lines = 0;
    for (TextBlock block : blocks) {
      for (RecordScanner record = block.scanner(dialect); record.next(); lines++) {
        width = Math.max(width, record.count);
      }
    }
    Limits.requireShape(name, lines, width);
    Limits.requireHeap(name, lines * width * Double.BYTES);
    byte[] gap =
        dialect.splitsAtSpaces()
            ? " NA".getBytes(StandardCharsets.US_ASCII)
            : new byte[] {dialect.delimiter()};
    for (int i = 0; i < blocks.size(); i++) {
      blocks.set(i, padded(blocks.get(i), dialect, width, gap));
    }
  }

  private static TextBlock padded(TextBlock block, Dialect dialect, int width, byte[] gap) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    for (RecordScanner record = block.scanner(dialect); record.next(); ) {
      int end = record.position;
      while (end > record.recordStart
          && (record.bytes[end - 1] == '\n' || record.bytes[end - 1] == '\r')) {
        end--;
      }
      text.write(record.bytes, record.recordStart, end - record.recordStart);
      for (int cell = record.count; cell < width && record.count > 0; cell++) {
        text.writeBytes(gap);
      }
      text.write('\n');
    }
    return new TextBlock(text.toByteArray(), 0, text.size());
  }
}
