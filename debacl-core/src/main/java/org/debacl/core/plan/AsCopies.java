package org.debacl.core.plan;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.debacl.api.data.Dataset;
import org.debacl.api.internal.Weights;
import org.debacl.api.spi.BackgroundClassifier;
import org.debacl.api.spi.FitContext;
import org.debacl.api.spi.Graph;
import org.debacl.api.spi.Grid;
import org.debacl.api.spi.Labeler;
import org.debacl.api.spi.Metric;
import org.debacl.api.spi.Neighborhood;
import org.debacl.api.spi.Neighbors;
import org.debacl.api.spi.OrderingFunction;
import org.debacl.api.spi.Pruner;
import org.debacl.api.spi.Selection;
import org.debacl.api.spi.SimilarityGraph;
import org.debacl.api.spi.Skeleton;
import org.debacl.api.spi.Transform;
import org.debacl.api.spi.TreeEstimator;
import org.debacl.api.spi.WeightAware;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.debacl.core.primitive.Lazy;
import org.debacl.core.registry.Blame;
import org.debacl.core.registry.Step;

/**
 * Runs a component that is not {@link WeightAware} on {@link RepeatedRows}, where rows have
 * weights.
 */
public final class AsCopies {
  private final Blame blame;

  private AsCopies(Blame blame) {
    this.blame = blame;
  }

  /** Returns the step's component, made fit for any rows. */
  public static <T> T componentOf(Step step, Class<T> type) {
    if (step.knowsWeights()) {
      return step.component(type);
    }
    AsCopies adapter = new AsCopies(step.blame());
    Object adapted =
        switch (step.kind()) {
          case TRANSFORM -> adapter.transform(step.component(Transform.class));
          case METRIC -> adapter.metric(step.component(Metric.class));
          case GRAPH -> adapter.graph(step.component(SimilarityGraph.class));
          case ORDERING -> adapter.ordering(step.component(OrderingFunction.class));
          case ESTIMATOR -> adapter.estimator(step.component(TreeEstimator.class));
          case GRID -> adapter.grid(step.component(Grid.class));
          case PRUNER -> adapter.pruner(step.component(Pruner.class));
          case LABELER -> adapter.labeler(step.component(Labeler.class));
          case BACKGROUND -> adapter.background(step.component(BackgroundClassifier.class));
        };
    return type.cast(adapted);
  }

  private RepeatedRows rowsOf(Dataset data) {
    return new RepeatedRows(Weights.of(data), blame);
  }

  private Dataset repeated(Dataset data) {
    return data.isWeighted() ? rowsOf(data).of(data) : data;
  }

  private Neighbors repeated(Neighbors neighbors) {
    return neighbors.data().isWeighted() ? rowsOf(neighbors.data()).of(neighbors) : neighbors;
  }

  private LevelSetTree repeated(LevelSetTree tree) {
    return tree.ranks().isWeighted() ? RepeatedRows.of(tree, blame) : tree;
  }

  private FitContext repeated(FitContext context) {
    StepContext own = (StepContext) context;
    return own.withRows(
        new Lazy<>(() -> repeated(own.neighbors())),
        new Lazy<>(
            () -> {
              Dataset data = own.neighbors().data();
              return data.isWeighted() ? rowsOf(data).of(own.graph()) : own.graph();
            }),
        this::repeated);
  }

  private Transform transform(Transform inner) {
    return (training, context) -> inner.fit(repeated(training), context);
  }

  private Metric metric(Metric inner) {
    return (training, context) -> inner.fit(repeated(training), context);
  }

  private SimilarityGraph graph(SimilarityGraph inner) {
    return (neighbors, context) -> {
      Graph built = blame.call(() -> inner.build(repeated(neighbors), context));
      return neighbors.data().isWeighted() ? rowsOf(neighbors.data()).back(built, blame) : built;
    };
  }

  private OrderingFunction ordering(OrderingFunction inner) {
    return (neighbors, context) -> inner.fit(repeated(neighbors), context);
  }

  private TreeEstimator estimator(TreeEstimator inner) {
    return new TreeEstimator() {
      @Override
      public Optional<OrderingFunction> ordering() {
        return blame.call(inner::ordering).map(AsCopies.this::ordering);
      }

      @Override
      public Skeleton connect(double[] heights, FitContext context) {
        Dataset data = context.neighbors().data();
        if (!data.isWeighted()) {
          return inner.connect(heights, context);
        }
        RepeatedRows rows = rowsOf(data);
        return rows.back(blame.call(() -> inner.connect(rows.of(heights), repeated(context))));
      }
    };
  }

  private Grid grid(Grid inner) {
    return (ranks, levelMap) ->
        inner.cuts(ranks.isWeighted() ? RepeatedRows.of(ranks, blame) : ranks, levelMap);
  }

  private Pruner pruner(Pruner inner) {
    return (tree, context) -> {
      LevelSetTree shown = repeated(tree);
      Predicate<Node> survives = blame.call(() -> inner.survivors(shown, repeated(context)));
      return node -> survives.test(shown.node(node.id()));
    };
  }

  private Labeler labeler(Labeler inner) {
    return (tree, context) -> {
      LevelSetTree shown = repeated(tree);
      Selection picked = blame.call(() -> inner.select(shown, repeated(context)));
      Contracts.checkSelection(picked, shown, blame);
      return Selection.of(picked.nodes().stream().map(node -> tree.node(node.id())).toList())
          .above(picked.cut());
    };
  }

  private BackgroundClassifier.PerRow perRow(BackgroundClassifier.PerRow inner) {
    return new BackgroundClassifier.PerRow() {
      @Override
      public ToIntFunction<Neighborhood> rule(int[] labels, LevelSetTree tree, FitContext context) {
        return inner.rule(repeated(labels, tree), repeated(tree), repeated(context));
      }

      @Override
      public int[] classify(int[] labels, LevelSetTree tree, FitContext context) {
        return ofTrainingRows(inner).classify(labels, tree, context);
      }
    };
  }

  private int[] repeated(int[] labels, LevelSetTree tree) {
    return tree.ranks().isWeighted()
        ? new RepeatedRows(RepeatedRows.weightsOf(tree), blame).of(labels)
        : labels;
  }

  private BackgroundClassifier background(BackgroundClassifier inner) {
    return inner instanceof BackgroundClassifier.PerRow rule ? perRow(rule) : ofTrainingRows(inner);
  }

  private BackgroundClassifier ofTrainingRows(BackgroundClassifier inner) {
    return (labels, tree, context) -> {
      if (!tree.ranks().isWeighted()) {
        return inner.classify(labels, tree, context);
      }
      int[] shown = repeated(labels, tree);
      int[] result = blame.call(() -> inner.classify(shown, repeated(tree), repeated(context)));
      return result.length == shown.length ? Arrays.copyOf(result, labels.length) : result;
    };
  }
}
