package org.debacl.spark.internal.shuffle;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.debacl.core.shared.ScaledMetric;
import org.debacl.core.shared.ScaledPoints;
import scala.Tuple2;

/** The messages that one partition received. Their order differs from one shuffle to the next. */
public final class Inbox<M extends Record> {
  private final Class<M> type;
  private final List<byte[]> packets = new ArrayList<>();

  private Inbox(Class<M> type, Iterator<Tuple2<Integer, byte[]>> received) {
    this.type = type;
    received.forEachRemaining(packet -> packets.add(packet._2()));
  }

  /** Shuffles the messages, and returns an inbox for each partition. */
  public static <M extends Record> JavaRDD<Inbox<M>> deliver(
      Class<M> type, JavaRDD<Outbox<M>> outboxes, int partitionCount) {
    return outboxes
        .flatMapToPair(Outbox::toBytes)
        .partitionBy(new HashPartitioner(partitionCount))
        .mapPartitions(received -> List.of(new Inbox<>(type, received)).iterator());
  }

  /** Delivers messages among the partitions that wrote them. */
  public static <M extends Record> JavaRDD<Inbox<M>> deliver(
      Class<M> type, JavaRDD<Outbox<M>> outboxes) {
    return deliver(type, outboxes, outboxes.getNumPartitions());
  }

  /** Returns the points, each at the position that is its message's number. */
  public ScaledPoints points(ScaledMetric metric) {
    long bytes = packets.stream().mapToLong(Inbox::pointBytes).sum();
    DoubleBuffer all = DoubleBuffer.allocate(Math.toIntExact(bytes / Double.BYTES));
    for (byte[] packet : packets) {
      all.put(ByteBuffer.wrap(packet, Integer.BYTES, pointBytes(packet)).asDoubleBuffer());
    }
    return metric.points(all.array());
  }

  /** Visits each message with its number. */
  public void forEach(ObjIntConsumer<M> action) {
    RecordCodec codec = RecordCodec.of(type);
    int number = 0;
    for (byte[] packet : packets) {
      ByteBuffer messages = ByteBuffer.wrap(packet).position(Integer.BYTES + pointBytes(packet));
      while (messages.hasRemaining()) {
        action.accept(type.cast(codec.read(messages)), number++);
      }
    }
  }

  private static int pointBytes(byte[] packet) {
    return ByteBuffer.wrap(packet).getInt();
  }
}
