package org.debacl.core.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.debacl.api.InvalidDataException;
import org.debacl.api.data.Dataset;
import org.debacl.api.internal.Weights;
import org.debacl.api.settings.Kind;
import org.debacl.api.spi.Transform;
import org.debacl.core.component.transform.NeighborEmbedding;
import org.debacl.core.embedding.Embedding;
import org.debacl.core.plan.Contracts;
import org.debacl.core.plan.Plan;
import org.debacl.core.plan.StepRunner;
import org.debacl.core.registry.Step;

/** The plan's transforms, fitted to the training rows. */
public final class FittedTransforms {
  private final List<UnaryOperator<Dataset>> transforms = new ArrayList<>();
  private final Dataset original;
  private Dataset transformed;
  private Optional<NeighborEmbedding.Fitted> embedding = Optional.empty();
  private int stepsBeforeEmbedding;

  /** The first embedding among the transforms takes the saved result, if there is one. */
  public FittedTransforms(Plan plan, FitInput input, StepRunner runner) {
    Dataset training = input.fittedRows();
    original = training;
    transformed = training;
    for (Step step : plan.steps(Kind.TRANSFORM)) {
      UnaryOperator<Dataset> fitted =
          runner.run(
              step,
              Transform.class,
              (transform, context) ->
                  transform instanceof NeighborEmbedding.Embedder embedder && embedding.isEmpty()
                      ? embedder.fit(
                          transformed, input.saved().embedding(), input.neighbors(), context)
                      : transform.fit(transformed, context));
      if (fitted instanceof NeighborEmbedding.Fitted embedded && embedding.isEmpty()) {
        embedding = Optional.of(embedded);
        stepsBeforeEmbedding = transforms.size();
      }
      UnaryOperator<Dataset> checked =
          data ->
              withExtrasOf(
                  data,
                  Contracts.checkRowCount(
                      step.blame().call(() -> fitted.apply(data)), data, step.blame()));
      transforms.add(checked);
      transformed = checked.apply(transformed);
    }
  }

  public Dataset training() {
    return transformed;
  }

  Optional<Embedding> embedding() {
    return embedding.map(NeighborEmbedding.Fitted::embedding);
  }

  /** Returns the training rows as they were before any embedding. */
  Dataset unembeddedTraining() {
    return embedding.<Dataset>map(NeighborEmbedding.Fitted::training).orElse(transformed);
  }

  /** As {@link #apply}, but stops short of any embedding. */
  public Dataset applyUnembedded(Dataset rows) {
    return apply(rows, embedding.isPresent() ? stepsBeforeEmbedding : transforms.size());
  }

  /** Lines new rows up with the training rows, and transforms them. */
  public Dataset apply(Dataset rows) {
    return apply(rows, transforms.size());
  }

  private Dataset apply(Dataset rows, int steps) {
    if (!rows.getClass().equals(original.getClass())) {
      throw new InvalidDataException(
          "The model was fitted to "
              + original.getClass().getSimpleName()
              + ", but the new rows are "
              + rows.getClass().getSimpleName()
              + ". Give the same kind of data.");
    }
    Dataset result = withExtrasOf(rows, ColumnMatch.lineUp(rows, original));
    for (UnaryOperator<Dataset> transform : transforms.subList(0, steps)) {
      result = transform.apply(result);
    }
    return result;
  }

  private static Dataset withExtrasOf(Dataset source, Dataset target) {
    Dataset result = target.withLeftOutRows(source.leftOutRows());
    result = source.isWeighted() ? result.withWeights(Weights.givenIn(source)) : result;
    for (String name : source.attributeNames()) {
      double[] values = new double[source.rowCount()];
      Arrays.setAll(values, row -> source.attribute(name, row));
      result = result.withAttribute(name, values);
    }
    return result;
  }
}
