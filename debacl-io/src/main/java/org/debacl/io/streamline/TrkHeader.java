package org.debacl.io.streamline;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The 1,000 bytes that begin a .trk file, in their byte order. */
record TrkHeader(ByteBuffer bytes) {
  static final int SIZE = 1000;

  private static final int DIMENSIONS_AT = 6;
  private static final int VOXEL_SIZES_AT = 12;
  private static final int SCALAR_COUNT_AT = 36;
  private static final int PROPERTY_COUNT_AT = 238;
  private static final int PROPERTY_NAMES_AT = 240;
  private static final int MATRIX_AT = 440;
  private static final int VOXEL_ORDER_AT = 948;
  private static final int CURVE_COUNT_AT = 988;
  private static final int VERSION_AT = 992;
  private static final int SIZE_AT = 996;

  /** Each axis of world space, falling and then rising. */
  private static final String DIRECTIONS = "LRPAIS";

  static TrkHeader of(byte[] header) {
    ByteBuffer bytes = ByteBuffer.wrap(header).order(ByteOrder.LITTLE_ENDIAN);
    return new TrkHeader(bytes.getInt(SIZE_AT) == SIZE ? bytes : bytes.order(ByteOrder.BIG_ENDIAN));
  }

  /** Returns the header of a grid of 1 mm voxels in RAS order that holds these bounds. */
  static TrkHeader around(double[] low, double[] high) {
    ByteBuffer bytes = ByteBuffer.allocate(SIZE).order(ByteOrder.LITTLE_ENDIAN);
    bytes.put(0, ascii("TRACK")).put(VOXEL_ORDER_AT, ascii("RAS"));
    for (int axis = 0; axis < 3; axis++) {
      double origin = Math.floor(low[axis]);
      bytes.putShort(
          DIMENSIONS_AT + 2 * axis, (short) Math.min(Short.MAX_VALUE, high[axis] - origin + 2));
      bytes.putFloat(VOXEL_SIZES_AT + 4 * axis, 1).putFloat(matrixAt(axis, axis), 1);
      bytes.putFloat(matrixAt(axis, 3), (float) origin);
    }
    return new TrkHeader(
        bytes.putFloat(matrixAt(3, 3), 1).putInt(VERSION_AT, 2).putInt(SIZE_AT, SIZE));
  }

  /** Returns the header of the same grid, for curves with one property and no scalars. */
  TrkHeader with(int curveCount, String property) {
    ByteBuffer copy = ByteBuffer.wrap(toBytes()).order(bytes.order());
    Arrays.fill(copy.array(), SCALAR_COUNT_AT, hasMatrix() ? MATRIX_AT : matrixAt(4, 0), (byte) 0);
    copy.putShort(PROPERTY_COUNT_AT, (short) 1).put(PROPERTY_NAMES_AT, ascii(property));
    return new TrkHeader(copy.putInt(CURVE_COUNT_AT, curveCount).putInt(VERSION_AT, 2));
  }

  byte[] toBytes() {
    byte[] copy = new byte[SIZE];
    bytes.get(0, copy);
    return copy;
  }

  boolean isSound() {
    return bytes.getInt(SIZE_AT) == SIZE
        && scalarCount() >= 0
        && propertyCount() >= 0
        && curveCount() >= 0;
  }

  int version() {
    return bytes.getInt(VERSION_AT);
  }

  int scalarCount() {
    return bytes.getShort(SCALAR_COUNT_AT);
  }

  int propertyCount() {
    return bytes.getShort(PROPERTY_COUNT_AT);
  }

  /** Returns the number of curves, or 0 if the writer did not store it. */
  int curveCount() {
    return bytes.getInt(CURVE_COUNT_AT);
  }

  boolean hasMatrix() {
    return version() > 1 && bytes.getFloat(matrixAt(3, 3)) != 0;
  }

  /** Returns the voxel order, such as LPS; empty if it is not recorded. */
  String voxelOrder() {
    return new String(toBytes(), VOXEL_ORDER_AT, 3, StandardCharsets.ISO_8859_1)
        .trim()
        .toUpperCase(Locale.ROOT);
  }

  /**
   * Returns the map from stored coordinates, millimeters from the corner of the grid, to RAS+
   * millimeters, as NiBabel has it; or nothing if the header describes no space.
   */
  Optional<Affine> toWorld() {
    double[][] toVoxels = new double[3][4];
    double[][] matrix = new double[3][4];
    for (int axis = 0; axis < 3; axis++) {
      toVoxels[axis][axis] = 1.0 / bytes.getFloat(VOXEL_SIZES_AT + 4 * axis);
      toVoxels[axis][3] = -0.5;
      for (int column = 0; column < 4; column++) {
        matrix[axis][column] = bytes.getFloat(matrixAt(axis, column));
      }
    }
    Affine voxelsToWorld = hasMatrix() ? new Affine(matrix) : Affine.IDENTITY;
    Affine whole = voxelsToWorld.after(reorientation(voxelsToWorld)).after(new Affine(toVoxels));
    return Optional.of(whole).filter(map -> map.isFinite() && map.inverse().isFinite());
  }

  /** Brings voxels from the header's order to the matrix's. A bad order gives a singular map. */
  private Affine reorientation(Affine voxelsToWorld) {
    String order = voxelOrder().isEmpty() ? "LPS" : voxelOrder();
    int[] ofMatrix = directions(voxelsToWorld.rotation());
    double[][] rows = new double[3][4];
    for (int axis = 0; axis < order.length(); axis++) {
      int direction = DIRECTIONS.indexOf(order.charAt(axis));
      for (int other = 0; other < 3; other++) {
        if (direction >= 0 && direction / 2 == ofMatrix[other] / 2) {
          boolean flips = direction != ofMatrix[other];
          rows[axis][other] = flips ? -1 : 1;
          rows[axis][3] = flips ? bytes.getShort(DIMENSIONS_AT + 2 * axis) - 1 : 0;
        }
      }
    }
    return new Affine(rows);
  }

  /** Returns the position in {@link #DIRECTIONS} that each voxel axis lies closest to. */
  private static int[] directions(double[][] rotation) {
    int[] directions = new int[3];
    for (int column = 0; column < 3; column++) {
      int closest = 0;
      for (int row = 1; row < 3; row++) {
        closest =
            Math.abs(rotation[row][column]) > Math.abs(rotation[closest][column]) ? row : closest;
      }
      directions[column] = 2 * closest + (rotation[closest][column] < 0 ? 0 : 1);
      Arrays.fill(rotation[closest], 0);
    }
    return directions;
  }

  private static int matrixAt(int row, int column) {
    return MATRIX_AT + Float.BYTES * (4 * row + column);
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }
}
