package org.debacl.io.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.debacl.api.InvalidDataException;
import org.debacl.io.source.Limits;
import org.debacl.io.table.CellKind;
import org.debacl.io.table.Column;
import org.debacl.io.table.Names;
import org.debacl.io.table.Notes;
import org.debacl.io.table.ReadOptions;
import org.debacl.io.table.Table;
import org.debacl.io.text.detect.TableLayout;
import org.debacl.io.text.number.CellParser;
import org.debacl.io.text.scan.RecordScanner;
import org.debacl.io.text.scan.TextBlock;

/** Delimited text, parsed block by block in parallel. */
final class TextTable implements Table {
  private final String name;
  private final TableLayout layout;
  private final char[] decimalMarks;
  private final ReadOptions options;
  private final ParsedBlock[] blocks;

  /** The number of rows and of lines before each block, and after the last. */
  private final int[] rowsBefore;

  private final long[] linesBefore;
  private final List<Column> columns = new ArrayList<>();
  private int rowCount;

  /** Parses the text, with a decimal mark or {@link ReadOptions#DETECT} for each column. */
  TextTable(
      String name,
      List<TextBlock> text,
      TableLayout layout,
      char[] decimalMarks,
      ReadOptions options) {
    this.name = name;
    this.layout = layout;
    this.decimalMarks = decimalMarks.clone();
    this.options = options;
    blocks = new ParsedBlock[text.size()];
    rowsBefore = new int[blocks.length + 1];
    linesBefore = new long[blocks.length + 1];
    linesBefore[0] = layout.linesBefore();
    options.execution.forEachRange(
        "reading",
        blocks.length,
        1,
        () ->
            (from, to) -> {
              for (int i = from; i < to; i++) {
                blocks[i] =
                    parse(i == 0 ? text.get(0).startingAt(layout.dataStart()) : text.get(i));
              }
            });
    for (int i = 0; i < blocks.length; i++) {
      join(i);
    }
    for (int column = 0; column < layout.width(); column++) {
      columns.add(tally(column));
    }
  }

  private ParsedBlock parse(TextBlock block) {
    return new ParsedBlock(name, block, layout, decimalMarks, new CellParser(options.missingMarks));
  }

  /** Each block was parsed as if it began outside quotes; where one did not, it is done again. */
  private void join(int i) {
    ParsedBlock block = blocks[i];
    linesBefore[i + 1] = linesBefore[i] + block.lineCount;
    if (block.openRecord >= 0
        && i + 1 < blocks.length
        && block.text.to() - block.openRecord <= 8 * Limits.MAX_CELL_BYTES) {
      blocks[i + 1] = parse(block.text.startingAt(block.openRecord).followedBy(blocks[i + 1].text));
    } else if (block.fault != null) {
      throw new InvalidDataException(
          name + ", " + layout.dialect().place(linesBefore[i + 1] + 1) + " " + block.fault);
    }
    Limits.requireShape(name, (long) rowsBefore[i] + block.rowCount, 1);
    rowsBefore[i + 1] = rowsBefore[i] + block.rowCount;
    if (block.filledRowCount > 0) {
      rowCount = rowsBefore[i] + block.filledRowCount;
    }
  }

  private Column tally(int column) {
    int kinds = 0;
    int numbers = 0;
    int texts = 0;
    for (ParsedBlock block : blocks) {
      kinds |= block.kinds[column];
      numbers += block.rowCount - block.gaps[column] - block.texts[column];
      texts += block.texts[column];
    }
    if (numbers + texts == rowCount) {
      // Any empty cells were in the empty rows at the end, which are dropped.
      kinds &= ~CellKind.EMPTY;
    }
    return new Column(
        column, hasHeader() ? layout.header().get(column) : "", kinds, numbers, texts);
  }

  /** Tells of lines among the rows that were passed over, where they might have been rows. */
  void noteSkippedLines(Notes notes) {
    long comments = 0;
    long blanks = 0;
    for (ParsedBlock block : blocks) {
      comments += block.commentCount;
      blanks += block.innerBlankCount;
    }
    if (comments > 0) {
      notes.notice(
          "Skipped "
              + Names.count(comments, "comment line")
              + " among the rows. Quote a cell that begins with #.");
    }
    if (blanks > 0 && layout.width() == 1) {
      notes.warn(
          "Skipped "
              + Names.count(blanks, "blank line")
              + " among the rows. Write NA for a missing value that should keep its place.");
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int rowCount() {
    return rowCount;
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  @Override
  public boolean hasHeader() {
    return !layout.header().isEmpty();
  }

  @Override
  public double[] values(List<Column> chosen) {
    int width = chosen.size();
    Limits.requireShape(name, rowCount, width);
    Limits.requireHeap(name, (long) Double.BYTES * rowCount * width);
    double[] values = new double[rowCount * width];
    int[] indices = Column.indices(chosen);
    for (int i = 0; i < blocks.length && rowsBefore[i] < rowCount; i++) {
      int rows = Math.min(blocks[i].rowCount, rowCount - rowsBefore[i]);
      Column.copy(blocks[i].values, layout.width(), indices, rows, values, rowsBefore[i] * width);
    }
    return values;
  }

  @Override
  public List<String> cells(int row) {
    return record(row).texts(layout.width());
  }

  @Override
  public String cell(int row, Column column) {
    return record(row).text(column.index());
  }

  @Override
  public int firstRow(Column column, int kinds) {
    CellParser parser = new CellParser(options.missingMarks);
    int cell = column.index();
    for (int i = 0; i < blocks.length; i++) {
      for (int row = rowsBefore[i];
          row < rowsBefore[i + 1] && CellKind.is(blocks[i].kinds[cell], kinds);
          row++) {
        if (CellKind.is(record(row).parse(cell, parser, decimalMarks[cell]), kinds)) {
          return row;
        }
      }
    }
    throw new IllegalArgumentException(column + " has no cell of kinds " + kinds);
  }

  @Override
  public String place(int row) {
    int i = blockOf(row);
    RecordScanner record = blocks[i].text.scanner(layout.dialect());
    while (record.position < blocks[i].rowStarts[row - rowsBefore[i]]) {
      record.next();
    }
    return layout.dialect().place(linesBefore[i] + record.line + 1);
  }

  private RecordScanner record(int row) {
    int i = blockOf(row);
    RecordScanner record =
        blocks[i]
            .text
            .startingAt(blocks[i].rowStarts[row - rowsBefore[i]])
            .scanner(layout.dialect());
    record.next();
    return record;
  }

  private int blockOf(int row) {
    int found = Arrays.binarySearch(rowsBefore, row);
    int i = found >= 0 ? found : -found - 2;
    while (blocks[i].rowCount == 0) {
      i++;
    }
    return i;
  }
}
