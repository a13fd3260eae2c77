package org.debacl.io.json;

import java.util.List;
import org.debacl.core.embedding.Embedding;
import tools.jackson.core.JsonGenerator;

/** The embedding of a saved model, which would take as long as a fit to compute again. */
final class EmbeddingJson {
  private static final List<String> KEYS = List.of("dimension", "recall", "coordinates");

  private EmbeddingJson() {}

  static void write(Embedding.Result embedding, JsonGenerator json) {
    json.writeStartObject();
    json.writeNumberProperty("dimension", embedding.dimension());
    embedding.recall().ifPresent(recall -> json.writeNumberProperty("recall", recall));
    PackedJson.write(json, "coordinates", embedding.coordinates());
    json.writeEndObject();
  }

  static Embedding.Result read(JsonValue object) {
    JsonValue dimension = object.withOnly(KEYS).get("dimension");
    dimension.require(dimension.number() >= 1, "at least 1");
    return new Embedding.Result(
        object.get("coordinates").points(Embedding.Result.COLUMNS),
        dimension.number(),
        object.find("recall").stream().mapToDouble(JsonValue::number).findFirst());
  }
}
