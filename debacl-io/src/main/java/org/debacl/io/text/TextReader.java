package org.debacl.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.debacl.api.InvalidDataException;
import org.debacl.io.dataset.DatasetBuilder;
import org.debacl.io.format.UnreadableFormats;
import org.debacl.io.source.Encodings;
import org.debacl.io.source.Limits;
import org.debacl.io.source.Source;
import org.debacl.io.table.CellKind;
import org.debacl.io.table.Column;
import org.debacl.io.table.Names;
import org.debacl.io.table.Notes;
import org.debacl.io.table.ReadOptions;
import org.debacl.io.table.Table;
import org.debacl.io.text.detect.CountLine;
import org.debacl.io.text.detect.DelimiterFinder;
import org.debacl.io.text.detect.FirstRecords;
import org.debacl.io.text.detect.Footer;
import org.debacl.io.text.detect.HeaderFinder;
import org.debacl.io.text.detect.Preamble;
import org.debacl.io.text.detect.RaggedLines;
import org.debacl.io.text.detect.TableLayout;
import org.debacl.io.text.scan.Dialect;
import org.debacl.io.text.scan.RecordScanner;
import org.debacl.io.text.scan.TextBlock;

/** Reads delimited text: finds its delimiter, header and decimal marks, and parses it. */
public final class TextReader {
  private static final int PROBED_BYTES = 1 << 14;
  private static final int STRETCH_BYTES = 512;

  private final String name;
  private final List<TextBlock> blocks;
  private final Notes notes;
  private int linesSkipped;

  private TextReader(String name, InputStream in, Notes notes) throws IOException {
    this.name = name;
    this.blocks = TextBlock.readAll(in, name);
    this.notes = notes;
  }

  public static Table read(Source source, ReadOptions options, Notes notes) throws IOException {
    Limits.requireHeap(source.name(), source.size());
    TextReader reader =
        new TextReader(source.name(), Encodings.open(source, options.encoding), notes);
    reader.refuseBinary();
    reader.skipLines(options.skippedLines);
    char declared = reader.skipSeparatorLine();
    char delimiter = options.delimiter == ReadOptions.DETECT ? declared : options.delimiter;
    if (options.header == null
        && options.skippedLines == 0
        && CountLine.begins(reader.blocks, options)) {
      reader.skipLines(reader.linesSkipped + 1);
      notes.notice(
          "Skipped line "
              + reader.linesSkipped
              + ", which counts the rows. If it is data, give --no-header.");
    }
    return reader.parse(reader.firstRecords(delimiter, options), options);
  }

  /** Returns the first records of the table, once it starts near the top and its lines are even. */
  private FirstRecords firstRecords(char delimiter, ReadOptions options) {
    Notes own = new Notes();
    FirstRecords sample = DelimiterFinder.sample(blocks.get(0), delimiter, options, own);
    if ((options.matrix || options.series) && RaggedLines.occurIn(sample)) {
      RaggedLines.pad(name, blocks, sample.dialect);
      sample = new FirstRecords(blocks.get(0), sample.dialect, options);
    } else if (options.skippedLines == 0 && options.textColumn == null) {
      int preamble = Preamble.length(blocks.get(0), sample, options);
      if (preamble > 0) {
        skipLines(linesSkipped + preamble);
        notes.notice(
            "Skipped "
                + Names.count(preamble, "line")
                + " of notes at the top. If the table starts elsewhere, give --skip.");
        return DelimiterFinder.sample(blocks.get(0), delimiter, options, notes);
      }
    }
    notes.addAll(own);
    return sample;
  }

  /** Reads a worksheet that was written out with commas, a line for each of its rows. */
  public static Table readSheet(String name, InputStream in, ReadOptions options, Notes notes)
      throws IOException {
    TextReader reader = new TextReader(name, in, notes);
    reader.skipLines(options.skippedLines);
    return reader.parse(new FirstRecords(reader.blocks.get(0), Dialect.SHEET, options), options);
  }

  /** Binary data may follow a header of text, so each stretch of the first block is looked at. */
  private void refuseBinary() {
    TextBlock head = blocks.get(0);
    for (int from = 0; from < Math.min(head.to(), PROBED_BYTES); from += STRETCH_BYTES) {
      int to = Math.min(head.to(), from + STRETCH_BYTES);
      int controls = 0;
      for (int at = from; at < to; at++) {
        controls += Names.isBinary(head.bytes()[at] & 0xff) ? 1 : 0;
      }
      if (controls > 2 + (to - from) / 16) {
        throw UnreadableFormats.refusal(name, "binary data of an unknown kind");
      }
    }
  }

  private void skipLines(int count) {
    while (true) {
      RecordScanner record = blocks.get(0).scanner(Dialect.ONE_COLUMN);
      while (linesSkipped < count && record.position < blocks.get(0).to()) {
        record.finishLine(record.position);
        linesSkipped++;
      }
      TextBlock rest = blocks.get(0).startingAt(record.position);
      blocks.set(0, rest);
      if (blocks.size() == 1 || count == 0) {
        return;
      }
      blocks.set(0, rest.followedBy(blocks.remove(1)));
      if (rest.length() > 0) {
        return;
      }
    }
  }

