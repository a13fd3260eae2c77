package org.debacl.core.primitive;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value computed on first use, once. A computation that throws is tried again next time.
 *
 * @param <T> the value's type
 */
public final class Lazy<T> {
  private final Supplier<T> source;
  private volatile @Nullable T value;

  /** Defers a computation. */
  public Lazy(Supplier<T> source) {
    this.source = source;
  }

  /** Returns the value. */
  public T get() {
    T known = value;
    return known != null ? known : compute();
  }

  /** Returns whether the value has been computed. */
  public boolean isKnown() {
    return value != null;
  }

  private synchronized T compute() {
    T known = value;
    if (known == null) {
      known = source.get();
      value = known;
    }
    return known;
  }
}
