package org.debacl.spark.internal.shuffle;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import org.debacl.core.shared.ScaledPoints;
import scala.Tuple2;

/**
 * Messages of one type on their way to other partitions. Either all of them come with a point, or
 * none.
 */
public final class Outbox<M extends Record> {
  private final Map<Integer, Packet> packets = new HashMap<>();

  public void send(int partition, M message) {
    packetFor(partition).add(message);
  }

  /** Sends a message along with one of these points. */
  public void send(int partition, M message, ScaledPoints points, int point) {
    packetFor(partition).add(points, point).add(message);
  }

  private Packet packetFor(int partition) {
    return packets.computeIfAbsent(partition, unused -> new Packet());
  }

  Iterator<Tuple2<Integer, byte[]>> toBytes() {
    return packets.entrySet().stream()
        .map(packet -> new Tuple2<>(packet.getKey(), packet.getValue().toBytes()))
        .iterator();
  }

  /** All that goes to one partition, which travels as one array. */
  private static final class Packet {
    private ByteBuffer points = ByteBuffer.allocate(0);
    private ByteBuffer messages = ByteBuffer.allocate(0);

    Packet add(ScaledPoints all, int point) {
      points = withRoom(points, all.dimension() * Double.BYTES);
      for (int axis = 0; axis < all.dimension(); axis++) {
        points.putDouble(all.coordinate(point, axis));
      }
      return this;
    }

    void add(Record message) {
      RecordCodec codec = RecordCodec.of(message.getClass());
      messages = withRoom(messages, codec.mostBytes);
      codec.write(message, messages);
    }

    /** Returns the length of the points, the points, and the messages. */
    byte[] toBytes() {
      return ByteBuffer.allocate(Integer.BYTES + points.position() + messages.position())
          .putInt(points.position())
          .put(points.array(), 0, points.position())
          .put(messages.array(), 0, messages.position())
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
