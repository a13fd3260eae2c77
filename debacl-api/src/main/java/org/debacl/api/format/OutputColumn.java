package org.debacl.api.format;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * One column of a table that is to be written.
 *
 * @param cells gives the cell of a row, of the type's class, or null if it is missing
 */
public record OutputColumn(String name, Type type, IntFunction<@Nullable Object> cells) {
  /** What the cells are. Later releases may add types. */
  public enum Type {
    /** {@link Boolean}. */
    BOOLEAN,
    /** {@link Integer}. */
    INTEGER,
    /** {@link Long}. */
    LONG,
    /** {@link Double}. */
    DOUBLE,
    /** {@link String}. */
    TEXT,
    /** {@code double[]}, with NaN for a missing number. */
    VECTOR
  }
}
