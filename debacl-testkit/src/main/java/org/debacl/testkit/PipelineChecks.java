package org.debacl.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.debacl.Components;
import org.debacl.Debacl;
import org.debacl.api.data.Dataset;
import org.debacl.api.internal.Weights;
import org.debacl.api.model.Clustering;
import org.debacl.api.model.Model;
import org.debacl.api.model.Pipeline;
import org.debacl.api.settings.Settings;
import org.debacl.core.model.FittedModel;
import org.debacl.core.model.ModelState;

/** What must hold for any pipeline with these settings, on data made of points. */
record PipelineChecks(
    Components components, Settings settings, Function<double[][], Dataset> data) {
  private Pipeline pipeline(Settings chosen, int threads) {
    return Debacl.builder().components(components).settings(chosen).threads(threads).build();
  }

  void repeatsItsResult(double[][] points) {
    Model model = pipeline(settings, 1).fit(data.apply(points));
    List<List<?>> rows = describe(model.clustering(), points.length);
    assertThat(
            describe(
                pipeline(model.settings(), 3).fit(data.apply(points)).clustering(), points.length))
        .as("the printed settings, on other threads")
        .isEqualTo(rows);
    assertThat(describe(model.predict(data.apply(points)), points.length))
        .as("the training rows as new rows")
        .isEqualTo(rows);

    ModelState state = FittedModel.stateOf(model);
    Model opened = FittedModel.restore(state, pipeline(Settings.automatic(), 1));
    Model restored = state.data().isPresent() ? opened : opened.withData(data.apply(points));
    assertThat(describe(restored.predict(data.apply(points)), points.length))
        .as("the saved model")
        .isEqualTo(rows);
    assertThat(restored.settings()).isEqualTo(model.settings());
  }

  void ignoresRowOrder(double[][] points, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, points.length).boxed().toList());
    Collections.shuffle(order, random);
    Clustering straight = pipeline(settings, 2).fit(data.apply(points)).clustering();
    Clustering shuffled =
        pipeline(settings, 2)
            .fit(data.apply(order.stream().map(row -> points[row]).toArray(double[][]::new)))
            .clustering();
    Map<Integer, Integer> renumbering = new HashMap<>(Map.of(-1, -1));

    assertThat(shuffled.clusterCount())
        .as("clusters of the shuffled rows")
        .isEqualTo(straight.clusterCount());
    for (int row = 0; row < points.length; row++) {
      assertThat(shuffled.tree().height(row))
          .as("height of row %s", order.get(row))
          .isEqualTo(straight.tree().height(order.get(row)));
      renumbering.putIfAbsent(shuffled.cluster(row), straight.cluster(order.get(row)));
      assertThat(renumbering)
          .as("cluster of row %s", order.get(row))
          .containsEntry(shuffled.cluster(row), straight.cluster(order.get(row)));
    }
  }

  /**
   * Compares under the settings that the repeated rows print, since automatic choices may differ.
   */
  void countsWeightsAsCopies(double[][] points, Random random) {
    double[] weights = random.ints(points.length, 1, 4).asDoubleStream().toArray();
    double[][] copies =
        IntStream.of(Weights.of(weights).copies())
            .mapToObj(row -> points[row])
            .toArray(double[][]::new);
    Model repeated = pipeline(settings, 2).fit(data.apply(copies));
    List<List<?>> rows = describe(repeated.clustering(), points.length);
    Model weighted = pipeline(repeated.settings(), 2).fit(data.apply(points).withWeights(weights));

    assertThat(describe(weighted.clustering(), points.length)).isEqualTo(rows);
    assertThat(weighted.tree().toString()).isEqualTo(repeated.tree().toString());
  }

  private static List<List<?>> describe(Clustering clustering, int rowCount) {
    return IntStream.range(0, rowCount)
        .<List<?>>mapToObj(
            row ->
                List.of(
                    clustering.cluster(row),
                    clustering.isForeground(row),
                    clustering.nodeId(row),
                    clustering.mass(row)))
        .toList();
  }
}
