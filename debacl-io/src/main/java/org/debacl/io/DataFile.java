package org.debacl.io;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Curves;
import org.debacl.api.data.Dataset;
import org.debacl.api.model.Variable;
import org.debacl.io.dataset.DatasetBuilder;
import org.debacl.io.dataset.OtherColumns;
import org.debacl.io.format.CurveContent;
import org.debacl.io.table.Column;
import org.debacl.io.table.Names;
import org.debacl.io.table.Notes;
import org.debacl.io.table.ReadOptions;
import org.debacl.io.table.Table;
import org.jspecify.annotations.Nullable;

/** The data in a file, with what the user should hear about how it was read. Immutable. */
public final class DataFile {
  private final String name;
  private final DatasetBuilder.Assembly assembly;
  private final Notes notes;
  private final @Nullable Table text;
  final byte @Nullable [] trackVisHeader;
  private final ReadOptions options;

  /** For curves in long form, the first line of each; otherwise empty. */
  private final int[] firstLines;

  private DataFile(
      String name,
      DatasetBuilder.Assembly assembly,
      Notes notes,
      byte @Nullable [] trackVisHeader,
      ReadOptions options) {
    this.options = options;
    this.trackVisHeader = trackVisHeader;
    this.name = name;
    this.assembly = assembly;
    this.notes = notes;
    this.text = assembly.text();
    int[] curveOfLine = assembly.curveOfLine();
    firstLines = new int[curveOfLine.length == 0 ? 0 : assembly.data().sourceRowCount()];
    for (int line = curveOfLine.length - 1; line >= 0; line--) {
      if (curveOfLine[line] >= 0) {
        firstLines[curveOfLine[line]] = line;
      }
    }
  }

  static DataFile of(Table table, ReadOptions options, Notes notes) {
    DatasetBuilder.Assembly assembly = DatasetBuilder.assemble(table, options, notes);
    return new DataFile(
        table.name(), options.textKept ? assembly : assembly.withoutText(), notes, null, options);
  }

  static DataFile of(String name, CurveContent content, ReadOptions options, Notes notes) {
    if (!options.columns.isEmpty()
        || !options.excluded.isEmpty()
        || !options.attributes.isEmpty()
        || options.weights != null
        || options.textColumn != null
        || options.curveTime != null) {
      throw new InvalidSettingException(
          name
              + " holds curves or streamlines, and has no columns to choose from. Name no columns.");
    }
    Curves curves = content.curves();
    List<String> axes =
        curves.columnNames().isEmpty()
            ? IntStream.rangeClosed(1, curves.dimension()).mapToObj(axis -> "axis" + axis).toList()
            : curves.columnNames();
    return new DataFile(
        name,
        new DatasetBuilder.Assembly(curves, axes, List.of(), new int[0], null),
        notes,
        content.trackVisHeader(),
        options);
  }

  /** Returns the points or curves. */
  public Dataset data() {
    return assembly.data();
  }

  /** Returns one sentence that says how many rows and which columns were used. */
  public String summary() {
    Dataset data = data();
    int leftOut = data.sourceRowCount() - data.rowCount();
    return "Read "
        + Names.count(data.rowCount(), data instanceof Curves ? "curve" : "row")
        + (leftOut == 0 ? "" : " (" + leftOut + " more left out)")
        + " from "
        + name
        + ", using "
        + Names.count(assembly.columns().size(), "column")
        + ": "
        + Names.list(assembly.columns())
        + ".";
  }

  /**
   * Returns the columns that {@link DataReader#withMeasurementsOnly} left out, named as {@link
   * DataReader#withExcluded} takes them.
   */
  public List<String> excludedColumns() {
    return assembly.excluded();
  }

  /** Returns sentences on what was set aside or skipped. */
  public List<String> notices() {
    return notes.notices();
  }

  /** Returns sentences on what may have been misread, each with its remedy. */
  public List<String> warnings() {
    return notes.warnings();
  }

  /**
   * Returns the names of all the file's columns, used or not. The list is empty unless the reader
   * kept the text, and for a file of streamlines.
   */
  public List<String> header() {
    return text == null ? List.of() : text.columns().stream().map(Column::name).toList();
  }

  /**
   * Returns the file's own text for a row of {@link #data}, a cell for each name in {@link
   * #header}. For a curve that is its first line.
   */
  public List<String> cells(int row) {
    int line = lineOf(row);
    return text == null ? List.of() : List.copyOf(text.cells(line));
  }

  /**
   * Returns the file's columns that are no coordinates, for the rows of {@link #data}: for curves,
   * those that do not vary along any curve. Text and whole-number codes are labels, or names if
   * most rows have their own. The list is empty unless the reader kept the text.
   */
  public List<Variable> variables() {
    if (text == null) {
      return List.of();
    }
    List<String> coordinates = new ArrayList<>(assembly.columns());
    List<Column> others = new ArrayList<>();
    for (Column column : text.columns()) {
      if (!coordinates.remove(column.name())
          && !coordinates.contains(column.elementName(0))
          && !column.name().equals(options.weights)
          && !column.isBlank()
          && isOfWholeRows(column, text)) {
        others.add(column);
      }
    }
    int[] lines =
        IntStream.range(0, others.isEmpty() ? 0 : data().rowCount()).map(this::lineOf).toArray();
    return new OtherColumns(text, options, lines).variables(others);
  }

  private boolean isOfWholeRows(Column column, Table table) {
    int[] curves = assembly.curveOfLine();
    return IntStream.range(0, curves.length)
        .allMatch(
            line ->
                curves[line] < 0
                    || table
                        .cell(line, column)
                        .equals(table.cell(firstLines[curves[line]], column)));
  }

  private int lineOf(int row) {
    return firstLines.length == 0 ? data().sourceRow(row) : firstLines[data().sourceRow(row)];
  }

  @Nullable Table text() {
    return text;
  }

  Table requireText() {
    if (text == null) {
      throw new InvalidSettingException(
          "Appending needs the file's text. Read it with withTextKept(true).");
    }
    return text;
  }

  /** Returns the source row that a line of the table is, or is part of; -1 if there is none. */
  int sourceRowOf(int line) {
    return firstLines.length == 0 ? line : assembly.curveOfLine()[line];
  }
}
