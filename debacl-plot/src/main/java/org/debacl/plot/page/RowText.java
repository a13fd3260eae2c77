package org.debacl.plot.page;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.debacl.api.data.Curves;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import org.debacl.api.internal.ColumnNames;

/**
 * The text of each row, for tooltips and downloads. A curve has its id and then the coordinates of
 * all its vertices, so it can have more cells than the header has names.
 */
public record RowText(List<String> header, IntFunction<List<String>> ofRow) {
  /** A browser cannot hold a page with much more text than this. */
  private static final double MAX_CHARACTERS = 2e8;

  /** The page unpacks one block to show one row, so blocks are small. */
  private static final double BLOCK_CHARACTERS = 5e5;

  private static final int SAMPLE_ROWS = 200;

  /** Returns the coordinates of the data. The caller's own objects have no cells. */
  public static RowText of(Dataset data) {
    if (data instanceof Points points) {
      return new RowText(
          ColumnNames.orNumbered(points.columnNames(), points.columnCount()),
          row -> text(points.row(row)));
    }
    if (data instanceof Curves curves) {
      return new RowText(
          prepend("id", ColumnNames.orNumbered(curves.columnNames(), curves.dimension())),
          row -> prepend(curves.ids().get(row), text(curves.get(row).coordinates())));
    }
    return new RowText(List.of(), row -> List.of());
  }

  private static List<String> text(double[] values) {
    return Arrays.stream(values)
        .mapToObj(Double::toString)
        .map(text -> text.endsWith(".0") ? text.substring(0, text.length() - 2) : text)
        .toList();
  }

  private static List<String> prepend(String first, List<String> rest) {
    List<String> all = new ArrayList<>(List.of(first));
    all.addAll(rest);
    return all;
  }

  /** Writes the cells unless they are too many, and returns how the page finds them. */
  Metadata.Cells write(EmbeddedData data, int rowCount) throws IOException {
    int sampled = Math.min(SAMPLE_ROWS, rowCount);
    double perRow =
        IntStream.range(0, sampled)
            .map(
                i ->
                    EmbeddedData.JSON
                        .writeValueAsString(ofRow.apply((int) ((long) i * rowCount / sampled)))
                        .length())
            .average()
            .orElseThrow();
    boolean fits = perRow * rowCount <= MAX_CHARACTERS;
    int rowsPerBlock = (int) Math.ceil(BLOCK_CHARACTERS / perRow);
    for (int first = 0; fits && !header.isEmpty() && first < rowCount; first += rowsPerBlock) {
      int end = Math.min(rowCount, first + rowsPerBlock);
      data.json(
          "cells-" + first / rowsPerBlock, IntStream.range(first, end).mapToObj(ofRow).toList());
    }
    return new Metadata.Cells(fits ? header : List.of(), rowsPerBlock, !fits);
  }
}
