package org.debacl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.debacl.api.InvalidDataException;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.PluginException;
import org.debacl.api.model.Pipeline;
import org.debacl.api.spi.Graph;
import org.debacl.api.spi.Metric;
import org.debacl.api.spi.Selection;
import org.debacl.api.spi.Skeleton;
import org.debacl.testkit.AwkwardData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
  private final double[][] points = AwkwardData.BLOBS.draw(new Random(5), 200, 2);

  @Test
  void badRowsAreNamed() {
    Map<String, double[][]> faults =
        Map.of(
            "Row 1, column 0 is NaN", new double[][] {{1}, {Double.NaN}},
            "Row 2 has 1 values", new double[][] {{1, 2}, {3, 4}, {5}},
            "Row 0 is null", new double[][] {null},
            "no rows", new double[0][],
            "no columns", new double[2][0]);
    faults.forEach(
        (message, rows) ->
            assertThatThrownBy(() -> Debacl.cluster(rows))
                .isInstanceOf(InvalidDataException.class)
                .hasMessageContaining(message));
  }

  @Test
  void badMatricesAreRefusedByCell() {
    Pipeline pipeline = Debacl.builder().metric("precomputed").build();
    Map<String, double[][]> faults =
        Map.of(
            "row 1, column 0 (from 0) is 2.0, but row 0, column 1 is 1.0",
                new double[][] {{0, 1}, {2, 0}},
            "row 0, column 1 (from 0) is -1.0", new double[][] {{0, -1}, {-1, 0}},
            "row 1, column 1 (from 0) is 3.0", new double[][] {{0, 1}, {1, 3}},
            "1 rows and 2 columns", new double[][] {{0, 1}});
    faults.forEach(
        (message, rows) ->
            assertThatThrownBy(() -> pipeline.fit(rows))
                .isInstanceOf(InvalidDataException.class)
                .hasMessageContaining(message));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "firstk:k=2 | Did you mean first-k?",
        "zzzzzz | add that jar. Known: all-mode,",
        "first-k | needs parameter k",
        "first-k:K=2 | has no parameter 'K'. It takes k.",
        "first-k:k=0 | Give a whole number >= 1",
        "first-k:k=2.5 | is '2.5'",
        "first-k:3 | value without a key",
        "upper-set:scale=kappa,threshold=0.1 | Give one of lambda",
        "upper-set:threshold=2 | mass from 0 to 1"
      })
  void badComponentsAreRefusedBeforeAnyWork(String labeler, String message) {
    assertThatThrownBy(() -> Debacl.builder().labeler(labeler).build())
        .isInstanceOf(InvalidSettingException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aComponentsOwnMistakeIsNotBlamedOnTheUserAlone() {
    assertThatThrownBy(
            () ->
                Debacl.builder()
                    .labeler((tree, context) -> Selection.of(List.of(tree.node(9999))))
                    .build()
                    .fit(points)
                    .clustering())
        .hasMessageMatching(
            "The labeler org.debacl.BadInputTest.* stopped: The tree has no node 9999.*");
  }

  @Test
  void kMustSuitTheRows() {
    assertThatThrownBy(() -> Debacl.builder().k(201).build().fit(points))
        .hasMessageContaining("k is 201, but the data has only 200 rows");
    assertThatThrownBy(() -> Debacl.builder().k(1)).hasMessageContaining("k is 1.");
    assertThat(Debacl.builder().k(0.07).build().fit(points).settings().k()).hasValue(14);
  }

  @Test
  void componentsThatMisbehaveAreNamed() {
    Map<String, UnaryOperator<PipelineBuilder>> faults =
        Map.of(
            "The metric .* distance NaN.*",
                builder -> builder.metric(Metric.of(double[].class, (a, b) -> Double.NaN)),
            "The ordering .* height NaN.*",
                builder -> builder.ordering((neighbors, context) -> around -> Double.NaN),
            "The graph .* vertex 1,.*",
                builder -> builder.graph((neighbors, context) -> Graph.ofAdjacency(new int[1][0])),
            "The estimator .* groups.*",
                builder ->
                    builder.estimator(
                        (heights, context) -> new Skeleton(IntStream.range(1, 201).toArray())),
            "The grid .* finite.*",
                builder -> builder.grid((heights, levelMap) -> new double[] {Double.NaN}),
            "The pruner .* returned null.*", builder -> builder.pruner((tree, context) -> null),
            "The pruner .* failed: .*ArithmeticException.*",
                builder ->
                    builder.pruner(
                        (tree, context) ->
                            node -> {
                              throw new ArithmeticException();
                            }),
            "The labeler .* ancestor.*",
                builder -> builder.labeler((tree, context) -> Selection.of(tree.nodes())),
            "The background .* foreground row.*",
                builder -> builder.background((labels, tree, context) -> new int[200]));
    faults.forEach(
        (message, fault) ->
            assertThatThrownBy(
                    () ->
                        fault
                            .apply(Debacl.builder().k(5).gamma(3).labeler("all-mode"))
                            .build()
                            .fit(points)
                            .clustering())
                .isInstanceOf(PluginException.class)
                .hasMessageMatching(message)
                .hasMessageContaining("Tell its author"));
  }
}
