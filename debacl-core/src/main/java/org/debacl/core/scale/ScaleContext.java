package org.debacl.core.scale;

import java.util.Optional;
import org.debacl.api.spi.Ordering;
import org.debacl.core.embedding.Embedding;

/** What the framework's context offers to the built-in components beyond its public interface. */
public interface ScaleContext {
  /** Returns the ordering that gave the heights. */
  Ordering ordering();

  /** Returns how exact the heights are. */
  Precision precision();

  /** Returns the intrinsic dimension of the rows before any embedding. */
  double givenDimension();

  /** Returns the embedding, if a transform made one. */
  Optional<Embedding> embedding();
}
