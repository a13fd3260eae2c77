package org.debacl.api.internal;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;

/** The keys of a data set's metadata that the project's own modules use. */
public final class Metadata {
  /** The transform that the values call for. */
  public static final String TRANSFORM = "transform";

  /** Marks curves that, if they came from a .trk file, are in its stored coordinates. */
  public static final String TRK_COORDINATES = "trk_coordinates";

  /** The column that rows of text were read from. Such rows are saved with a model. */
  public static final String TEXT_COLUMN = "text_column";

  /** Marks curves that were the rows of a table, so that new rows are read in the same way. */
  public static final String SERIES = "series";

  /** The positions in the file, from 1, of columns that have no names and are not its first. */
  private static final String POSITIONS = "positions";

  private Metadata() {}

  /** Records which of a file's columns, from 0, these are. */
  public static Points withColumnIndices(Points points, int[] indices) {
    return points.withMetadata(
        POSITIONS,
        IntStream.of(indices)
            .mapToObj(index -> Integer.toString(index + 1))
            .collect(Collectors.joining(",")));
  }

  /** Returns a column's position in its file, from 1, as {@code --exclude} counts. */
  public static String positionOf(Dataset data, int column) {
    String[] positions = data.metadata().getOrDefault(POSITIONS, "").split(",", -1);
    return column < positions.length && !positions[column].isEmpty()
        ? positions[column]
        : Integer.toString(column + 1);
  }

  /** Gives rows the column names and the metadata of others. */
  public static Points withColumnsOf(Points source, Points rows) {
    Points named =
        source.columnNames().isEmpty() ? rows : rows.withColumnNames(source.columnNames());
    for (Map.Entry<String, String> entry : source.metadata().entrySet()) {
      named = named.withMetadata(entry.getKey(), entry.getValue());
    }
    return named;
  }
}
