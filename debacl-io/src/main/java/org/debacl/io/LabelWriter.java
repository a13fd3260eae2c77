package org.debacl.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import org.debacl.api.Execution;
import org.debacl.api.InvalidDataException;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Curves;
import org.debacl.api.data.Dataset;
import org.debacl.api.format.FileFormat;
import org.debacl.api.format.OutputColumn;
import org.debacl.api.internal.LabelCsv;
import org.debacl.api.model.Clustering;
import org.debacl.api.model.RowScores;
import org.debacl.io.table.Column;
import org.debacl.io.table.Table;
import org.debacl.io.text.CsvBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Writes a clustering as CSV in UTF-8, with the columns {@code row,cluster,foreground,node,mass}
 * and a line for each row of the source. A row that was left out has its number and empty cells.
 * Streams are flushed and left open. Immutable.
 */
public final class LabelWriter {
  private static final int CELLS_PER_TASK = 1 << 16;
  private static final byte[] NOTHING = {};
  private static final byte[] NO_SCORES = {',', ',', ','};

  private final Clustering clustering;
  private final @Nullable RowScores scores;
  private final Execution execution;

  private interface LineFormat {
    void put(int line, CsvBuffer buffer);
  }

  private LabelWriter(Clustering clustering, @Nullable RowScores scores, Execution execution) {
    this.clustering = clustering;
    this.scores = scores;
    this.execution = execution;
  }

  /** Returns a writer of this clustering. */
  public static LabelWriter of(Clustering clustering) {
    return new LabelWriter(Objects.requireNonNull(clustering), null, Execution.defaults());
  }

  /** Returns a writer of the scores' clustering that adds {@code strength,runner_up,outlier}. */
  public static LabelWriter scored(RowScores scores) {
    return new LabelWriter(scores.clustering(), scores, Execution.defaults());
  }

  /** Returns a copy that formats on these threads. */
  public LabelWriter withExecution(Execution threads) {
    return new LabelWriter(clustering, scores, Objects.requireNonNull(threads));
  }

  /** Writes the labels alone. The data is what was clustered; it knows the rows left out. */
  public void write(Dataset data, OutputStream out) throws IOException {
    requireSameRows(clustering, data);
    writeLines(
        List.of(), data.sourceRowCount(), (line, buffer) -> putLabel(data, line, buffer), out);
  }

  /** Writes the labels alone in another format than CSV, such as Parquet. */
  public void write(Dataset data, FileFormat format, OutputStream out) throws IOException {
    requireSameRows(clustering, data);
    format.write(
        new LabelColumns(clustering, scores, data).after(List.of(), line -> line),
        data.sourceRowCount(),
        out);
  }

  /**
   * Writes the file's own columns, then the labels. Each vertex of a curve in long form gets the
   * label of its curve. Text that a spreadsheet would run as a formula gets a leading apostrophe,
   * and a label column whose name the file already uses gets the prefix {@code debacl_}.
   *
   * @throws InvalidSettingException if the reader was not told to keep the text
   */
  public void writeAppended(DataFile file, OutputStream out) throws IOException {
    Dataset data = file.data();
    requireSameRows(clustering, data);
    if (file.text() == null && data instanceof Curves curves) {
      writeLines(
          List.of("id"),
          data.sourceRowCount(),
          (line, buffer) -> {
            int row = data.rowAt(line);
            putLabel(data, line, buffer.putText(row < 0 ? "" : curves.ids().get(row)).put(','));
          },
          out);
      return;
    }
    Table table = file.requireText();
    List<Column> columns = table.columns().stream().filter(column -> !column.isBlank()).toList();
    writeLines(
        columns.stream().map(Column::name).toList(),
        table.rowCount(),
        (line, buffer) -> {
          List<String> cells = table.cells(line);
          for (Column column : columns) {
            buffer.putText(cells.get(column.index())).put(',');
          }
          putLabel(data, file.sourceRowOf(line), buffer);
        },
        out);
  }

  /**
   * As {@link #writeAppended(DataFile, OutputStream)}, in a format with types. Text stays as it is.
   */
  public void writeAppended(DataFile file, FileFormat format, OutputStream out) throws IOException {
    requireSameRows(clustering, file.data());
    List<OutputColumn> columns =
        new LabelColumns(clustering, scores, file.data())
            .after(LabelColumns.ownOf(file), file::sourceRowOf);
    format.write(
        columns,
        file.text() == null ? file.data().sourceRowCount() : file.requireText().rowCount(),
        out);
  }

  static void requireSameRows(Clustering clustering, Dataset data) {
    if (data.rowCount() != clustering.rowCount()) {
      throw new InvalidDataException(
          "The clustering has %s rows, but the data has %s. Give the data that was clustered."
              .formatted(clustering.rowCount(), data.rowCount()));
    }
  }

  private void putLabel(Dataset data, int sourceRow, CsvBuffer buffer) {
    int row = sourceRow < 0 ? -1 : data.rowAt(sourceRow);
    if (sourceRow >= 0) {
      buffer.putInteger(sourceRow);
    }
    if (row < 0) {
      buffer.put(scores == null ? NOTHING : NO_SCORES).putNoLabel();
      return;
    }
    buffer.putLabelCells(
        clustering.cluster(row),
        clustering.isForeground(row),
        clustering.nodeId(row),
        clustering.mass(row));
    if (scores == null) {
      buffer.put('\n');
    } else {
      buffer.putScores(scores.strength(row), scores.runnerUp(row), scores.outlier(row));
    }
  }

  /** Formats a batch of lines in parallel, writes it in order, and goes on to the next. */
  private void writeLines(List<String> ownNames, int lineCount, LineFormat format, OutputStream out)
      throws IOException {
    List<String> header =
        LabelCsv.header(ownNames, scores == null ? LabelCsv.COLUMNS : LabelCsv.SCORED_COLUMNS);
    new CsvBuffer().putLine(header).drainTo(out);
    int grain = Math.max(1, CELLS_PER_TASK / header.size());
    CsvBuffer[] buffers =
        new CsvBuffer[Math.min(8 * Math.min(execution.threads(), 16), lineCount / grain + 1)];
    for (int i = 0; i < buffers.length; i++) {
      buffers[i] = new CsvBuffer();
    }
    Execution quiet = execution.withProgress((stage, done, total) -> {});
    for (int written = 0; written < lineCount; written += grain * buffers.length) {
      int first = written;
      quiet.forEachRange(
          "writing",
          Math.min(grain * buffers.length, lineCount - first),
          grain,
          () ->
              (from, to) -> {
                CsvBuffer buffer = buffers[from / grain];
                for (int line = from; line < to; line++) {
                  format.put(first + line, buffer);
                }
              });
      for (CsvBuffer buffer : buffers) {
        buffer.drainTo(out);
      }
    }
    out.flush();
  }
}
