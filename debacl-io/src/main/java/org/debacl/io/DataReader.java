package org.debacl.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.debacl.Components;
import org.debacl.api.Execution;
import org.debacl.api.InvalidDataException;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Curves;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Items;
import org.debacl.api.data.Points;
import org.debacl.api.format.FileContent;
import org.debacl.api.format.FileFormat;
import org.debacl.api.internal.Metadata;
import org.debacl.api.model.Variable;
import org.debacl.io.dataset.OtherColumns;
import org.debacl.io.format.CurveContent;
import org.debacl.io.format.Input;
import org.debacl.io.source.Source;
import org.debacl.io.table.Names;
import org.debacl.io.table.Notes;
import org.debacl.io.table.ReadOptions;
import org.debacl.io.table.Table;
import org.debacl.io.text.Formats;

/**
 * Reads delimited text and any installed {@link FileFormat}, gzipped or not. Whatever is not set is
 * worked out from the content, and a file that is truly ambiguous is refused. A column is named by
 * its header, in any case and spacing, or by its position from 1. Immutable.
 */
public final class DataReader {
  private static final String SENTENCE_DELIMITERS = ",\t";

  private final ReadOptions options;

  private DataReader(ReadOptions options) {
    this.options = options;
  }

  /** Returns a reader that takes every numeric column as a coordinate of points. */
  public static DataReader automatic() {
    return new DataReader(new ReadOptions());
  }

  /** Returns a copy that takes these columns as the coordinates, in this order. */
  public DataReader withColumns(List<String> columns) {
    DataReader copy = copy();
    copy.options.columns = List.copyOf(columns);
    return copy;
  }

  /** Returns a copy that does not take these columns as coordinates. */
  public DataReader withExcluded(List<String> columns) {
    DataReader copy = copy();
    copy.options.excluded = List.copyOf(columns);
    return copy;
  }

  /**
   * Returns a copy that leaves out numeric columns that are plainly an id, a class or a year, and
   * does not merely warn of them. It has no effect where {@link #withColumns} names the columns.
   */
  public DataReader withMeasurementsOnly(boolean isWanted) {
    DataReader copy = copy();
    copy.options.measurementsOnly = isWanted;
    return copy;
  }

  /**
   * Returns a copy that reads these columns as attributes, under the names given here. They are
   * coordinates too only if {@link #withColumns} lists them.
   */
  public DataReader withAttributes(List<String> columns) {
    DataReader copy = copy();
    copy.options.attributes = List.copyOf(columns);
    return copy;
  }

  /**
   * Returns a copy that reads new rows for a model fitted to this data: it picks the same
   * coordinates and attributes by name, or by position where either side has no names.
   */
  public DataReader withColumnsOf(Dataset training) {
    DataReader copy = withAttributes(training.attributeNames());
    copy.options.modelType = training.getClass();
    copy.options.voxelCoordinates = training.metadata().containsKey(Metadata.TRK_COORDINATES);
    if (training instanceof Points points) {
      copy.options.modelColumns = points.columnNames();
      copy.options.modelColumnCount = points.columnCount();
    } else if (training.metadata().containsKey(Metadata.SERIES)) {
      copy.options.modelIsSeries = true;
      copy.options.series = true;
      copy.options.measurementsOnly = true;
    } else if (training instanceof Curves curves) {
      copy.options.modelColumns = curves.columnNames();
      copy.options.modelColumnCount = curves.dimension();
    } else if (options.textColumn == null) {
      copy.options.textColumn = training.metadata().get(Metadata.TEXT_COLUMN);
    }
    return copy;
  }

  /** Returns a copy that takes each row's weight from this column, and refuses any that is none. */
  public DataReader withWeights(String column) {
    DataReader copy = copy();
    copy.options.weights = Objects.requireNonNull(column);
    return copy;
  }

  /**
   * Returns a copy that reads the cells of this column as {@link Items} of strings, for a metric on
   * text.
   */
  public DataReader withTextColumn(String column) {
    DataReader copy = copy();
    copy.options.textColumn = Objects.requireNonNull(column);
    return copy;
  }

