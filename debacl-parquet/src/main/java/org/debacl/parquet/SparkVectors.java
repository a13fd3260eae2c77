package org.debacl.parquet;

import java.io.EOFException;
import java.util.List;
import org.apache.parquet.column.ColumnReadStore;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.schema.GroupType;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.debacl.api.format.ColumnBuilder;
import org.debacl.api.format.FileInput;

/** Reads Spark ML's vectors, which are stored as a record of four fields, dense or sparse. */
final class SparkVectors {
  static final String VALUES = "values";

  private static final List<String> FIELDS = List.of("type", "size", "indices", VALUES);

  private final FileInput input;

  /** The readers of the size, the indices and the values. */
  private final List<LeafReader> readers;

  SparkVectors(
      FileInput input,
      ColumnReadStore store,
      PageReadStore group,
      MessageType schema,
      String field) {
    this.input = input;
    readers =
        schema.getColumns().stream()
            .filter(leaf -> leaf.getPath()[0].equals(field))
            .skip(1)
            .map(leaf -> new LeafReader(store, group, leaf))
            .toList();
  }

  static boolean isVector(Type type) {
    return type instanceof GroupType group
        && group.getFields().stream().map(Type::getName).toList().equals(FIELDS);
  }

  void readInto(ColumnBuilder cells, int firstRow, int rows) throws EOFException {
    for (int row = firstRow; row < firstRow + rows; row++) {
      double[] size = readers.get(0).nextNumbers();
      double[] indices = readers.get(1).nextNumbers();
      double[] vector = readers.get(2).nextNumbers();
      // Only a sparse vector has a size.
      if (size.length > 0 && !Double.isNaN(size[0])) {
        double[] values = vector;
        input.requireHeap((long) (size[0] * Double.BYTES));
        vector = new double[(int) size[0]];
        for (int i = 0; i < indices.length; i++) {
          vector[(int) indices[i]] = values[i];
        }
      }
      if (vector.length > 0) {
        cells.setVector(row, vector);
      }
    }
  }
}
