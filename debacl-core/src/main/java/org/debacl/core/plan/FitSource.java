package org.debacl.core.plan;

import java.util.Optional;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Dataset;
import org.debacl.api.model.Model;
import org.debacl.api.spi.FitContext;
import org.debacl.api.spi.Graph;
import org.debacl.api.spi.Neighbors;
import org.debacl.api.spi.Ordering;
import org.debacl.core.embedding.Embedding;
import org.debacl.core.scale.Precision;
import org.debacl.core.scale.ScaleContext;

/**
 * Where the context of a step gets what it offers. By default there is no data to offer it from.
 */
public interface FitSource {
  /** The source for a tree that came without data. */
  FitSource NONE = new FitSource() {};

  /** See {@link FitContext#k}. */
  default int k() {
    throw missing("k");
  }

  /** See {@link FitContext#intrinsicDimension}. */
  default double intrinsicDimension() {
    throw missing("the intrinsic dimension");
  }

  /** See {@link FitContext#neighbors}. */
  default Neighbors neighbors() {
    throw missing("neighbors");
  }

  /** See {@link FitContext#graph}. */
  default Graph graph() {
    throw missing("the similarity graph");
  }

  /** Returns the rows that take part in the fit, before any transform. */
  default Dataset data() {
    throw missing("the rows");
  }

  /** Makes a new model of some of the {@link #data}. */
  default Model refit(Plan plan, Dataset subset) {
    throw missing("a new fit");
  }

  /** See {@link ScaleContext#ordering}. */
  default Ordering fittedOrdering() {
    throw missing("the ordering");
  }

  /** See {@link ScaleContext#precision}. By default that of a density from k neighbors. */
  default Precision precision() {
    return Precision.of(k(), intrinsicDimension(), 1);
  }

  /** See {@link ScaleContext#givenDimension}. */
  default double givenDimension() {
    return intrinsicDimension();
  }

  /** See {@link ScaleContext#embedding}. */
  default Optional<Embedding> embedding() {
    return Optional.empty();
  }

  private static InvalidSettingException missing(String what) {
    return new InvalidSettingException(
        "A component asked for "
            + what
            + ", but this tree came without its data."
            + " Choose one that needs the tree alone, such as the pruner size-merge, or fit a model.");
  }
}
