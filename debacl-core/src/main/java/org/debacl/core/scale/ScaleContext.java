package org.debacl.core.scale;

import org.debacl.api.spi.Ordering;

/** What the framework's context offers to the built-in components beyond its public interface. */
public interface ScaleContext {
  /** Returns the ordering that gave the heights. */
  Ordering ordering();

  /** Returns how exact the heights are. */
  Precision precision();
}
