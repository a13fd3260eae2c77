package org.debacl.io.json;

import java.util.Optional;
import org.debacl.core.embedding.Embedding;

/** The embedding of a saved model, which would take as long as a fit to compute again. */
record EmbeddingJson(double dimension, Optional<Double> recall, NumbersJson coordinates) {
  static EmbeddingJson of(Embedding.Result embedding) {
    return new EmbeddingJson(
        embedding.dimension(),
        embedding.recall().stream().boxed().findFirst(),
        NumbersJson.of(embedding.coordinates()));
  }

  Embedding.Result toResult() {
    Json.require(dimension >= 1, "embedding.dimension", "at least 1");
    return new Embedding.Result(
        coordinates.toPoints(Embedding.Result.COLUMNS),
        dimension,
        recall.stream().mapToDouble(Double::doubleValue).findFirst());
  }
}
