package org.debacl.io.streamline;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import org.debacl.api.InvalidDataException;
import org.debacl.api.data.Curves;
import org.debacl.api.format.FileContent;
import org.debacl.api.format.FileFormat;
import org.debacl.api.format.FileInput;
import org.debacl.api.internal.Metadata;
import org.debacl.io.format.CurveContent;
import org.debacl.io.format.Input;
import org.debacl.io.source.Source;
import org.debacl.io.table.CurveList;
import org.debacl.io.table.Names;

/** TrackVis streamlines, in world coordinates and without their scalars and properties. */
public final class TrkFormat implements FileFormat {
  static final List<String> AXES = List.of("x", "y", "z");

  private static final int MAX_CURVE_BYTES = 1 << 30;

  @Override
  public String name() {
    return ".trk";
  }

  @Override
  public boolean recognizes(FileInput input) {
    return input.head().startsWith("TRACK") && input.head().lastIndexOf(0, TrkHeader.SIZE) >= 0;
  }

  @Override
  public FileContent read(FileInput file) throws IOException {
    Input input = Input.of(file);
    InputStream in = new BufferedInputStream(input.stream(), 1 << 16);
    TrkHeader header = TrkHeader.of(Source.readFully(in, TrkHeader.SIZE).array());
    if (!header.isSound()) {
      throw new InvalidDataException(
          input.name() + " has a damaged TrackVis header. Copy or save it again.");
    }
    if (header.version() < 1 || header.version() > 3) {
      throw new InvalidDataException(
          "%s has TrackVis version %s, which is not known. Save it as version 2."
              .formatted(input.name(), header.version()));
    }
    Optional<Affine> toWorld = toWorld(input, header);
    CurveList curves = new CurveList(input.name(), input.options());
    for (byte[] size = in.readNBytes(Integer.BYTES);
        size.length > 0;
        size = in.readNBytes(Integer.BYTES)) {
      double[] coordinates = readVertices(input, in, header, size, curves.size());
      toWorld.ifPresent(map -> map.apply(coordinates));
      curves.add(coordinates, 3);
    }
    if (header.curveCount() > 0 && curves.size() != header.curveCount()) {
      throw input.damaged(
          "its header promises %s, but it has %s"
              .formatted(Names.count(header.curveCount(), "curve"), curves.size()));
    }
    Curves all = curves.toCurves(input.notes()).withColumnNames(AXES);
    return new CurveContent(
        input.options().voxelCoordinates
            ? all.withMetadata(Metadata.TRK_COORDINATES, "stored")
            : all,
        header.toBytes());
  }

  private static Optional<Affine> toWorld(Input input, TrkHeader header) {
    if (input.options().voxelCoordinates) {
      input.warn(
          "The model dates from when .trk orientation was ignored, so %s is read as stored too. Unless it has the voxel grid of the training file, fit the model again."
              .formatted(input.name()));
      return Optional.empty();
    }
    Optional<Affine> toWorld = header.toWorld();
    if (toWorld.isEmpty()) {
      input.warn(
          input.name()
              + " has no valid voxel sizes, voxel order or voxel-to-RAS matrix, so it is read as stored. Do not compare it with other files.");
    } else if (!header.hasMatrix() || header.voxelOrder().isEmpty()) {
      input.warn(
          "%s does not record its %s, as NiBabel does. Check that before comparing it with other files."
              .formatted(
                  input.name(),
                  header.hasMatrix()
                      ? "voxel order, so LPS is assumed"
                      : "voxel-to-RAS matrix, so the identity is assumed"));
    }
    return toWorld;
  }

  private static double[] readVertices(
      Input input, InputStream in, TrkHeader header, byte[] size, int index) throws IOException {
    ByteOrder order = header.bytes().order();
    int vertexFloats = 3 + header.scalarCount();
    int vertices = size.length < Integer.BYTES ? -1 : ByteBuffer.wrap(size).order(order).getInt();
    long length = ((long) vertices * vertexFloats + header.propertyCount()) * Float.BYTES;
    // readNBytes allocates as bytes arrive, so an overstated count costs nothing.
    byte[] bytes =
        vertices < 0 || length > MAX_CURVE_BYTES ? new byte[0] : in.readNBytes((int) length);
    if (vertices < 0 || bytes.length < length) {
      throw input.damaged("it ends in curve " + index);
    }
    ByteBuffer floats = ByteBuffer.wrap(bytes).order(order);
    double[] coordinates = new double[3 * vertices];
    for (int i = 0; i < coordinates.length; i++) {
      coordinates[i] = floats.getFloat((i / 3 * vertexFloats + i % 3) * Float.BYTES);
    }
    return coordinates;
  }
}
