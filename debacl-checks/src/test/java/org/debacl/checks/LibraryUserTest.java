package org.debacl.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.debacl.Components;
import org.debacl.Debacl;
import org.debacl.api.DebaclException;
import org.debacl.api.data.Items;
import org.debacl.api.data.Points;
import org.debacl.api.model.Clustering;
import org.debacl.api.model.Model;
import org.debacl.api.model.Pipeline;
import org.debacl.api.spi.Metric;
import org.debacl.api.spi.Neighbors;
import org.debacl.api.spi.Selection;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.io.json.ModelFile;
import org.debacl.testkit.AwkwardData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What people who call the library came for, through its exported classes alone. */
class LibraryUserTest {
  private static final double[][] POINTS = AwkwardData.BLOBS.draw(new Random(1), 400, 2);

  private final AtomicLong measured = new AtomicLong();
  private final Metric counted =
      Metric.of(
          double[].class,
          (a, b) -> {
            measured.incrementAndGet();
            return Math.hypot(a[0] - b[0], a[1] - b[1]);
          });

  @TempDir Path folder;

  private Model reopened(Model model, Pipeline supplier) {
    Path file = folder.resolve("model.json");
    ModelFile.write(model, file);
    return ModelFile.read(file, supplier);
  }

  @Test
  void weightsAreSavedWithTheModel() {
    Points data =
        Points.of(POINTS)
            .withWeights(IntStream.range(0, 400).mapToDouble(row -> row % 4 * 0.7).toArray());
    Model model = Debacl.builder().k(10).gamma(20).build().fit(data);

    Model opened = reopened(model, Debacl.builder().build());

    assertThat(opened.data().weight(3)).isEqualTo(data.weight(3));
    assertThat(opened.tree().toString()).isEqualTo(model.tree().toString());
    assertThat(opened.clustering().labels()).isEqualTo(model.clustering().labels());
    assertThat(opened.tree().totalWeight()).isCloseTo(420, within(1e-6));
  }

  @Test
  void severalValuesOfKShareOneSearch() {
    Neighbors widest = Debacl.builder().k(40).metric(counted).build().neighbors(Points.of(POINTS));
    widest.radius(0);
    Pipeline narrow = Debacl.builder().k(10).gamma(20).build();
    Pipeline alone = Debacl.builder().k(10).gamma(20).metric(counted).build();
    measured.set(0);

    LevelSetTree shared = narrow.fit(widest).tree();

    assertThat(measured.get()).isLessThan(400 * 41);
    assertThat(shared.toString()).isEqualTo(alone.fit(POINTS).tree().toString());
    assertThat(narrow.heights(widest).values())
        .isEqualTo(alone.heights(alone.neighbors(Points.of(POINTS))).values());
    assertThatThrownBy(() -> Debacl.builder().metric("cosine").build().fit(widest))
        .hasMessageContaining("another metric");
  }

  private static int[][] nearest(double[][] points, int count) {
    return Stream.of(points)
        .map(
            point ->
                IntStream.range(0, points.length)
                    .boxed()
                    .sorted(
                        Comparator.comparingDouble(
                            other ->
                                IntStream.range(0, point.length)
                                    .mapToDouble(
                                        axis -> Math.pow(point[axis] - points[other][axis], 2))
                                    .sum()))
                    .skip(1)
                    .limit(count)
                    .mapToInt(Integer::intValue)
                    .toArray())
        .toArray(int[][]::new);
  }

  @Test
  void neighborsFromElsewhereGiveAWholeModel() {
    Pipeline pipeline = Debacl.builder().k(10).gamma(20).metric(counted).build();

    Model model = pipeline.fit(Points.of(POINTS), nearest(POINTS, 12));

    assertThat(measured.get()).isLessThan(400 * 13);
    assertThat(model.clustering().labels()).isEqualTo(pipeline.fit(POINTS).clustering().labels());
    assertThat(model.predict(POINTS).labels()).isEqualTo(model.clustering().labels());
    assertThatThrownBy(() -> pipeline.fit(Points.of(POINTS), nearest(POINTS, 5)))
        .hasMessageContaining("hold 6 rows");
  }

  @Test
  void theEmbeddingTakesNeighborsFromElsewhereToo() {
    double[][] vectors = AwkwardData.BLOBS.draw(new Random(2), 400, 30);
    Pipeline automatic = Debacl.builder().build();

    Model model = automatic.fit(Points.of(vectors), nearest(vectors, 20));

    assertThat(model.layout()).isPresent();
    assertThat(model.clustering().labels()).isEqualTo(automatic.fit(vectors).clustering().labels());
  }

  @Test
  void aSavedModelIsLabeledAnewWithoutMeasuring() {
    Pipeline pipeline = Debacl.builder().k(10).gamma(20).metric(counted).build();
    Model model = pipeline.fit(POINTS);
    Model opened = reopened(model, pipeline);
    measured.set(0);

    int[] labels =
        opened.withPruner("size-merge:gamma=8").withLabeler("first-k:k=5").clustering().labels();

    assertThat(measured.get()).isZero();
    assertThat(labels)
        .isEqualTo(
            model
                .withPruner("size-merge:gamma=8")
                .withLabeler("first-k:k=5")
                .clustering()
                .labels());
  }

