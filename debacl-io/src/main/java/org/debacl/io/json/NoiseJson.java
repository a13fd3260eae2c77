package org.debacl.io.json;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.debacl.core.scale.NoiseLimit;
import org.debacl.core.scale.NoiseRule.Noise;

/** A model's noise: the limit of each cluster, and the rows beyond it. */
record NoiseJson(int[] scales, double[] radii, int[] rows) {
  static NoiseJson of(Noise noise) {
    return new NoiseJson(
        noise.limits().stream().mapToInt(NoiseLimit::scale).toArray(),
        noise.limits().stream().mapToDouble(NoiseLimit::radius).toArray(),
        noise.rows().stream().toArray());
  }

  Noise toNoise(int rowCount) {
    Json.require(IntStream.of(scales).allMatch(scale -> scale > 0), "noise.scales", "above 0");
    Json.require(radii.length == scales.length, "noise.radii", "as long as the scales");
    Json.require(
        IntStream.of(rows).allMatch(row -> row >= 0 && row < rowCount),
        "noise.rows",
        "a list of rows");
    BitSet noiseRows = new BitSet();
    IntStream.of(rows).forEach(noiseRows::set);
    return new Noise(
        IntStream.range(0, scales.length)
            .mapToObj(i -> new NoiseLimit(scales[i], radii[i]))
            .toList(),
        noiseRows);
  }
}
