package org.debacl.api.internal;

import java.util.List;

/** All rows as one part, in this process. */
record OnePart<T>(T value) implements Parts<T> {
  @Override
  public <R> Parts<R> map(Mapper<T, R> mapper) {
    return new OnePart<>(mapper.apply(value));
  }

  @Override
  public <U, R> Parts<R> zip(Parts<U> others, Zipper<T, U, R> zipper) {
    return new OnePart<>(zipper.apply(value, ((OnePart<U>) others).value));
  }

  @Override
  public Parts<T> kept() {
    return this;
  }

  @Override
  public List<T> collect() {
    return List.of(value);
  }

  @Override
  public T reduce(Zipper<T, T, T> merger) {
    return value;
  }

  @Override
  public <V> Shared<V> share(V shared) {
    return () -> shared;
  }

  @Override
  public <R> Parts<R> numbered(Zipper<Integer, T, R> mapper) {
    return new OnePart<>(mapper.apply(0, value));
  }
}
