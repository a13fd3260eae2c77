package org.debacl.core.component.transform;

import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.Context;
import org.debacl.api.spi.Transform;
import org.debacl.api.spi.TransformProvider;
import org.debacl.core.embedding.Embedding;
import org.debacl.core.neighbors.GivenNeighbors;

/** Replaces many columns by a layout of the neighbor graph in a few. */
public final class NeighborEmbedding implements TransformProvider {
  /** The name of this transform. */
  public static final String NAME = "embed";

  private static final String COSINE = "cosine";
  private static final String EXACT = "exact";
  private static final String APPROXIMATE = "approximate";
  private static final int MOST_ROWS_FOR_EXACT_SEARCH = 5000;
  private static final double LEAST_RECALL = 0.9;

  private static final Parameter<String> METRIC =
      Parameter.choice("metric", "The distance between the rows as given.", "euclidean", COSINE)
          .withDefault("euclidean");
  private static final Parameter<Integer> NEIGHBORS =
      Parameter.integer("neighbors", "How many other rows each row is joined to.")
          .atLeast(2)
          .atMost(Embedding.Options.MOST_NEIGHBORS)
          .withDefault(20);
  private static final Parameter<String> SEARCH =
      Parameter.choice(
              "search",
              "How neighbors are found. By default exactly up to "
                  + MOST_ROWS_FOR_EXACT_SEARCH
                  + " rows.",
              EXACT,
              APPROXIMATE)
          .optional();

  @Override
  public Declaration declaration() {
    return Declaration.of(
        NAME,
        "Lays the graph of nearest neighbors out in four columns, where groups come apart.",
        METRIC,
        NEIGHBORS,
        SEARCH);
  }

  @Override
  public Transform create(Arguments arguments) {
    return new Embedder(arguments);
  }

  /** The transform, which can also take its result from a saved model. */
  public static final class Embedder implements Transform {
    private final Arguments arguments;

    private Embedder(Arguments arguments) {
      this.arguments = arguments;
    }

    @Override
    public Fitted fit(Dataset training, Context context) {
      return fit(training, Optional.empty(), Optional.empty(), context);
    }

    /** Fits the rows, unless the result of doing so was saved. */
    public Fitted fit(
        Dataset training,
        Optional<Embedding.Result> saved,
        Optional<GivenNeighbors> given,
        Context context) {
      if (!(training instanceof Points points)) {
        throw new InvalidSettingException(
            "'" + NAME + "' needs rows of coordinates. Leave it out for this data.");
      }
      String search =
          arguments
              .find(SEARCH)
              .orElse(points.rowCount() <= MOST_ROWS_FOR_EXACT_SEARCH ? EXACT : APPROXIMATE);
      context.resolve(SEARCH, search);
      Embedding.Options options =
          new Embedding.Options(
              arguments.get(NEIGHBORS), arguments.get(METRIC).equals(COSINE), search.equals(EXACT));
      if (saved.isPresent()) {
        return new Fitted(
            points, Embedding.restore(points, options, saved.get(), context.execution()));
      }
      Embedding embedding = Embedding.fit(points, options, given, context.execution());
      double recall = embedding.result().recall().orElse(1);
      if (recall < LEAST_RECALL) {
        context.warn(
            String.format(
                Locale.ROOT,
                "The approximate search found only %d%% of the true neighbors, as happens where"
                    + " all rows are nearly equally far apart. To find all, which is slower, give"
                    + " --transform %s.",
                (int) (100 * recall),
                arguments.spec().with(SEARCH.name(), EXACT)));
      }
      return new Fitted(points, embedding);
    }
  }

  /** Gives the training rows their own positions, and places any other rows among them. */
  public record Fitted(Points training, Embedding embedding) implements UnaryOperator<Dataset> {
    @Override
    @SuppressWarnings("ReferenceEquality") // an equal table gets the same answer, more slowly
    public Dataset apply(Dataset rows) {
      return rows == training ? embedding.result().coordinates() : embedding.place((Points) rows);
    }
  }
}
