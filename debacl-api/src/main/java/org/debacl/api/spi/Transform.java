package org.debacl.api.spi;

import java.util.function.UnaryOperator;
import org.debacl.api.data.Dataset;

/** Prepares data before distances are measured: scaling, smoothing, resampling. */
@FunctionalInterface
public interface Transform {
  /**
   * Learns what it needs from the training rows, and returns the function that is then applied to
   * them and to new rows. That function keeps the number and order of rows. The framework carries
   * attributes and left-out rows over.
   */
  UnaryOperator<Dataset> fit(Dataset training, Context context);
}
