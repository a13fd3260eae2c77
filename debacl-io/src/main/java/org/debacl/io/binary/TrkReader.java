package org.debacl.io.binary;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.debacl.api.Execution;
import org.debacl.api.InvalidDataException;
import org.debacl.api.data.Curve;
import org.debacl.api.data.Curves;
import org.debacl.io.source.Source;
import org.debacl.io.table.Names;
import org.debacl.io.table.Notes;
import org.debacl.io.table.ReadOptions;

/** Reads TrackVis streamlines as stored, in millimeters, without their scalars and properties. */
public final class TrkReader {
  private static final int HEADER_SIZE = 1000;
  private static final int SCALAR_COUNT_AT = 36;
  private static final int PROPERTY_COUNT_AT = 238;
  private static final int CURVE_COUNT_AT = 988;
  private static final int VERSION_AT = 992;
  private static final int HEADER_SIZE_AT = 996;
  private static final int MAX_CURVE_BYTES = 1 << 30;

  private final String name;
  private final InputStream in;
  private final ByteOrder order;
  private final int vertexFloats;
  private final int propertyCount;

  /** The number of curves, or 0 if the writer did not store it. */
  private final int promisedCount;

  private TrkReader(Source source) throws IOException {
    name = source.name();
    in = new BufferedInputStream(source.stream(), 1 << 16);
    ByteBuffer header = NpyHeader.readFully(in, HEADER_SIZE);
    order =
        header.getInt(HEADER_SIZE_AT) == HEADER_SIZE
            ? ByteOrder.LITTLE_ENDIAN
            : ByteOrder.BIG_ENDIAN;
    header.order(order);
    vertexFloats = 3 + header.getShort(SCALAR_COUNT_AT);
    propertyCount = header.getShort(PROPERTY_COUNT_AT);
    promisedCount = header.getInt(CURVE_COUNT_AT);
    if (header.getInt(HEADER_SIZE_AT) != HEADER_SIZE
        || vertexFloats < 3
        || propertyCount < 0
        || promisedCount < 0) {
      throw new InvalidDataException(
          name + " has a damaged TrackVis header. Copy or save it again.");
    }
    int version = header.getInt(VERSION_AT);
    if (version < 1 || version > 3) {
      throw new InvalidDataException(
          "%s has TrackVis version %s, which is not known. Save it as version 2."
              .formatted(name, version));
    }
  }

  public static Curves read(Source source, ReadOptions options, Notes notes) throws IOException {
    return new TrkReader(source).readCurves(options.missingRefused, notes);
  }

  private Curves readCurves(boolean missingRefused, Notes notes) throws IOException {
    List<Curve> curves = new ArrayList<>();
    List<String> ids = new ArrayList<>();
    List<Integer> leftOut = new ArrayList<>();
    int index = 0;
    for (byte[] size = in.readNBytes(Integer.BYTES);
        size.length > 0;
        size = in.readNBytes(Integer.BYTES)) {
      Execution.checkCancelled();
      double[] coordinates = readVertices(size, index);
      if (coordinates.length > 0 && isFinite(coordinates)) {
        curves.add(Curve.of(coordinates, 3));
        ids.add(Integer.toString(index));
      } else if (missingRefused) {
        throw new InvalidDataException(
            "%s, curve %s is empty or has a vertex that is not finite, and missing values are refused. Remove it."
                .formatted(name, index));
      } else {
        leftOut.add(index);
      }
      index++;
    }
    if (promisedCount > 0 && index != promisedCount) {
      throw new InvalidDataException(
          "%s is cut off or damaged: its header promises %s, but it ends before curve %s. Copy or save it again."
              .formatted(name, Names.count(promisedCount, "curve"), index));
    }
    if (curves.isEmpty()) {
      throw new InvalidDataException(name + " has no curve with vertices. Give at least one.");
    }
    if (!leftOut.isEmpty()) {
      notes.warn(
          "Left out "
              + Names.count(leftOut.size(), "curve")
              + " without vertices, or with one that is not finite: "
              + Names.list(leftOut.stream().map(String::valueOf).toList())
              + ".");
    }
    return Curves.of(curves, ids)
        .withColumnNames(List.of("x", "y", "z"))
        .withLeftOutRows(leftOut.stream().mapToInt(Integer::intValue).toArray());
  }

  private double[] readVertices(byte[] size, int index) throws IOException {
    int vertices = size.length < Integer.BYTES ? -1 : ByteBuffer.wrap(size).order(order).getInt();
    long length = ((long) vertices * vertexFloats + propertyCount) * Float.BYTES;
    // readNBytes allocates as bytes arrive, so an overstated count costs nothing.
    byte[] bytes =
        vertices < 0 || length > MAX_CURVE_BYTES ? new byte[0] : in.readNBytes((int) length);
    if (vertices < 0 || bytes.length < length) {
      throw new InvalidDataException(
          "%s is cut off or damaged in curve %s. Copy or save it again.".formatted(name, index));
    }
    float[] floats = new float[vertices * vertexFloats];
    ByteBuffer.wrap(bytes).order(order).asFloatBuffer().get(floats);
    double[] coordinates = new double[3 * vertices];
    for (int i = 0; i < coordinates.length; i++) {
      coordinates[i] = floats[i / 3 * vertexFloats + i % 3];
    }
    return coordinates;
  }

  private static boolean isFinite(double[] coordinates) {
    for (double coordinate : coordinates) {
      if (!Double.isFinite(coordinate)) {
        return false;
      }
    }
    return true;
  }
}
