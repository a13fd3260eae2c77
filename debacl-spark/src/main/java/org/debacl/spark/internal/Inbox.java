package org.debacl.spark.internal;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.debacl.core.index.EuclideanSpace;
import scala.Tuple2;

/** The records that one partition received. Their order differs from one reading to the next. */
final class Inbox {
  private final List<byte[]> letters = new ArrayList<>();

  /** Reads all fields of one record. */
  @FunctionalInterface
  interface Reader {
    void read(int record, ByteBuffer fields);
  }

  private Inbox(Iterator<Tuple2<Integer, byte[]>> received) {
    received.forEachRemaining(letter -> letters.add(letter._2()));
  }

  /** Shuffles the letters, and returns an inbox for each partition. */
  static JavaRDD<Inbox> deliver(JavaRDD<Outbox> outboxes, int partitionCount) {
    return outboxes
        .flatMapToPair(Outbox::seal)
        .partitionBy(new HashPartitioner(partitionCount))
        .mapPartitions(received -> List.of(new Inbox(received)).iterator());
  }

  /** Delivers letters among the partitions that wrote them. */
  static JavaRDD<Inbox> deliver(JavaRDD<Outbox> outboxes) {
    return deliver(outboxes, outboxes.getNumPartitions());
  }

  /** Returns the points, each at the position that is its record's number. */
  EuclideanSpace points(Ruler ruler) {
    long bytes = letters.stream().mapToLong(Inbox::pointBytes).sum();
    DoubleBuffer all = DoubleBuffer.allocate(Math.toIntExact(bytes / Double.BYTES));
    for (byte[] letter : letters) {
      all.put(ByteBuffer.wrap(letter, Integer.BYTES, pointBytes(letter)).asDoubleBuffer());
    }
    return ruler.space(all.array());
  }

  void forEach(Reader reader) {
    int record = 0;
    for (byte[] letter : letters) {
      ByteBuffer fields = ByteBuffer.wrap(letter).position(Integer.BYTES + pointBytes(letter));
      while (fields.hasRemaining()) {
        reader.read(record++, fields);
      }
    }
  }

  private static int pointBytes(byte[] letter) {
    return ByteBuffer.wrap(letter).getInt();
  }
}
