package org.debacl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.debacl.api.model.Clustering;
import org.debacl.api.model.Model;
import org.debacl.api.tree.Node;
import org.debacl.testing.Naive;
import org.debacl.testkit.AwkwardData;
import org.junit.jupiter.api.Test;

/** The background classifiers against literal readings of their definitions. */
class BackgroundTest {
  private double[][] points;
  private double[][] distances;
  private int[] foreground;
  private int k;

  private Model draw(long seed, PipelineBuilder builder) {
    Random random = new Random(seed);
    points = AwkwardData.any(random, 150);
    distances = Naive.distances(points);
    k = AwkwardData.anyK(random, points.length);
    Model model =
        builder
            .k(k)
            .gamma(Math.min(points.length / 4, 1 + random.nextInt(12)))
            .labeler("all-mode")
            .background("none")
            .build()
            .fit(points);
    foreground = model.clustering().labels();
    return model;
  }

  private IntStream rows() {
    return IntStream.range(0, points.length);
  }

  @Property(tries = 100, seed = "11")
  void climb(@ForAll long seed, @ForAll boolean mutual) {
    Model model = draw(seed, Debacl.builder().graph(mutual ? "mutual-knn" : "knn"));
    double[] radii = Naive.radii(distances, k);
    int[] expected = foreground.clone();
    for (double radius :
        model.clustering().clusterCount() == 0
            ? new double[0]
            : Arrays.stream(radii).distinct().sorted().toArray()) {
      int[] before = expected.clone();
      for (int row :
          rows().filter(other -> radii[other] == radius && before[other] < 0).toArray()) {
        Comparator<Integer> preferred =
            Comparator.<Integer, Boolean>comparing(
                    other ->
                        distances[row][other]
                            > (mutual
                                ? Math.min(radius, radii[other])
                                : Math.max(radius, radii[other])))
                .thenComparing(other -> distances[row][other])
                .thenComparing(other -> radii[other])
                .thenComparing(other -> before[other]);
        expected[row] =
            before[rows().filter(other -> before[other] >= 0).boxed().min(preferred).orElseThrow()];
      }
    }
    assertThat(model.withBackground("climb").clustering().labels()).isEqualTo(expected);
  }

  @Property(tries = 100, seed = "12")
  void vote(@ForAll long seed) {
    Model model = draw(seed, Debacl.builder());
    int[] expected =
        rows().map(row -> foreground[row] >= 0 ? foreground[row] : winner(row)).toArray();
    assertThat(model.withBackground("knn").clustering().labels()).isEqualTo(expected);
  }

  private int winner(int row) {
    double reach =
        rows()
            .filter(other -> foreground[other] >= 0)
            .mapToDouble(other -> distances[row][other])
            .sorted()
            .limit(k)
            .max()
            .orElse(0);
    List<Integer> voters =
        rows()
            .filter(other -> foreground[other] >= 0 && distances[row][other] <= reach)
            .boxed()
            .toList();
    return voters.stream()
        .min(
            Comparator.<Integer, Long>comparing(
                    voter ->
                        -voters.stream()
                            .filter(other -> foreground[other] == foreground[voter])
                            .count())
                .thenComparing(voter -> distances[row][voter])
                .thenComparing(voter -> foreground[voter]))
        .map(voter -> foreground[voter])
        .orElse(-1);
  }

  @Property(tries = 40, seed = "13")
  void centersAreMeansOrWithoutCoordinatesMedoids(@ForAll long seed) {
    points = AwkwardData.BLOBS.draw(new Random(seed), 120, 2);
    distances = Naive.distances(points);
    PipelineBuilder builder =
        Debacl.builder().k(5).gamma(5).labeler("all-mode").background("centers");
    Clustering byMeans = builder.build().fit(points).clustering();
    Clustering byMedoids = builder.metric("precomputed").build().fit(distances).clustering();
    for (int row : rows().filter(other -> !byMeans.isForeground(other)).toArray()) {
      assertThat(Naive.euclidean(points[row], mean(byMeans.nodes().get(byMeans.cluster(row)))))
          .isEqualTo(
              byMeans.nodes().stream()
                  .mapToDouble(node -> Naive.euclidean(points[row], mean(node)))
                  .min()
                  .orElseThrow());
      assertThat(distances[row][medoid(byMedoids.nodes().get(byMedoids.cluster(row)))])
          .isEqualTo(
              byMedoids.nodes().stream()
                  .mapToDouble(node -> distances[row][medoid(node)])
                  .min()
                  .orElseThrow());
    }
  }

  private double[] mean(Node node) {
    return IntStream.range(0, 2)
        .mapToDouble(
            axis ->
                Arrays.stream(node.members())
                    .mapToDouble(row -> points[row][axis])
                    .average()
                    .orElseThrow())
        .toArray();
  }

  private int medoid(Node node) {
    return Arrays.stream(node.members())
        .boxed()
        .min(
            Comparator.comparing(
                row ->
                    Arrays.stream(node.members())
                        .mapToDouble(other -> distances[row][other])
                        .sum()))
        .orElseThrow();
  }

  @Test
  void tiedMedoidsAllCountWhateverTheRowOrder() {
    for (double[] line :
        List.of(
            new double[] {0, 2, 5.8, 10, 12},
            new double[] {2, 0, 5.8, 10, 12},
            new double[] {0, 2, 5.8, 12, 10})) {
      double[][] matrix =
          Naive.distances(
              Arrays.stream(line).mapToObj(x -> new double[] {x}).toArray(double[][]::new));
      Clustering clustering =
          Debacl.builder()
              .k(2)
              .metric("precomputed")
              .graph("mutual-knn")
              .gamma(2)
              .background("centers")
              .build()
              .fit(matrix)
              .clustering();
      assertThat(clustering.labels()).containsExactly(0, 0, 0, 1, 1);
    }
  }
}
