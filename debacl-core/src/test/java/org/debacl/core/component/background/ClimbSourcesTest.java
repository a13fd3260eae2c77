package org.debacl.core.component.background;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.debacl.Debacl;
import org.debacl.PipelineBuilder;
import org.debacl.api.data.Points;
import org.debacl.api.model.Model;
import org.debacl.core.model.FittedModel;
import org.debacl.testkit.AwkwardData;

class ClimbSourcesTest {
  private static final List<String> CUTS =
      List.of(
          "all-mode",
          "first-k:k=2",
          "upper-set:threshold=0.3",
          "upper-set:threshold=0.8",
          "excess-of-mass",
          "k-level:k=3");

  @Property(tries = 200, seed = "1")
  void giveWhatClimbGivesUnderAnyCut(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] points = AwkwardData.any(random, 150);
    Points data =
        Points.of(points)
            .withAttribute("score", random.ints(points.length, 0, 9).asDoubleStream().toArray());
    PipelineBuilder builder = Debacl.builder().k(AwkwardData.anyK(random, points.length));
    switch (random.nextInt(6)) {
      case 0 -> builder.estimator("multiscale");
      case 1 -> builder.graph("mutual-knn");
      case 2 -> builder.ordering("column:name=score");
      case 3 -> builder.grid("mass:levels=6");
      case 4 -> builder.graph("epsilon");
      default -> builder.graph("knn");
    }
    Model model = builder.gamma(3).labeler("upper-set:threshold=0.5").build().fit(data);
    Optional<ClimbSources> saved = FittedModel.stateOf(model).climb();
    Assume.that(saved.isPresent());

    for (String labeler : CUTS) {
      Model cut =
          model.withPruner("size-merge:gamma=" + (1 + random.nextInt(12))).withLabeler(labeler);
      if (cut.clustering().clusterCount() > 0) {
        assertThat(
                saved
                    .get()
                    .classify(cut.withBackground("none").clustering().labels(), cut.tree())
                    .orElseThrow())
            .as(labeler)
            .isEqualTo(cut.clustering().labels());
      }
    }
  }
}
