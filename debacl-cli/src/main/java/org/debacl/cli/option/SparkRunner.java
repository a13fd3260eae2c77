package org.debacl.cli.option;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.debacl.api.data.Points;
import org.debacl.api.model.Clustering;
import org.debacl.api.model.Pipeline;
import org.debacl.api.settings.Settings;
import org.debacl.api.tree.LevelSetTree;

/**
 * What {@code --spark} needs from debacl-spark, which provides it. The command thus compiles and
 * runs without Spark. It is no promise to anyone else.
 */
public interface SparkRunner {
  /** Refuses a pipeline that cannot run distributed, and starts nothing yet. */
  Run prepare(Pipeline pipeline, String master);

  /** One fit. Closing it stops Spark. */
  interface Run extends AutoCloseable {
    /** Fits rows that this process has read. */
    void fit(Points points);

    /** Opens Parquet for the executors to read, and returns a sentence on the columns in use. */
    String openParquet(
        String location, List<String> columns, List<String> excluded, boolean refusesMissing);

    /** Fits the Parquet that is open. */
    void fitParquet();

    /** Refuses a place where {@link #saveLabels} would replace something. */
    void requireAbsent(String location);

    /** Returns the pruned tree, which has no rows. */
    LevelSetTree tree();

    /** Returns the labels of the rows that this process has read. */
    Clustering clustering();

    /** Writes the labels of Parquet as CSV, one partition at a time. */
    void writeLabels(OutputStream out) throws IOException;

    /** Has the executors write the labels of Parquet as Parquet, perhaps after its own columns. */
    void saveLabels(String location, boolean appends);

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
