package org.debacl.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.debacl.Components;
import org.debacl.Debacl;
import org.debacl.PipelineBuilder;
import org.debacl.api.data.Points;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Settings;
import org.debacl.api.spi.Labeler;
import org.debacl.api.spi.OrderingFunction;
import org.debacl.api.spi.OrderingFunctionProvider;
import org.debacl.api.spi.Pruner;
import org.debacl.api.spi.Selection;
import org.debacl.testkit.AwkwardData;
import org.debacl.testkit.ComponentContract;
import org.debacl.testkit.ReadyContext;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;

/** What the authors of components came for. */
class PluginAuthorTest {
  private static final Points DATA = Points.of(AwkwardData.BLOBS.draw(new Random(1), 300, 2));

  @Test
  void aLabelerRefitsTheSettingsOnHalfTheRows() {
    int[] half = IntStream.range(0, 150).toArray();
    List<String> trees = new ArrayList<>();
    Labeler refitting =
        (tree, context) -> {
          trees.add(context.refit(half).tree().toString());
          return Selection.of(tree.leaves());
        };
    PipelineBuilder builder = Debacl.builder().k(10).transform("standardize").gamma(15);
    String expected = builder.build().fit(DATA.select(half)).tree().toString();

    builder.labeler(refitting).build().fit(DATA).clustering();

    assertThat(trees).containsExactly(expected);
  }

  @Test
  void aPrunerThatRefitsDoesNotRunItself() {
    List<Settings> seen = new ArrayList<>();
    Pruner refitting =
        (tree, context) -> {
          seen.add(context.refit(0, 1, 2, 2).settings());
          return node -> true;
        };

    Debacl.builder().k(10).pruner(refitting).build().fit(DATA);

    assertThat(seen)
        .singleElement()
        .satisfies(
            settings -> assertThat(settings.toString()).contains("--k 4", "--pruner significance"));
  }

  @Test
  void aReadyContextRecordsWarningsAndChoices() {
    ReadyContext ready = ReadyContext.of(DATA);

    Components.installed()
        .create(Labeler.class, "first-k:k=999")
        .select(ready.tree(), ready.context());
    Components.installed()
        .create(OrderingFunction.class, "kde")
        .fit(ready.context().neighbors(), ready.context());

    assertThat(ready.warnings()).singleElement().asString().contains("999 clusters");
    assertThat(ready.resolved()).containsOnlyKeys("bandwidth");
  }

  @Test
  void theContractCatchesAComponentThatGoesByRowNumbers() {
    OrderingFunctionProvider byNumber =
        new OrderingFunctionProvider() {
          @Override
          public Declaration declaration() {
            return Declaration.of("by-number", "Reads row numbers.");
          }

          @Override
          public OrderingFunction create(Arguments arguments) {
            return (neighbors, context) ->
                around -> {
                  double[] sum = {0};
                  around.forEachNearest((row, distance, copies) -> sum[0] += row);
                  return sum[0];
                };
          }
        };

    assertThat(
            ComponentContract.of(byNumber)
                .tests()
                .filter(
                    test ->
                        catchThrowable(test.getExecutable()::execute) instanceof AssertionError))
        .extracting(DynamicTest::getDisplayName)
        .contains("ordering by-number ignores the order of rows");
  }
}