  /**
   * Returns a copy that reads curves: a line is a vertex, and this column names its curve. Several
   * columns, with commas between them, name it together.
   */
  public DataReader withCurveId(String column) {
    DataReader copy = copy();
    copy.options.curveId = Objects.requireNonNull(column);
    return copy;
  }

  /**
   * Returns a copy that takes the time of each vertex from this column of numbers or timestamps.
   */
  public DataReader withCurveTime(String column) {
    DataReader copy = copy();
    copy.options.curveTime = Objects.requireNonNull(column);
    return copy;
  }

  /**
   * Returns a copy that expects a matrix or one triangle of it, with or without row and column
   * labels.
   */
  public DataReader withMatrix(boolean isMatrix) {
    DataReader copy = copy();
    copy.options.matrix = isMatrix;
    return copy;
  }

  /**
   * Returns a copy for which a row is a series. If some rows end early, or are padded with missing
   * values, all are then read as curves of their own lengths.
   */
  public DataReader withSeries(boolean areSeries) {
    DataReader copy = copy();
    copy.options.series = areSeries;
    return copy;
  }

  /**
   * Returns a copy that takes columns of true and false as 1 and 0 beside any columns of numbers.
   * Otherwise it does so only where they are named, or the table has no measurements.
   */
  public DataReader withBooleans(boolean areCoordinates) {
    DataReader copy = copy();
    copy.options.booleans = areCoordinates;
    return copy;
  }

  /**
   * Returns a copy that is told whether to apply the spillover matrix of an FCS file. By default it
   * does.
   */
  public DataReader withCompensation(boolean isApplied) {
    DataReader copy = copy();
    copy.options.compensates = isApplied;
    return copy;
  }

  /** Returns a copy that splits lines at this character; a space stands for any run of blanks. */
  public DataReader withDelimiter(char delimiter) {
    if (!ReadOptions.canDelimit(delimiter)) {
      throw new InvalidSettingException(
          "'"
              + delimiter
              + "' cannot be the delimiter. Give a tab, a space, or ASCII punctuation that is not part of a number.");
    }
    DataReader copy = copy();
    copy.options.delimiter = delimiter;
    return copy;
  }

