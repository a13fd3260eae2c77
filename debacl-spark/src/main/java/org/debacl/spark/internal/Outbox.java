package org.debacl.spark.internal;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import org.debacl.core.index.EuclideanSpace;
import scala.Tuple2;

/** Records on their way to other partitions. Those for one partition travel as one letter. */
final class Outbox {
  private final Map<Integer, Letter> letters = new HashMap<>();

  Letter to(int partition) {
    return letters.computeIfAbsent(partition, unused -> new Letter());
  }

  Iterator<Tuple2<Integer, byte[]>> seal() {
    return letters.entrySet().stream()
        .map(letter -> new Tuple2<>(letter.getKey(), letter.getValue().seal()))
        .iterator();
  }

  /** A record has one or more fields, and either every record has a point or none does. */
  static final class Letter {
    private ByteBuffer points = ByteBuffer.allocate(0);
    private ByteBuffer fields = ByteBuffer.allocate(0);

    Letter putPoint(EuclideanSpace space, int position) {
      int dimension = space.dimension();
      points = withRoom(points, dimension * Double.BYTES);
      for (int axis = 0; axis < dimension; axis++) {
        points.putDouble(space.coordinates()[position * dimension + axis]);
      }
      return this;
    }

    Letter putInt(int value) {
      fields = withRoom(fields, Integer.BYTES).putInt(value);
      return this;
    }

    Letter putLong(long value) {
      fields = withRoom(fields, Long.BYTES).putLong(value);
      return this;
    }

    Letter putDouble(double value) {
      return putLong(Double.doubleToRawLongBits(value));
    }

    /** Returns the length of the points, the points, and the fields. */
    private byte[] seal() {
      return ByteBuffer.allocate(Integer.BYTES + points.position() + fields.position())
          .putInt(points.position())
          .put(points.array(), 0, points.position())
          .put(fields.array(), 0, fields.position())
          .array();
    }

    private static ByteBuffer withRoom(ByteBuffer buffer, int bytes) {
      return buffer.remaining() >= bytes
          ? buffer
          : ByteBuffer.allocate(Math.multiplyExact(2, buffer.position() + bytes))
              .put(buffer.flip());
    }
  }
}
