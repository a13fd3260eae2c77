package org.debacl.spark.internal.shuffle;

import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.debacl.api.internal.Parts;

/** An RDD as {@link Parts}. What is kept goes into the cache. */
public record RddParts<T>(JavaRDD<T> rdd, CachedRdds cache) implements Parts<T> {
  public static <T> JavaRDD<T> rddOf(Parts<T> parts) {
    return ((RddParts<T>) parts).rdd;
  }

  @Override
  public <R> Parts<R> map(Mapper<T, R> mapper) {
    return new RddParts<>(rdd.map(mapper::apply), cache);
  }

  @Override
  public <R> Parts<R> numbered(Zipper<Integer, T, R> mapper) {
    // A serialized reference to apply would be taken for the one in zip, whose types differ.

    return new RddParts<>(
        PerPartition.mapNumbered(rdd, (number, own) -> mapper.apply(number, own)), cache);
  }

  @Override
  public <U, R> Parts<R> zip(Parts<U> others, Zipper<T, U, R> zipper) {
    return new RddParts<>(
        PerPartition.zip(rdd, rddOf(others), (own, other) -> zipper.apply(own, other)), cache);
  }

  @Override
  public Parts<T> kept() {
    return new RddParts<>(cache.keep(rdd.map(Boxed::new)).map(box -> box.value), cache);
  }

  @Override
  public List<T> collect() {
    return rdd.map(Boxed::new).collect().stream().map(box -> box.value).toList();
  }

  @Override
  public T reduce(Zipper<T, T, T> merger) {
    return rdd.map(Boxed::new)
        .treeReduce((a, b) -> new Boxed<>(merger.apply(a.value, b.value)))
        .value;
  }

  @Override
  public <V> Shared<V> share(V value) {
    return PerPartition.share(rdd, value);
  }
}