  record Town(double east, double north) {}

  @Test
  void aSavedModelOfObjectsIsGivenThemBack() {
    List<Town> towns = Stream.of(POINTS).map(point -> new Town(point[0], point[1])).toList();
    Pipeline pipeline =
        Debacl.builder()
            .k(10)
            .gamma(20)
            .metric(Metric.of(Town.class, (a, b) -> Math.hypot(a.east - b.east, a.north - b.north)))
            .build();
    Model model = pipeline.fit(Items.of(towns));
    Model opened = reopened(model, pipeline);
    Items<Town> newTowns = Items.of(List.of(new Town(0, 0), new Town(3, -2)));
    List<Town> shuffled = new ArrayList<>(towns);
    Collections.reverse(shuffled);

    assertThatThrownBy(() -> opened.predict(newTowns)).hasMessageContaining("withData");
    assertThat(opened.withData(Items.of(towns)).predict(newTowns).labels())
        .isEqualTo(model.predict(newTowns).labels());
    assertThatThrownBy(() -> opened.withData(Items.of(shuffled)))
        .hasMessageContaining("same order");
  }

  @Test
  void foreignArgumentsAreRefusedWithTheFrameworksException() {
    Pipeline pipeline = Debacl.builder().k(10).build();
    LevelSetTree tree = pipeline.fit(POINTS).tree();
    List<ThrowingCallable> calls =
        List.of(
            () -> tree.subtree(pipeline.fit(POINTS).tree().node(0)),
            () -> pipeline.graph(foreign(Neighbors.class)),
            () -> pipeline.heights(foreign(Neighbors.class)),
            () -> pipeline.fit(foreign(Neighbors.class)),
            () -> reopened(foreign(Model.class), pipeline),
            () -> reopened(pipeline.fit(POINTS), foreign(Pipeline.class)),
            () -> Components.installed().create(String.class, "knn"),
            () -> Selection.of(tree.roots()).above(Double.NaN),
            () ->
                pipeline
                    .neighbors(Points.of(POINTS))
                    .among(row -> true)
                    .forEachNearest(0, 0, (row, distance, copies) -> {}));

    assertThat(calls)
        .allSatisfy(call -> assertThatThrownBy(call).isInstanceOf(DebaclException.class));
  }

  private static <T> T foreign(Class<T> type) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> null));
  }

  /**
   * The file holds generated points, and scikit-learn 1.2's core points and labels for each
   * setting.
   */
  @ParameterizedTest
  @CsvSource({"1, 5, 2", "0.5, 3, 4", "1.5, 12, 6", "0.75, 1, 8"})
  void dbscanHasTheCorePointsAndClustersOfScikitLearn(double eps, int minSamples, int column)
      throws IOException {
    double[][] table =
        Files.readAllLines(Build.ROOT.resolve("debacl-checks/src/test/resources/dbscan.csv"))
            .stream()
            .skip(1)
            .map(line -> Stream.of(line.split(",")).mapToDouble(Double::parseDouble).toArray())
            .toArray(double[][]::new);

    Clustering found =
        Debacl.builder()
            .dbscan(eps, minSamples)
            .build()
            .fit(Stream.of(table).map(row -> Arrays.copyOf(row, 2)).toArray(double[][]::new))
            .clustering();

    Set<List<Integer>> pairs = new HashSet<>();
    for (int row = 0; row < table.length; row++) {
      assertThat(found.isForeground(row)).isEqualTo(table[row][column] == 1);
      assertThat(found.cluster(row) < 0).isEqualTo(table[row][column + 1] < 0);
      if (found.isForeground(row)) {
        pairs.add(List.of(found.cluster(row), (int) table[row][column + 1]));
      }
    }
    assertThat(pairs)
        .hasSize(found.clusterCount())
        .extracting(pair -> pair.get(1))
        .doesNotHaveDuplicates();
  }

  @Test
  void theCommandTakesWeightsAndTheFlagsOfOtherTools() throws IOException, InterruptedException {
    Path file =
        Files.writeString(
            folder.resolve("shops.csv"),
            "lat,lon,visits\n52.500,13.4,3\n52.510,13.4,2\n52.522,13.4,0.5\n52.600,13.4,1\n");
    Path bad = Files.writeString(folder.resolve("bad.csv"), "x,w\n1,1\n2,-3\n");

    Run run =
        Run.debacl("cluster", file, "--metric", "haversine", "--eps", "1.5", "--weights", "visits");

    assertThat(run.lines())
        .extracting(line -> line.split(",")[1] + " " + line.split(",")[2])
        .containsExactly("cluster foreground", "0 true", "0 true", "0 false", "-1 false");
    assertThat(run.err()).contains("Settings: --weights visits --k 5");
    assertThat(Run.debacl("cluster", bad, "--weights", "w").err())
        .contains("line 3", "-3", "no weight");
    assertThat(
            Run.debacl(
                    "cluster",
                    Build.ROOT.resolve("examples/crater.csv"),
                    "--min-cluster-size",
                    "100")
                .err())
        .contains("Found 2 clusters");
  }
}
