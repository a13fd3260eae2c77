package org.debacl.io.table;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.debacl.Components;
import org.debacl.api.Execution;
import org.debacl.api.data.Dataset;
import org.jspecify.annotations.Nullable;

/** What the caller has said about a file. Never changed once a reader holds it. */
public final class ReadOptions implements Cloneable {
  /** Stands for a delimiter or decimal mark that is to be worked out. */
  public static final char DETECT = 0;

  public List<String> columns = List.of();
  public List<String> excluded = List.of();
  public List<String> attributes = List.of();
  public List<String> missingMarks = List.of();
  public @Nullable String curveId;
  public @Nullable String curveTime;
  public @Nullable String weights;
  public @Nullable String textColumn;
  public @Nullable String sheet;
  public @Nullable Charset encoding;
  public @Nullable Boolean header;

  /** The names of the model's columns, when new rows are read. */
  public List<String> modelColumns = List.of();

  /** The number of the model's columns, or 0 when training rows are read. */
  public int modelColumnCount;

  public Class<? extends Dataset> modelType = Dataset.class;

  /** Whether the model's curves were the rows of a table. */
  public boolean modelIsSeries;

  public char delimiter = DETECT;
  public char decimalMark = DETECT;
  public int skippedLines;
  public boolean matrix;
  public boolean missingRefused;
  public boolean textKept;
  public boolean measurementsOnly;
  public boolean compensates = true;

  /** Whether a row of a table is a series, which ends where its values do. */
  public boolean series;

  /** Whether columns of true and false are coordinates beside those of numbers. */
  public boolean booleans;

  /** Whether .trk coordinates are wanted as they are stored, and not in world space. */
  public boolean voxelCoordinates;

  public Execution execution = Execution.defaults();
  public Components components = Components.installed();

  public static boolean canDelimit(char c) {
    return c == '\t'
        || (c >= ' ' && c < 127 && !Character.isLetterOrDigit(c) && "\".+-".indexOf(c) < 0);
  }

  public ReadOptions copy() {
    try {
      return (ReadOptions) clone();
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }

  /** Returns whether both the model and the table have names to match columns by. */
  public boolean matchesModelByName(Table table) {
    return table.hasHeader() && !modelColumns.isEmpty();
  }

  /** Returns the columns that tell curves apart, which may be several with commas between them. */
  public List<String> curveIdNames() {
    return curveId == null ? List.of() : List.of(curveId.split(",", -1));
  }

  /** Returns the names that a header must hold, which give it away where its looks do not. */
  public List<String> expectedNames() {
    if (columns.isEmpty() && !modelColumns.isEmpty()) {
      return modelColumns;
    }
    List<String> names = new ArrayList<>(columns);
    names.addAll(excluded);
    names.addAll(attributes);
    Stream.of(weights, textColumn).filter(Objects::nonNull).forEach(names::add);
    names.addAll(curveIdNames());
    for (String name : names) {
      if (Names.position(name) < 0) {
        return names;
      }
    }
    return List.of();
  }
}