  /** Returns the delimiter that Excel's first line "sep=;" names, if there is such a line. */
  private char skipSeparatorLine() {
    TextBlock head = blocks.get(0);
    String start =
        new String(
            head.bytes(), head.from(), Math.min(head.length(), 6), StandardCharsets.ISO_8859_1);
    int at = start.startsWith("\"") ? 1 : 0;
    if (!start.regionMatches(true, at, "sep=", 0, 4) || start.length() < at + 5) {
      return ReadOptions.DETECT;
    }
    skipLines(linesSkipped + 1);
    char delimiter = start.charAt(at + 4);
    return ReadOptions.canDelimit(delimiter) ? delimiter : ReadOptions.DETECT;
  }

  private Table parse(FirstRecords sample, ReadOptions options) {
    if (sample.lines.isEmpty()) {
      throw new InvalidDataException(
          name
              + " has no rows. Give a table with a line for each row; check for an unclosed quote if it has some.");
    }
    Notes own = new Notes();
    TableLayout layout = new HeaderFinder(name, sample, linesSkipped, options, own).find();
    requireHeap(sample, layout);
    cutFooter(sample, layout, options);
    char[] marks = new char[layout.width()];
    Arrays.fill(marks, options.decimalMark);
    TextTable table = new TextTable(name, blocks, layout, marks, options);
    if (table.rowCount() == 0) {
      throw new InvalidDataException(name + " has a header but no rows. Give at least one.");
    }
    if (options.matrix
        && options.header == null
        && !table.hasHeader()
        && hasLabelRow(table, options)) {
      ReadOptions withHeader = options.copy();
      withHeader.header = true;
      return parse(sample, withHeader);
    }
    notes.addAll(own);
    table.noteSkippedLines(notes);
    noteEncoding(layout, options);
    if (options.decimalMark == ReadOptions.DETECT
        && DecimalMarks.areInDoubt(table, layout.dialect())) {
      List<Column> used =
          DatasetBuilder.numericColumns(table, options).stream()
              .filter(
                  column ->
                      column.index() < marks.length
                          && column.equals(table.columns().get(column.index())))
              .toList();
      if (DecimalMarks.correct(table, used, layout.dialect(), marks, notes)) {
        return new TextTable(name, blocks, layout, marks, options);
      }
    }
    return table;
  }

  private void cutFooter(FirstRecords sample, TableLayout layout, ReadOptions options) {
    if (sample.rows.isEmpty() || options.textColumn != null) {
      return;
    }
    int last = blocks.size() - 1;
    if (last > 0 && blocks.get(last).length() < PROBED_BYTES) {
      // The notes may have begun in the block before, whose offsets must stay as they are.
      TextBlock before = blocks.get(last - 1);
      TextBlock joined = before.startingAt(0).followedBy(blocks.remove(last));
      blocks.set(--last, joined.startingAt(before.from()));
    }
    TextBlock block = blocks.get(last);
    TextBlock rows = last == 0 ? block.startingAt(layout.dataStart()) : block;
    blocks.set(last, block.endingAt(Footer.cutFrom(rows, sample, options, notes).to()));
  }

  /** The shape gives away a matrix whose column labels are numbers. */
  private static boolean hasLabelRow(Table table, ReadOptions options) {
    Column first = table.columns().get(0);
    long numeric = table.columns().stream().filter(Column::isNumeric).count();
    boolean hasCorner =
        first.isNumeric()
            && first.has(CellKind.TEXT | CellKind.EMPTY)
            && table.firstRow(first, CellKind.TEXT | CellKind.EMPTY) == 0;
    if (hasCorner || options.modelColumnCount > 0 || table.rowCount() != numeric + 1) {
      return hasCorner && table.rowCount() > 1;
    }
    // A matrix that merely has a row too many starts with a symmetric corner.
    double[] values =
        table.values(table.columns().stream().filter(Column::isNumeric).limit(2).toList());
    return numeric < 2 || values[1] != values[2] || values[0] != 0 || values[3] != 0;
  }

  /** Estimates from the first lines what the parsed rows will take. */
  private void requireHeap(FirstRecords sample, TableLayout layout) {
    double bytes = 0;
    for (TextBlock block : blocks) {
      bytes += block.length();
    }
    int sampled = sample.lines.get(sample.lines.size() - 1).end - sample.head.from();
    double rows = bytes * sample.rows.size() / sampled;
    Limits.requireHeap(name, (long) (rows * (layout.width() + 1) * Double.BYTES));
  }

  private void noteEncoding(TableLayout layout, ReadOptions options) {
    for (int i = 0; i < (options.textKept ? blocks.size() : 1); i++) {
      TextBlock block = blocks.get(i);
      if (!Encodings.isUtf8(
          block.bytes(), block.from(), options.textKept ? block.to() : layout.dataStart())) {
        notes.notice(
            name
                + " is not UTF-8, so its text is read as Windows-1252. Name another with --encoding.");
        return;
      }
    }
  }
}
