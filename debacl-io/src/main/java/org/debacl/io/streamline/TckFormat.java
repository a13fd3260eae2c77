package org.debacl.io.streamline;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.debacl.api.InvalidDataException;
import org.debacl.api.format.FileContent;
import org.debacl.api.format.FileFormat;
import org.debacl.api.format.FileInput;
import org.debacl.io.format.Input;
import org.debacl.io.source.Limits;
import org.debacl.io.source.Source;
import org.debacl.io.table.CurveList;
import org.debacl.io.table.Names;

/** MRtrix streamlines: a header of text, then vertices in world coordinates. */
public final class TckFormat implements FileFormat {
  static final String MAGIC = "mrtrix tracks";

  private static final int CHUNK_VERTICES = 1 << 12;

  @Override
  public String name() {
    return ".tck";
  }

  @Override
  public boolean recognizes(FileInput input) {
    return input.head().startsWith(MAGIC);
  }

  @Override
  public FileContent read(FileInput file) throws IOException {
    Input input = Input.of(file);
    InputStream in = new BufferedInputStream(input.stream(), 1 << 16);
    Map<String, String> header = readHeader(input, in);
    String type = header.getOrDefault("datatype", "Float32LE");
    if (!type.matches("Float(32|64)[LB]E")) {
      throw new InvalidDataException(
          "%s has the datatype %s, which is not known. Save it as Float32LE."
              .formatted(input.name(), Names.quote(type)));
    }
    CurveList curves = new CurveList(input.name(), input.options());
    readCurves(input, in, type, curves);
    String count = header.getOrDefault("count", "");
    // MRtrix leaves the count at 0 until it has finished.
    if (count.matches("0*[1-9]\\d{0,17}") && Long.parseLong(count) != curves.size()) {
      throw input.damaged(
          "its header promises %s, but it has %s"
              .formatted(Names.count(Long.parseLong(count), "curve"), curves.size()));
    }
    if (input.options().voxelCoordinates) {
      input.warn(
          "The model dates from when .trk orientation was ignored, but %s is in world coordinates. If the model was fitted to a .trk file, fit it again."
              .formatted(input.name()));
    }
    return input.contentOf(curves.toCurves(input.notes()).withColumnNames(TrkFormat.AXES));
  }

  /** Returns the keys and values, and moves on to the first vertex. */
  private static Map<String, String> readHeader(Input input, InputStream in) throws IOException {
    Map<String, String> header = new HashMap<>();
    StringBuilder line = new StringBuilder();
    long position = 0;
    while (true) {
      int next = in.read();
      if (next < 0 || ++position > Limits.MAX_LINE_BYTES) {
        throw input.damaged("its header has no END");
      }
      if (next != '\n') {
        line.append((char) next);
      } else if (line.toString().strip().equals("END")) {
        break;
      } else {
        int colon = line.indexOf(":");
        header.put(
            line.substring(0, Math.max(0, colon)).strip(), line.substring(colon + 1).strip());
        line.setLength(0);
      }
    }
    String place = header.getOrDefault("file", ". " + position);
    long start = place.matches("\\. +\\d{1,18}") ? Long.parseLong(place.substring(1).strip()) : -1;
    if (start < position) {
      throw input.damaged("its header does not say where in this file the vertices begin");
    }
    Source.skip(in, start - position);
    return header;
  }

  /** A vertex of NaN ends a curve, and an infinite one ends the file. */
  private static void readCurves(Input input, InputStream in, String type, CurveList curves)
      throws IOException {
    int size = type.contains("64") ? Double.BYTES : Float.BYTES;
    ByteBuffer chunk = ByteBuffer.allocate(3 * size * CHUNK_VERTICES).limit(0);
    chunk.order(type.endsWith("LE") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    double[] coordinates = new double[3 * CHUNK_VERTICES];
    int length = 0;
    while (true) {
      if (!chunk.hasRemaining()) {
        chunk.clear().limit(in.readNBytes(chunk.array(), 0, chunk.capacity()));
      }
      if (chunk.remaining() < 3 * size) {
        throw input.damaged("it ends in curve " + curves.size() + ", without the mark of its end");
      }
      if (length == coordinates.length) {
        Limits.requireShape(input.name(), 2L * length / 3, 3);
        input.requireHeap(2L * Double.BYTES * length);
        coordinates = Arrays.copyOf(coordinates, 2 * length);
      }
      for (int axis = 0; axis < 3; axis++) {
        coordinates[length + axis] = size == Float.BYTES ? chunk.getFloat() : chunk.getDouble();
      }
      double first = coordinates[length];
      if (Double.isFinite(first)) {
        length += 3;
      } else if (Double.isNaN(first) || length > 0) {
        curves.add(Arrays.copyOf(coordinates, length), 3);
        length = 0;
      }
      if (Double.isInfinite(first)) {
        return;
      }
    }
  }
}
