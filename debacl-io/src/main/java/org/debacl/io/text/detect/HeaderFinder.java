package org.debacl.io.text.detect;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.debacl.api.InvalidDataException;
import org.debacl.io.table.CellKind;
import org.debacl.io.table.Names;
import org.debacl.io.table.Notes;
import org.debacl.io.table.ReadOptions;
import org.debacl.io.text.number.Booleans;
import org.debacl.io.text.scan.RecordScanner;

/** Tells titles, the header and the first row apart. */
public final class HeaderFinder {
  private static final int NONE = -1;

  private final String name;
  private final FirstRecords sample;
  private final List<ParsedRecord> lines;
  private final int linesSkipped;
  private final ReadOptions options;
  private final Notes notes;
  private final int firstRow;

  /** Prepares to look at a sample that has lines, and began after some were skipped. */
  public HeaderFinder(
      String name, FirstRecords sample, int linesSkipped, ReadOptions options, Notes notes) {
    this.name = name;
    this.sample = sample;
    this.lines = sample.lines;
    this.linesSkipped = linesSkipped;
    this.options = options;
    this.notes = notes;
    this.firstRow = sample.firstRow();
  }

  public TableLayout find() {
    if (Boolean.FALSE.equals(options.header)) {
      return startingAt(0, List.of());
    }
    int header = headerWithExpectedNames();
    if (header == NONE && options.header != null && options.skippedLines > 0) {
      header = 0;
    }
    if (header == NONE) {
      header = headerByLooks();
    }
    if (header != NONE) {
      return under(header);
    }
    int first = firstRowWithoutHeader();
    if (options.header != null) {
      return under(first);
    }
    if (first > 0) {
      refuseMisfitHeader(lines.get(first - 1));
    }
    return startingAt(first, commentedHeader(lines.get(first)));
  }

  private int headerWithExpectedNames() {
    List<String> expected = options.expectedNames().stream().map(Names::fold).toList();
    for (int at = Math.min(firstRow, lines.size() - 1); at >= 0 && !expected.isEmpty(); at--) {
      ParsedRecord line = lines.get(at);
      if (canHead(line)
          && new HashSet<>(line.cells().stream().map(Names::fold).toList()).containsAll(expected)) {
        return at;
      }
    }
    return NONE;
  }

  private int headerByLooks() {
    if (sample.rows.isEmpty()) {
      // A single letter may well be a name.
      boolean isData =
          lines.get(0).cells().stream()
              .filter(cell -> cell.length() > 2)
              .anyMatch(cell -> !Double.isNaN(Booleans.parse(cell)));
      return lines.get(0).count(CellKind.TEXT) > 0 && !isData ? 0 : NONE;
    }
    for (int at = firstRow - 1; at >= 0; at--) {
      if (isNames(lines.get(at)) && canHead(lines.get(at))) {
        // A title can pass for a header, but only one that leaves columns without a name.
        boolean isPartial = lines.get(at).count(CellKind.TEXT) < sample.used - 1;
        int numeric = isPartial ? numericHeader(at + 1) : NONE;
        return numeric == NONE ? namesAbove(at) : numeric;
      }
    }
    return numericHeader(firstRowWithoutHeader());
  }

  /** Of two lines that could both be the header, the lower may hold units or mistyped numbers. */
  private int namesAbove(int lower) {
    ParsedRecord line = lines.get(lower);
    ParsedRecord above = lines.get(Math.max(0, lower - 1));
    boolean hasRival =
        above.linesThrough == line.linesBefore
            && isNames(above)
            && above.used == sample.used
            && sample.countInNumericColumns(above, CellKind.EMPTY) == 0;
    boolean resemblesData = true;
    List<String> cells = line.cells();
    for (int cell = 0; cell < line.used && resemblesData; cell++) {
      resemblesData =
          !sample.isNumeric(cell) || cells.get(cell).isEmpty() || resemblesNumber(cells.get(cell));
    }
    if (!hasRival) {
      if (resemblesData
          && sample.countInNumericColumns(line, CellKind.TEXT) == 1
          && options.header == null) {
        warnOfNumericNames(line);
      }
      return lower;
    }
    if (resemblesData || UnitsLine.fill(line, sample)) {
      return lower - 1;
    }
    notes.warn(
        "Took %s for the header, and %s for a title. If that is wrong, keep only the line of names."
            .formatted(place(line), place(above)));
    return lower;
  }

  /** Returns whether a cell begins with a digit, or is largely digits. */
  private static boolean resemblesNumber(String cell) {
    long digits = cell.chars().filter(Character::isDigit).count();
    return Character.isDigit(cell.charAt(0)) || (digits > 1 && 4 * digits >= cell.length());
  }

  private int numericHeader(int at) {
    ParsedRecord line = lines.get(at);
    if (options.matrix || !sample.rows.contains(line)) {
      return NONE;
    }
    NumericHeader verdict = NumericHeader.judge(line, sample);
    if (verdict == NumericHeader.PROBABLY && options.header == null) {
      warnOfNumericNames(line);
    } else if (verdict == NumericHeader.POSSIBLY && options.header == null) {
      notes.warn(
          "Took %s for data, though it is unlike the rest: %s. If it names the columns, give --header."
              .formatted(place(line), Names.list(line.cells())));
    }
    return verdict == NumericHeader.SURELY || verdict == NumericHeader.PROBABLY ? at : NONE;
  }

