package org.debacl.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debacl.Components;
import org.debacl.Debacl;
import org.debacl.api.data.Points;
import org.debacl.api.model.Clustering;
import org.debacl.api.model.Model;
import org.debacl.api.model.Pipeline;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Parameter;
import org.debacl.api.settings.Settings;
import org.debacl.core.model.FittedModel;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * What must hold for every registered component. A module that adds some runs it by extending it.
 */
public abstract class ComponentContract {
  private static final Map<String, String> REQUIRED_ARGUMENTS =
      Map.of(
          "gamma",
          "5",
          "amount",
          "0.001",
          "k",
          "3",
          "threshold",
          "0.3",
          "ids",
          "0",
          "levels",
          "12",
          "name",
          "score");

  /** Returns whether this module should check the component. */
  protected boolean covers(Kind kind, Declaration declaration) {
    return true;
  }

  /** Returns the settings that every check starts from. */
  protected Settings base() {
    return Settings.automatic();
  }

  @TestFactory
  Stream<DynamicTest> everyComponent() {
    return Arrays.stream(Kind.values())
        .flatMap(
            kind ->
                Components.installed().declarations(kind).stream()
                    .filter(declaration -> covers(kind, declaration))
                    .map(
                        declaration ->
                            DynamicTest.dynamicTest(
                                kind + " " + declaration.name(), () -> check(kind, declaration))));
  }

  private void check(Kind kind, Declaration declaration) {
    assertThat(declaration.description()).endsWith(".");
    ComponentSpec spec = ComponentSpec.of(declaration.name());
    for (Parameter<?> parameter : declaration.parameters()) {
      assertThat(parameter.description()).endsWith(".");
      spec =
          parameter.isRequired()
              ? spec.with(parameter.name(), REQUIRED_ARGUMENTS.get(parameter.name()))
              : spec;
    }
    Settings settings = base().with(Kind.PRUNER, "size-merge:gamma=4").with(kind, List.of(spec));
    Random random = new Random(declaration.name().hashCode());
    double[][] plain = AwkwardData.BLOBS.draw(random, 240, 2);
    for (double[][] points :
        List.of(
            plain,
            AwkwardData.LATTICE.draw(random, 240, 2),
            AwkwardData.FEW_VALUES.draw(random, 90, 2),
            new double[][] {{1, 2}},
            new double[][] {{1, 2}, {3, 4}},
            new double[40][2])) {
      if (points.length > 40 || !spec.name().equals("nodes")) {
        checkRepeatable(settings, dataset(points, spec));
      }
    }
    checkRowOrder(settings, plain, spec, random);
  }

  private static void checkRepeatable(Settings settings, Points data) {
    double[] before = data.values();
    Model model = Debacl.builder().settings(settings).threads(1).build().fit(data);
    List<String> rows = describe(model.clustering());
    assertThat(
            describe(
                Debacl.builder()
                    .settings(model.settings())
                    .threads(3)
                    .build()
                    .fit(data)
                    .clustering()))
        .as("the resolved settings, on other threads")
        .isEqualTo(rows);
    Points copy =
        Points.wrap(data.values(), data.columnCount())
            .withAttribute("score", scores(data.rowCount(), row -> data.attribute("score", row)));
    assertThat(describe(model.predict(copy))).as("the training rows as new rows").isEqualTo(rows);
    Model restored = FittedModel.restore(FittedModel.stateOf(model), Debacl.builder().build());
    assertThat(describe(restored.predict(copy))).as("the restored model").isEqualTo(rows);
    assertThat(restored.settings()).isEqualTo(model.settings());
    assertThat(data.values()).isEqualTo(before);
  }

  private static void checkRowOrder(
      Settings settings, double[][] points, ComponentSpec spec, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, points.length).boxed().toList());
    Collections.shuffle(order, random);
    Pipeline pipeline = Debacl.builder().settings(settings).build();
    Clustering straight = pipeline.fit(dataset(points, spec)).clustering();
    Clustering shuffled =
        pipeline
            .fit(dataset(order.stream().map(row -> points[row]).toArray(double[][]::new), spec))
            .clustering();
    Map<Integer, Integer> renumbering = new HashMap<>(Map.of(-1, -1));
    assertThat(shuffled.clusterCount()).isEqualTo(straight.clusterCount());
    for (int row = 0; row < points.length; row++) {
      assertThat(shuffled.tree().height(row)).isEqualTo(straight.tree().height(order.get(row)));
      renumbering.putIfAbsent(shuffled.cluster(row), straight.cluster(order.get(row)));
      assertThat(renumbering)
          .containsEntry(shuffled.cluster(row), straight.cluster(order.get(row)));
    }
  }

  private static Points dataset(double[][] points, ComponentSpec spec) {
    // Off the origin, so that every row has a direction, and within the range of latitudes.
    double[][] shifted =
        Arrays.stream(points)
            .map(row -> new double[] {row[0] + 30, row[1] + 20})
            .toArray(double[][]::new);
    return Points.of(spec.name().equals("precomputed") ? Naive.distances(shifted) : shifted)
        .withAttribute("score", scores(points.length, row -> Math.sin(points[row][0])));
  }

  private static double[] scores(int rows, IntToDoubleFunction score) {
    return IntStream.range(0, rows).mapToDouble(score).toArray();
  }

  private static List<String> describe(Clustering clustering) {
    return IntStream.range(0, clustering.rowCount())
        .mapToObj(
            row ->
                List.of(
                        clustering.cluster(row),
                        clustering.isForeground(row),
                        clustering.nodeId(row),
                        clustering.mass(row))
                    .toString())
        .toList();
  }
}
