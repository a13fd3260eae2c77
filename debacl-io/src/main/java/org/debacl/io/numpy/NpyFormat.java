package org.debacl.io.numpy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;
import org.debacl.api.Execution;
import org.debacl.api.InvalidDataException;
import org.debacl.api.format.FileContent;
import org.debacl.api.format.FileFormat;
import org.debacl.api.format.FileInput;
import org.debacl.api.storage.NumberArray;
import org.debacl.io.format.Input;
import org.debacl.io.source.Limits;
import org.debacl.io.source.Source;
import org.debacl.io.table.ArrayTable;
import org.debacl.io.table.CurveList;
import org.debacl.io.table.Names;
import org.debacl.io.table.NumberArrays;
import org.debacl.io.text.number.CellParser;

/** A NumPy array: a table if it has one or two dimensions, and curves if it has three. */
public final class NpyFormat implements FileFormat {
  private static final int CHUNK_VALUES = 1 << 15;
  private static final int SPATIAL_DIMENSIONS = 3;

  @Override
  public String name() {
    return ".npy";
  }

  @Override
  public boolean recognizes(FileInput input) {
    return input.head().startsWith("\u0093NUMPY");
  }

  @Override
  public FileContent read(FileInput file) throws IOException {
    Input input = Input.of(file);
    return read(input, input.stream(), input.source().size());
  }

  /** Reads an array from a stream of this size, which may be unknown. */
  static FileContent read(Input input, InputStream in, long size) throws IOException {
    NpyHeader header = NpyHeader.read(input.name(), in);
    if (size != Source.UNKNOWN_SIZE
        && header.count() * header.type().size > (double) (size - header.length())) {
      throw cutOff(input, header, size - header.length());
    }
    long rows = header.shape().get(0);
    long width = Math.round(header.count() / (double) rows);
    Limits.requireShape(input.name(), rows, width);
    List<String> marks = input.options().missingMarks;
    // A byte has no value to spare for a missing cell.
    boolean needsNaN = header.type().heldSize() == Byte.BYTES && !marks.isEmpty();
    NumberArray values =
        NumberArrays.allocate(
            input.name(), needsNaN ? Float.BYTES : header.type().heldSize(), (int) (rows * width));
    readValues(input, in, header, values);
    if (in.read() >= 0) {
      throw new InvalidDataException(
          input.name() + " goes on after its array ends. Save one array to a file.");
    }
    for (double mark : new CellParser(marks).missingNumbers()) {
      double marked = header.type() == NpyType.F4 ? (float) mark : mark;
      for (int cell = 0; cell < values.length(); cell++) {
        if (values.get(cell) == marked) {
          values.set(cell, Double.NaN);
        }
      }
    }
    return header.shape().size() < 3
        ? new ArrayTable(input.name(), values, (int) width, List.of())
        : toCurves(input, header, values);
  }

  private static void readValues(Input input, InputStream in, NpyHeader header, NumberArray values)
      throws IOException {
    int rows = header.shape().get(0).intValue();
    int width = values.length() / rows;
    int middle = header.shape().size() == 3 ? header.shape().get(1).intValue() : width;
    int size = header.type().size;
    byte[] bytes = new byte[CHUNK_VALUES * size];
    int done = 0;
    while (done < values.length()) {
      Execution.checkCancelled();
      int count = Math.min(CHUNK_VALUES, values.length() - done);
      int read = in.readNBytes(bytes, 0, count * size);
      if (read < count * size) {
        throw cutOff(input, header, (long) done * size + read);
      }
      ByteBuffer buffer = ByteBuffer.wrap(bytes).order(header.order());
      if (header.isColumnMajor()) {
        for (int at = done; at < done + count; at++) {
          int column = at / rows % middle * (width / middle) + at / rows / middle;
          values.set(at % rows * width + column, header.type().next(buffer));
        }
      } else {
        header.type().read(buffer, values, done, count);
      }
      done += count;
    }
  }

  /** tslearn and DIPY put the vertices before their dimensions; aeon and sktime put them last. */
  private static FileContent toCurves(Input input, NpyHeader header, NumberArray values) {
    int second = header.shape().get(1).intValue();
    int third = header.shape().get(2).intValue();
    boolean verticesAreLast = third > second && third > SPATIAL_DIMENSIONS;
    int dimension = verticesAreLast ? second : third;
    int length = second * third;
    input.notice(
        "Read the array of shape %s as curves of %s vertices in %s. For points, reshape it to (rows, columns)."
            .formatted(
                header.shapeText(), length / dimension, Names.count(dimension, "dimension")));
    CurveList curves = new CurveList(input.name(), input.options());
    for (int start = 0; start < values.length(); start += length) {
      double[] coordinates = new double[length];
      for (int at = 0; at < length; at++) {
        coordinates[at] =
            values.get(start + (verticesAreLast ? at % second * third + at / second : at));
      }
      curves.addPadded(coordinates, dimension);
    }
    return input.contentOf(curves.toCurves(input.notes()));
  }

  private static InvalidDataException cutOff(Input input, NpyHeader header, long bytes) {
    return input.damaged(
        "its header promises an array of shape %s, but only %s values follow"
            .formatted(header.shapeText(), bytes / header.type().size));
  }
}
