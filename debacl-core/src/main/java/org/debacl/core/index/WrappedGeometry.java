package org.debacl.core.index;

import org.debacl.api.spi.Geometry;

/** A geometry that only watches over another, whose kind decides how rows are indexed. */
public interface WrappedGeometry {
  /** Returns the geometry that the metric gave. */
  Geometry inner();

  /** Returns the geometry that the metric gave, whether it is wrapped or not. */
  static Geometry unwrap(Geometry geometry) {
    return geometry instanceof WrappedGeometry wrapped ? wrapped.inner() : geometry;
  }
}