  private void warnOfNumericNames(ParsedRecord line) {
    notes.warn(
        "Took %s for column names: %s. If it is data, give --no-header."
            .formatted(place(line), Names.list(line.cells())));
  }

  private boolean isNames(ParsedRecord line) {
    int numbers = sample.countInNumericColumns(line, CellKind.NUMBER);
    return sample.countInNumericColumns(line, CellKind.TEXT) > numbers
        || (line.count(CellKind.NUMBER) == 0
            && line.count(CellKind.TEXT) > 0
            && lacksIndexName(line));
  }

  private boolean canHead(ParsedRecord line) {
    boolean isEvenWithRows =
        line.width == sample.width || (line.used > sample.used && !sample.dialect.splitsAtSpaces());
    return line.used == sample.used
        || (isEvenWithRows && line.used >= 2)
        || lacksIndexName(line)
        || sample.rows.isEmpty();
  }

  /** R's write.table gives the column of row names no cell in the header. */
  private boolean lacksIndexName(ParsedRecord header) {
    if (header.width != sample.used - 1
        || sample.dialect.isSheet()
        || (header.width == 1 && !header.quoted[0])) {
      return false;
    }
    Set<String> rowNames = new HashSet<>();
    int firstNumber = !sample.rows.isEmpty() && sample.rows.get(0).values[0] == 0 ? 0 : 1;
    for (ParsedRecord row : sample.rows) {
      boolean isName =
          row.quoted[0]
              || row.is(0, CellKind.TEXT)
              || row.values[0] == firstNumber + rowNames.size();
      if (!isName || !rowNames.add(row.cells().get(0))) {
        return false;
      }
    }
    return true;
  }

  /** Flawed rows just above the first sound one are rows too, and will be reported. */
  private int firstRowWithoutHeader() {
    int first = sample.rows.isEmpty() ? 0 : firstRow;
    while (first > 0 && !isTitle(lines.get(first - 1))) {
      first--;
    }
    return first;
  }

  private boolean isTitle(ParsedRecord line) {
    boolean isLoneText = line.used < 2 && line.count(CellKind.NUMBER) == 0;
    return line.count(CellKind.TEXT) > 0 && (!sample.fits(line) || isNames(line) || isLoneText);
  }

  private void refuseMisfitHeader(ParsedRecord above) {
    if (above.used >= 2
        && !sample.dialect.splitsAtSpaces()
        && !sample.dialect.isSheet()
        && above.cells().get(0).indexOf('#') != 0) {
      throw new InvalidDataException(
          "%s, %s has %s, but the rows have %s. Name every column; if commas are also decimal marks, save the file with semicolons; if the line is a title, give --skip %s."
              .formatted(
                  name,
                  place(above),
                  Names.count(above.used, "name"),
                  Names.count(sample.used, "cell"),
                  linesSkipped + above.linesThrough));
    }
  }

  /** NumPy's savetxt writes its header as a comment. */
  private List<String> commentedHeader(ParsedRecord first) {
    RecordScanner record =
        new RecordScanner(
            sample.head.bytes(), sample.head.from(), first.text.from(), sample.dialect);
    int start = NONE;
    while (record.next()) {
      start = record.isComment ? record.recordStart : record.count > 0 ? NONE : start;
    }
    if (start == NONE) {
      return List.of();
    }
    while (record.bytes[start] == '#'
        || record.bytes[start] == ' '
        || record.bytes[start] == '\t') {
      start++;
    }
    record = sample.head.startingAt(start).scanner(sample.dialect);
    return record.next() && record.usedCount() == sample.used
        ? record.texts(sample.used)
        : List.of();
  }

  private TableLayout under(int at) {
    ParsedRecord header = lines.get(at);
    noteTitles(at);
    List<String> names = new ArrayList<>(header.cells().subList(0, header.used));
    if (names.get(0).length() > 1 && names.get(0).startsWith("#")) {
      names.set(0, names.get(0).substring(1));
    }
    if (!sample.rows.isEmpty() && lacksIndexName(header)) {
      names.add(0, "");
    }
    ParsedRecord last = header;
    if (at + 1 < firstRow && UnitsLine.fill(lines.get(at + 1), sample)) {
      last = lines.get(at + 1);
      notes.notice(
          "Skipped "
              + place(last)
              + ", which is part of the header: "
              + Names.list(last.cells())
              + ".");
    }
    return layout(names, last.end, last.linesThrough);
  }

  private TableLayout startingAt(int at, List<String> names) {
    noteTitles(at);
    ParsedRecord first = lines.get(at);
    return layout(names, first.text.from(), first.linesBefore);
  }

  private TableLayout layout(List<String> names, int start, int linesBefore) {
    int width = Math.max(sample.width, names.size());
    List<String> header = new ArrayList<>();
    for (int column = 0; column < width && !names.isEmpty(); column++) {
      header.add(column < names.size() ? Names.tidy(names.get(column)) : "");
    }
    int required = sample.dialect.isSheet() ? 0 : Math.max(sample.used, names.size());
    return new TableLayout(
        sample.dialect, header, width, required, start, linesSkipped + linesBefore);
  }

  private void noteTitles(int count) {
    if (count > 0) {
      notes.notice(
          "Skipped "
              + Names.count(count, "line")
              + " above the table, ending with "
              + Names.quote(String.join(" ", lines.get(count - 1).cells()).strip())
              + ".");
    }
  }

  private String place(ParsedRecord line) {
    return sample.dialect.place(linesSkipped + line.linesBefore + 1L);
  }
}
