package org.debacl.core.component.estimator;

import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.spi.TreeEstimator;
import org.debacl.api.spi.TreeEstimatorProvider;
import org.debacl.core.tree.Basins;

/** The paper's Algorithm 1 (Kent, Rinaldo and Verstynen 2013). */
public final class Geometric implements TreeEstimatorProvider {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "geometric",
        "Clusters are the components of the similarity graph among the rows above a cut.");
  }

  @Override
  public TreeEstimator create(Arguments arguments) {
    return (heights, context) -> Basins.contract(context.graph(), heights, context.execution());
  }
}
