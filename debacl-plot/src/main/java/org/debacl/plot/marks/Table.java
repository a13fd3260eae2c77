package org.debacl.plot.marks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.debacl.api.lookup.Variables;

/** A view of the coordinates of the vertices to draw, which copies nothing until asked. */
record Table(int vertexCount, List<String> names, Cells cells, IntToDoubleFunction weights) {
  /** Reads one coordinate. */
  interface Cells {
    double get(int vertex, int column);
  }

  Column column(int column) {
    double[] values = new double[vertexCount];
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      values[vertex] = cells.get(vertex, column);
    }
    return Column.of(names.get(column), values);
  }

  /** Returns the first columns, up to a number. */
  List<Column> columns(int limit) {
    return IntStream.range(0, Math.min(limit, names.size())).mapToObj(this::column).toList();
  }

  /** Returns the columns with these names, in any case; all columns if none is named. */
  Table select(List<String> wanted) {
    return at(indicesOf(wanted));
  }

  /** Returns the columns at these positions. */
  Table at(int[] chosen) {
    List<String> chosenNames = new ArrayList<>();
    for (int column : chosen) {
      chosenNames.add(names.get(column));
    }
    return new Table(
        vertexCount, chosenNames, (vertex, column) -> cells.get(vertex, chosen[column]), weights);
  }

  /** Returns the positions of the columns that {@link #select} takes. */
  int[] indicesOf(List<String> wanted) {
    return wanted.isEmpty()
        ? IntStream.range(0, names.size()).toArray()
        : wanted.stream().mapToInt(name -> Variables.indexOf(name, names, "to show")).toArray();
  }
}