  /** Returns a copy for which this, a point or a comma, marks decimals and the other thousands. */
  public DataReader withDecimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw new InvalidSettingException(
          "'" + mark + "' cannot be the decimal mark. Give a point or a comma.");
    }
    DataReader copy = copy();
    copy.options.decimalMark = mark;
    return copy;
  }

  /** Returns a copy that decodes text this way, unless it has a byte-order mark. */
  public DataReader withEncoding(Charset encoding) {
    DataReader copy = copy();
    copy.options.encoding = Objects.requireNonNull(encoding);
    return copy;
  }

  /** Returns a copy that is told whether a line names the columns. */
  public DataReader withHeader(boolean hasHeader) {
    DataReader copy = copy();
    copy.options.header = hasHeader;
    return copy;
  }

  /** Returns a copy that ignores this many lines at the top. */
  public DataReader withSkippedLines(int count) {
    if (count < 0) {
      throw new InvalidSettingException("--skip is " + count + ". Give 0 or more lines.");
    }
    DataReader copy = copy();
    copy.options.skippedLines = count;
    return copy;
  }

  /**
   * Returns a copy that reads this worksheet, or this array of an .npz file, by name or position
   * from 1.
   */
  public DataReader withSheet(String sheet) {
    DataReader copy = copy();
    copy.options.sheet = Objects.requireNonNull(sheet);
    return copy;
  }

  /** Returns a copy for which these cells, such as -999, are missing values like NA. */
  public DataReader withMissingMarks(List<String> marks) {
    DataReader copy = copy();
    copy.options.missingMarks = List.copyOf(marks);
    return copy;
  }

  /** Returns a copy that refuses a row with a missing value rather than leave it out. */
  public DataReader withMissingRefused(boolean isRefused) {
    DataReader copy = copy();
    copy.options.missingRefused = isRefused;
    return copy;
  }

  /** Returns a copy that keeps all cells in memory, for {@link DataFile#cells} and appending. */
  public DataReader withTextKept(boolean isKept) {
    DataReader copy = copy();
    copy.options.textKept = isKept;
    return copy;
  }

  /** Returns a copy that parses on these threads. */
  public DataReader withExecution(Execution execution) {
    DataReader copy = copy();
    copy.options.execution = Objects.requireNonNull(execution);
    return copy;
  }

  /** Returns a copy that knows the formats among these components, which may include plugins. */
  public DataReader withComponents(Components components) {
    DataReader copy = copy();
    copy.options.components = Objects.requireNonNull(components);
    return copy;
  }

  /**
   * Reads a file, or a directory of Parquet files.
   *
   * @throws InvalidDataException if it is unreadable, malformed, ambiguous or too large
   * @throws InvalidSettingException if it lacks a column or sheet that was named
   */
  public DataFile read(Path file) {
    return Source.readFileOrDirectory(file, this::parse);
  }

  /**
   * Reads one file of any format, or the curves of several files in turn, such as a {@code .trk} or
   * {@code .tck} file for each tract. An id is then the file's name, a colon and the curve's
   * position.
   *
   * @throws InvalidSettingException if there are none, or several of which one is a table
   */
  public DataFile readAll(List<Path> files) {
    if (files.isEmpty()) {
      throw new InvalidSettingException("No data was given. Name a file.");
    }
    if (files.size() == 1) {
      return read(files.get(0));
    }
    Notes notes = new Notes();
    List<CurveContent> parts = new ArrayList<>();
    for (Path file : files) {
      if (!(Source.read(file, source -> Formats.read(new Input(source, options, notes)))
          instanceof CurveContent part)) {
        throw new InvalidSettingException(
            "Only files of streamlines can be read as one input, but "
                + file
                + " is a table. Name one file.");
      }
      parts.add(part);
    }
    List<String> names = files.stream().map(Path::toString).toList();
    return DataFile.of(Names.list(names), CurveContent.join(names, parts), options, notes);
  }

  /** Reads a stream as {@link #read(Path)} does, and leaves it open. Messages use the name. */
  public DataFile read(InputStream in, String name) {
    return Source.read(in, name, Source.UNKNOWN_SIZE, this::parse);
  }

  /**
   * Reads a table that describes the rows of other data, such as the texts behind an array of
   * embeddings. It has a header, and then a line for each row of the data's source.
   *
   * @throws InvalidDataException if it is unreadable or has another number of lines
   * @see DataFile#variables
   */
  public List<Variable> readVariables(Path file, Dataset data) {
    DataReader reader = withHeader(true).withTextKept(true);
    // The spaces and commas of sentences can pass for the delimiter. The number of lines tells.
    for (int i = 0;
        i < SENTENCE_DELIMITERS.length() && options.delimiter == ReadOptions.DETECT;
        i++) {
      try {
        return reader.variablesIn(file, data);
      } catch (InvalidDataException misread) {
        reader = reader.withDelimiter(SENTENCE_DELIMITERS.charAt(i));
      }
    }
    return reader.variablesIn(file, data);
  }

  private List<Variable> variablesIn(Path file, Dataset data) {
    return Source.read(
        file,
        source ->
            OtherColumns.beside(
                data, Formats.readTable(new Input(source, options, new Notes())), options));
  }

  private DataFile parse(Source source) throws IOException {
    Notes notes = new Notes();
    FileContent content = Formats.read(new Input(source, options, notes));
    return content instanceof CurveContent curves
        ? DataFile.of(source.name(), curves, options, notes)
        : DataFile.of((Table) content, options, notes);
  }

  private DataReader copy() {
    return new DataReader(options.copy());
  }
}
