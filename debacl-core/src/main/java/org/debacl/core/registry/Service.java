package org.debacl.core.registry;

import org.debacl.api.InvalidSettingException;
import org.debacl.api.settings.Kind;
import org.debacl.api.spi.BackgroundClassifier;
import org.debacl.api.spi.BackgroundClassifierProvider;
import org.debacl.api.spi.ComponentProvider;
import org.debacl.api.spi.Grid;
import org.debacl.api.spi.GridProvider;
import org.debacl.api.spi.Labeler;
import org.debacl.api.spi.LabelerProvider;
import org.debacl.api.spi.Metric;
import org.debacl.api.spi.MetricProvider;
import org.debacl.api.spi.OrderingFunction;
import org.debacl.api.spi.OrderingFunctionProvider;
import org.debacl.api.spi.Pruner;
import org.debacl.api.spi.PrunerProvider;
import org.debacl.api.spi.SimilarityGraph;
import org.debacl.api.spi.SimilarityGraphProvider;
import org.debacl.api.spi.Transform;
import org.debacl.api.spi.TransformProvider;
import org.debacl.api.spi.TreeEstimator;
import org.debacl.api.spi.TreeEstimatorProvider;

/**
 * The two interfaces of one kind of component.
 *
 * @param component what the component implements
 * @param provider what its provider implements
 */
public record Service(Class<?> component, Class<? extends ComponentProvider<?>> provider) {
  /** Returns the interfaces of a kind. */
  public static Service of(Kind kind) {
    return switch (kind) {
      case TRANSFORM -> new Service(Transform.class, TransformProvider.class);
      case METRIC -> new Service(Metric.class, MetricProvider.class);
      case GRAPH -> new Service(SimilarityGraph.class, SimilarityGraphProvider.class);
      case ORDERING -> new Service(OrderingFunction.class, OrderingFunctionProvider.class);
      case ESTIMATOR -> new Service(TreeEstimator.class, TreeEstimatorProvider.class);
      case GRID -> new Service(Grid.class, GridProvider.class);
      case PRUNER -> new Service(Pruner.class, PrunerProvider.class);
      case LABELER -> new Service(Labeler.class, LabelerProvider.class);
      case BACKGROUND ->
          new Service(BackgroundClassifier.class, BackgroundClassifierProvider.class);
    };
  }

  /** Returns the kind whose components implement this interface. */
  public static Kind kindOf(Class<?> component) {
    for (Kind kind : Kind.values()) {
      if (of(kind).component() == component) {
        return kind;
      }
    }
    throw new InvalidSettingException(
        component.getName()
            + " is not the interface of a kind of component. Give one such as Pruner.class.");
  }
}
