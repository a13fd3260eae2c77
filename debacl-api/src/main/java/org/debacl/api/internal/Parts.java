package org.debacl.api.internal;

import java.io.Serializable;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A value for each part of the rows, wherever that part is held. A rule that is written on parts
 * runs unchanged on one machine, where there is one, and on Spark. Its functions must give the same
 * result when they run again, and may capture only what can be serialized.
 */
public interface Parts<T> {
  /** Returns one part, on which all work is done at once. */
  static <T> Parts<T> of(T only) {
    return new OnePart<>(only);
  }

  <R> Parts<R> map(Mapper<T, R> mapper);

  /** As {@link #map}, and tells the function the number of the part, from 0. */
  <R> Parts<R> numbered(Zipper<Integer, T, R> mapper);

  /** Takes values for the same parts. */
  <U, R> Parts<R> zip(Parts<U> others, Zipper<T, U, R> zipper);

  /** Returns the same values, which are to be computed once and kept. */
  Parts<T> kept();

  /** Returns the values in the order of their parts. */
  List<T> collect();

  /** Merges the values in any order. */
  T reduce(Zipper<T, T, T> merger);

  /** Sends a large value once to wherever the parts are, for functions to capture in its place. */
  <V> Shared<V> share(V value);

  /** Pairs the values, so that a function can take three. */
  default <U> Parts<Pair<T, U>> with(Parts<U> others) {
    return zip(others, Pair::new);
  }

  /** Two values for one part. */
  record Pair<T, U>(T first, U second) implements Serializable {}

  /** A value that every part can have. */
  @FunctionalInterface
  interface Shared<V> extends Supplier<V>, Serializable {}

  /** Work on one part. */
  @FunctionalInterface
  interface Mapper<T, R> extends Function<T, R>, Serializable {}

  /** Work on two values. */
  @FunctionalInterface
  interface Zipper<T, U, R> extends BiFunction<T, U, R>, Serializable {}
}
