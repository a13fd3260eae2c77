package org.debacl.cli.option;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.debacl.api.ProgressListener;
import org.debacl.api.data.Points;
import org.debacl.api.model.Model;
import org.debacl.api.model.Pipeline;
import org.debacl.api.model.RowScores;
import org.debacl.api.settings.Settings;
import org.debacl.api.tree.LevelSetTree;

/**
 * What {@code --spark} needs from debacl-spark, which provides it. The command thus compiles and
 * runs without Spark. It is no promise to anyone else.
 */
public interface SparkRunner {
  /** Refuses a pipeline that cannot run distributed, and starts nothing yet. */
  Run prepare(Pipeline pipeline, String master, int sampleSize, ProgressListener progress);

  /** Returns a run that places its rows in a local model, and fits nothing. */
  Run predict(Model model, String master, ProgressListener progress);

  /**
   * What to read of Parquet.
   *
   * @param modelColumns the names of a model's columns, which are taken if the table has them all
   * @param warnsOfIds whether a local fit would have left out columns that are no measurements
   */
  record ParquetInput(
      String location,
      List<String> columns,
      List<String> excluded,
      Optional<String> weights,
      boolean refusesMissing,
      List<String> modelColumns,
      boolean warnsOfIds) {}

  /** One fit. Closing it stops Spark. */
  interface Run extends AutoCloseable {
    /** Takes rows that this process has read. */
    void use(Points points);

    /** Opens Parquet for the executors to read, and returns a sentence on the columns in use. */
    String openParquet(ParquetInput input);

    /** Fits the rows. */
    void fit();

    /** Refuses a place where {@link #saveLabels} would replace something. */
    void requireAbsent(String location);

    /** Returns the pruned tree, which has no rows. */
    LevelSetTree tree();

    /** Returns the labels of the rows that this process has read. Scores are 0 unless asked for. */
    RowScores labels(boolean withScores);

    /** Writes the labels of Parquet as CSV, one partition at a time. */
    void writeLabels(OutputStream out, boolean withScores) throws IOException;

    /** Has the executors write the labels of Parquet as Parquet, perhaps after its own columns. */
    void saveLabels(String location, boolean appends, boolean withScores);

    /** Returns the number of rows in each cluster. */
    long[] clusterSizes();

    /** Returns the settings with the automatic choices so far written out. */
    Settings settings();

    /** Returns the warnings so far. */
    List<String> warnings();

    @Override
    void close();
  }
}
