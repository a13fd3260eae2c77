package org.debacl.io.streamline;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.debacl.api.data.Curves;
import org.debacl.api.internal.Metadata;
import org.jspecify.annotations.Nullable;

/** Writes some of the curves of a data set, each with its cluster. */
public record StreamlineOutput(Curves curves, int[] rows, IntUnaryOperator clusters) {
  private static final int VERTEX_BYTES = 3 * Float.BYTES;

  /** Writes a .trk file with the property "cluster", on the grid of this header or on a new one. */
  public void writeTrk(byte @Nullable [] sourceHeader, OutputStream out) throws IOException {
    TrkHeader header =
        (sourceHeader == null ? newHeader() : TrkHeader.of(sourceHeader))
            .with(rows.length, "cluster");
    boolean areStored =
        sourceHeader != null && curves.metadata().containsKey(Metadata.TRK_COORDINATES);
    Optional<Affine> toStored =
        areStored ? Optional.empty() : header.toWorld().map(Affine::inverse);
    out.write(header.toBytes());
    for (int row : rows) {
      double[] coordinates = curves.get(row).coordinates();
      toStored.ifPresent(map -> map.apply(coordinates));
      ByteBuffer bytes =
          ByteBuffer.allocate((coordinates.length + 2) * Float.BYTES).order(header.bytes().order());
      put(coordinates, bytes.putInt(coordinates.length / 3));
      out.write(bytes.putFloat(clusters.applyAsInt(row)).array());
    }
    out.flush();
  }

  /** The format has no properties, so the clusters are a line of the header. */
  public void writeTck(OutputStream out) throws IOException {
    String start =
        TckFormat.MAGIC
            + "\ncount: "
            + rows.length
            + "\ndatatype: Float32LE\nclusters: "
            + IntStream.of(rows)
                .map(clusters)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(","))
            + "\nfile: . ";
    String end = "\nEND\n";
    int offset = start.length() + end.length();
    // The offset counts its own digits.
    offset += Integer.toString(offset + Integer.toString(offset).length()).length();
    out.write((start + offset + end).getBytes(StandardCharsets.US_ASCII));
    for (int row : rows) {
      writeEndingWith(curves.get(row).coordinates(), Float.NaN, out);
    }
    writeEndingWith(new double[0], Float.POSITIVE_INFINITY, out);
    out.flush();
  }

  private static void writeEndingWith(double[] coordinates, float mark, OutputStream out)
      throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate(coordinates.length * Float.BYTES + VERTEX_BYTES)
            .order(ByteOrder.LITTLE_ENDIAN);
    put(coordinates, bytes);
    out.write(bytes.putFloat(mark).putFloat(mark).putFloat(mark).array());
  }

  private static void put(double[] coordinates, ByteBuffer bytes) {
    for (double coordinate : coordinates) {
      bytes.putFloat((float) coordinate);
    }
  }

  /** The grid holds all curves, so that the files of single bundles share it. */
  private TrkHeader newHeader() {
    double[] low = Arrays.copyOf(curves.get(0).coordinates(), 3);
    double[] high = low.clone();
    for (int row = 0; row < curves.rowCount(); row++) {
      double[] coordinates = curves.get(row).coordinates();
      for (int at = 0; at < coordinates.length; at++) {
        low[at % 3] = Math.min(low[at % 3], coordinates[at]);
        high[at % 3] = Math.max(high[at % 3], coordinates[at]);
      }
    }
    return TrkHeader.around(low, high);
  }
}
