package org.debacl.spark.internal.shuffle;

import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function2;
import org.apache.spark.api.java.function.Function3;
import org.apache.spark.broadcast.Broadcast;
import org.debacl.api.internal.Parts;
import scala.Tuple2;

/** Works on RDDs that hold exactly one element in each partition. */
public final class PerPartition {
  private PerPartition() {}

  public static <A, B, R> JavaRDD<R> zip(JavaRDD<A> a, JavaRDD<B> b, Function2<A, B, R> join) {
    return a.zipPartitions(
        b, (first, second) -> List.of(join.call(first.next(), second.next())).iterator());
  }

  public static <A, B, C, R> JavaRDD<R> zip(
      JavaRDD<A> a, JavaRDD<B> b, JavaRDD<C> c, Function3<A, B, C, R> join) {
    return zip(zip(a, b, Tuple2::new), c, (ab, third) -> join.call(ab._1(), ab._2(), third));
  }

  public static <A, R> JavaRDD<R> mapNumbered(JavaRDD<A> parts, Function2<Integer, A, R> map) {
    return parts.mapPartitionsWithIndex(
        (number, part) -> List.of(map.call(number, part.next())).iterator(), false);
  }

  /** Sends a value once to each executor that runs tasks of an RDD. */
  public static <T> Broadcast<T> broadcast(JavaRDD<?> users, T value) {
    return JavaSparkContext.fromSparkContext(users.context()).broadcast(value);
  }

  /** As {@link #broadcast}, for a value that Kryo might not take. */
  public static <T> Parts.Shared<T> share(JavaRDD<?> users, T value) {
    Broadcast<Boxed<T>> sent = broadcast(users, new Boxed<>(value));
    return () -> sent.value().value;
  }
}
