package org.debacl.io.json;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.debacl.core.scale.NoiseLimit;
import org.debacl.core.scale.NoiseRule.Noise;
import tools.jackson.core.JsonGenerator;

/** A model's noise: the limit of each cluster, and the rows beyond it. */
final class NoiseJson {
  private NoiseJson() {}

  static void write(Noise noise, JsonGenerator json) {
    List<NoiseLimit> limits = noise.limits();
    int[] rows = noise.rows().stream().toArray();
    json.writeStartObject();
    Json.writeIntegers(json, "scales", limits.size(), cluster -> limits.get(cluster).scale());
    Json.writeNumbers(json, "radii", limits.size(), cluster -> limits.get(cluster).radius());
    Json.writeIntegers(json, "rows", rows.length, i -> rows[i]);
    json.writeEndObject();
  }

  static Noise read(JsonValue object, int rowCount) {
    object.withOnly(List.of("scales", "radii", "rows"));
    int[] scales = object.get("scales").integers();
    double[] radii = object.get("radii").numbers();
    int[] rows = object.get("rows").integers();
    object.get("scales").require(IntStream.of(scales).allMatch(scale -> scale > 0), "above 0");
    object.get("radii").require(radii.length == scales.length, "as long as the scales");
    object
        .get("rows")
        .require(IntStream.of(rows).allMatch(row -> row >= 0 && row < rowCount), "a list of rows");
    BitSet noiseRows = new BitSet();
    IntStream.of(rows).forEach(noiseRows::set);
    return new Noise(
        IntStream.range(0, scales.length)
            .mapToObj(i -> new NoiseLimit(scales[i], radii[i]))
            .toList(),
        noiseRows);
  }
}
