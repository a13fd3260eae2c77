package org.debacl.core.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.debacl.Debacl;
import org.debacl.api.data.Points;
import org.debacl.api.lookup.Variables;
import org.debacl.api.model.ClusterProfile;
import org.debacl.api.model.Clustering;
import org.debacl.api.model.LabelComparison;
import org.debacl.api.model.Model;
import org.debacl.api.model.Variable;
import org.debacl.testkit.AwkwardData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ProfileTest {
  static IntStream seeds() {
    return IntStream.range(0, 40);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void profilesAndComparisonsFollowTheirDefinitionsOnCopiesOfRows(int seed) {
    Random random = new Random(seed);
    double[][] points = AwkwardData.any(random, 60);
    int count = points.length;
    double[] weights = random.ints(count, 1, seed % 2 + 2).asDoubleStream().toArray();
    Model model =
        Debacl.builder()
            .k(AwkwardData.anyK(random, count))
            .gamma(2)
            .background(seed % 3 == 0 ? "none" : "climb")
            .build()
            .fit(Points.of(points).withWeights(weights));
    Variable gapped =
        Variable.ofNumbers(
            "gapped",
            random
                .ints(count, 0, 5)
                .mapToDouble(value -> value == 0 ? Double.NaN : value)
                .toArray());
    Variable labels =
        Variable.ofLabels(
            "kind",
            IntStream.range(0, count)
                .mapToObj(
                    row -> List.of("a", "b", "c", "d", "").get(random.nextInt(row == 0 ? 4 : 5)))
                .toList());
    int[] copies =
        IntStream.range(0, count)
            .flatMap(row -> IntStream.generate(() -> row).limit((long) weights[row]))
            .toArray();
    List<Variable> all = Variables.with(model.data(), List.of(gapped, labels));
    for (ClusterProfile profile : model.profiles(List.of(gapped, labels))) {
      assertThat(profile.traits().stream().map(trait -> -Math.abs(trait.separation())).toList())
          .isSorted();
      assertThat(profile.traits()).extracting(ClusterProfile.Trait::variable).contains("x1");
      for (ClusterProfile.Trait trait : profile.traits()) {
        IntPredicate isOwn = row -> model.clustering().cluster(row) == profile.cluster();
        Variable variable = Variables.find(trait.variable(), all, "");
        check(
            trait,
            values(variable, trait, IntStream.of(copies).filter(isOwn)),
            values(variable, trait, IntStream.of(copies).filter(isOwn.negate())));
      }
    }
    int[] labeled = IntStream.of(copies).filter(row -> !labels.text(row).isEmpty()).toArray();
    assertThat(model.compare(labels).adjustedRandIndex())
        .isCloseTo(byPairs(labeled, model.clustering(), labels), within(1e-9));
  }

  private static double[] values(Variable variable, ClusterProfile.Trait trait, IntStream rows) {
    return rows.filter(row -> !variable.text(row).isEmpty())
        .mapToDouble(
            row ->
                trait
                    .label()
                    .map(label -> label.equals(variable.text(row)) ? 1.0 : 0.0)
                    .orElse(variable.number(row)))
        .sorted()
        .toArray();
  }

  private static void check(ClusterProfile.Trait trait, double[] own, double[] rest) {
    ToDoubleFunction<double[]> summary =
        values ->
            values.length == 0
                ? Double.NaN
                : trait.label().isPresent()
                    ? DoubleStream.of(values).sum() / values.length
                    : (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
    assertThat(new double[] {trait.inCluster() + 0.0, trait.inRest() + 0.0})
        .containsExactly(summary.applyAsDouble(own) + 0.0, summary.applyAsDouble(rest) + 0.0);
    double delta =
        DoubleStream.of(own)
            .flatMap(a -> DoubleStream.of(rest).map(b -> Math.signum(a - b)))
            .average()
            .orElse(0);
    assertThat(trait.separation()).isCloseTo(delta, within(1e-9));
  }

  private static double byPairs(int[] rows, Clustering clustering, Variable labels) {
    double[][] pairs = new double[2][2];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < i; j++) {
        pairs[clustering.cluster(rows[i]) == clustering.cluster(rows[j]) ? 1 : 0][
            labels.text(rows[i]).equals(labels.text(rows[j])) ? 1 : 0]++;
      }
    }
    double denominator =
        (pairs[0][0] + pairs[0][1]) * (pairs[0][1] + pairs[1][1])
            + (pairs[0][0] + pairs[1][0]) * (pairs[1][0] + pairs[1][1]);
    return pairs[0][1] + pairs[1][0] == 0
        ? 1
        : 2 * (pairs[0][0] * pairs[1][1] - pairs[0][1] * pairs[1][0]) / denominator;
  }

  private static Model twoGroups() {
    return Debacl.builder()
        .k(3)
        .gamma(3)
        .build()
        .fit(new double[][] {{0}, {1}, {1.5}, {3}, {50}, {51}, {53}});
  }

  @Test
  void theScoresAreThoseOfScikitLearn() {
    LabelComparison comparison =
        twoGroups().compare(Variable.ofNumbers("code", new double[] {10, 10, 10, 9, 9, 9, 100}));
    assertThat(comparison.labels()).containsExactly("9", "10", "100");
    assertThat(comparison.count(1, 0)).isEqualTo(2);
    assertThat(comparison.adjustedRandIndex()).isCloseTo(0.2898550725, within(1e-9));
    assertThat(comparison.normalizedMutualInformation()).isCloseTo(0.4861644523, within(1e-9));
  }

  @Test
  void centralRowsGoByName() {
    Variable names = Variable.ofNames("name", List.of("a", "b", "c", "d", "e", "f", "g"));
    assertThat(twoGroups().profiles(List.of(names)).get(1).centralNames())
        .containsExactly("f", "e", "g");
  }

  @Test
  void refusesVariablesThatDoNotSuitTheRows() {
    assertThatThrownBy(() -> twoGroups().profiles(List.of(Variable.ofLabels("kind", List.of("a")))))
        .hasMessageContaining("'kind' has 1 values for 7 rows");
    assertThatThrownBy(
            () -> twoGroups().compare(Variable.ofLabels("kind", Collections.nCopies(7, ""))))
        .hasMessageContaining("'kind' has no value in any row");
  }
}
