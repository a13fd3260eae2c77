package org.debacl.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debacl.Components;
import org.debacl.Debacl;
import org.debacl.PipelineBuilder;
import org.debacl.api.data.Points;
import org.debacl.api.model.Model;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Kind;
import org.debacl.io.DataFile;
import org.debacl.io.DataReader;
import org.debacl.io.json.ModelFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;

/** The example's components do what they say, on rows few enough to work out by eye. */
class ExamplePluginTest {
  private static final double[][] LINE = line(0, 1, 2, 3, 4, 20, 21, 22, 25, 100);

  @TempDir static Path plugins;
  private static Components components;

  @BeforeAll
  static void buildTheJar() throws IOException {
    Jars.examplePlugin(plugins);
    components = Components.installed().withPlugins(plugins);
  }

  @Test
  void continuousKnnCutsOffRowsFarFromADenseNeighbor() {
    assertThat(builder().graph("continuous-knn").build().fit(LINE).tree().roots())
        .extracting(root -> root.size())
        .containsExactly(5L, 3L, 1L, 1L);
  }

  @Test
  void ballCountCountsCopiesAndRecordsTheRadiusItChose() {
    Model model = builder().k(3).ordering("ball-count").build().fit(line(0, 0, 1, 5, 7));

    assertThat(IntStream.range(0, 5).mapToDouble(model.tree()::height))
        .containsExactly(3.0, 3.0, 3.0, 1.0, 1.0);
    assertThat(model.settings().get(Kind.ORDERING))
        .containsExactly(ComponentSpec.parse("ball-count:radius=1"));
  }

  @Test
  void massSpanDropsLowPeaks() {
    Model model = builder().graph("continuous-knn").build().fit(LINE);

    assertThat(model.withPruner("mass-span:least=0.15").tree().roots()).hasSize(3);
    assertThat(model.withPruner("mass-span:least=0.5").tree().roots()).hasSize(2);
  }

  @Test
  void largestLeavesPicksBySizeAndWarnsOfTooFew() {
    Model model = builder().graph("continuous-knn").background("none").build().fit(LINE);
    Model tooMany = model.withLabeler("largest-leaves:count=5");

    assertThat(model.withLabeler("largest-leaves").clustering().labels())
        .containsExactly(0, 0, 0, 0, 0, 1, 1, 1, -1, -1);
    assertThat(tooMany.clustering().clusterCount()).isEqualTo(4);
    assertThat(tooMany.warnings()).anyMatch(warning -> warning.contains("fewer than 5 leaves"));
  }

  @Test
  void nearbyLeavesOutliersAlone() {
    Model model = builder().graph("continuous-knn").labeler("largest-leaves").build().fit(LINE);

    assertThat(model.withBackground("nearby:reach=3").clustering().labels()).endsWith(1, 1, -1);
    assertThat(model.withBackground("nearby:reach=2").clustering().labels()).endsWith(1, -1, -1);
  }

  @Test
  void nearbyJudgesNewRowsByTheSameRule() {
    Model model =
        builder()
            .graph("continuous-knn")
            .labeler("largest-leaves")
            .background("nearby")
            .build()
            .fit(LINE);
    Path saved = plugins.resolve("model.json");
    ModelFile.write(model, saved);

    // The nearest row to 23.6 has no cluster, but the foreground is in reach.
    assertThat(model.predict(line(5.5, 23.6, -400)).labels()).containsExactly(0, 1, -1);
    assertThat(ModelFile.read(saved, builder().build()).predict(line(5.5, 23.6, -400)).labels())
        .containsExactly(0, 1, -1);
  }

  @Test
  void editDistanceClustersATextColumn() throws IOException, InterruptedException {
    Path words =
        Files.writeString(
            plugins.resolve("words.csv"),
            "id,word\n1,colour\n2,color\n3,colours\n4,grey\n5,gray\n6,greys\n7,colors\n");
    Path more = Files.writeString(plugins.resolve("more.csv"), "word\ngrays\ndolor\n");
    Path model = plugins.resolve("words.json");

    Run fit =
        Run.debacl(
            "cluster",
            words,
            "--plugins",
            plugins,
            "--text",
            "word",
            "--metric",
            "edit-distance",
            "--k",
            "3",
            "--gamma",
            "3",
            "--save",
            model);
    Run predict = Run.debacl("predict", model, more, "--plugins", plugins);

    assertThat(fit.lines())
        .extracting(line -> line.split(",")[1])
        .containsExactly("cluster", "0", "0", "0", "1", "1", "1", "0");
    assertThat(predict.lines())
        .extracting(line -> line.split(",")[1])
        .containsExactly("cluster", "1", "0");
  }

  /** Runs the tests that come with the example. */
  @TestFactory
  Stream<DynamicTest> itsOwnContractTests(@TempDir Path classes) throws Exception {
    Path example = Build.ROOT.resolve("examples/plugin/src");
    List<String> javac =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-d",
                classes.toString(),
                "-cp",
                System.getProperty("java.class.path")));
    try (Stream<Path> files = Files.walk(example)) {
      files
          .map(Path::toString)
          .filter(name -> name.endsWith(".java") && !name.endsWith("module-info.java"))
          .forEach(javac::add);
    }
    Jars.run("javac", javac);
    Class<?> tests =
        new URLClassLoader(new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())
            .loadClass("com.example.plugin.ContractTest");
    return AnnotationSupport.findAnnotatedMethods(
            tests, TestFactory.class, HierarchyTraversalMode.TOP_DOWN)
        .stream()
        .flatMap(
            factory ->
                (Stream<?>)
                    ReflectionSupport.invokeMethod(factory, ReflectionSupport.newInstance(tests)))
        .map(DynamicTest.class::cast);
  }

  @Test
  void libsvmIsReadWithItsZerosAndWithoutItsLabel() {
    DataReader reader = DataReader.automatic().withComponents(components);
    DataFile file =
        reader.read(
            new ByteArrayInputStream("+1 1:0.5 3:2\n-1 2:4\n".getBytes(StandardCharsets.UTF_8)),
            "data");
    assertThat(((Points) file.data()).values()).containsExactly(0.5, 0, 2, 0, 4, 0);
    assertThat(file.notices()).singleElement().asString().contains("a class label: label");
  }

  private static PipelineBuilder builder() {
    return Debacl.builder().components(components).k(2).gamma(1);
  }

  private static double[][] line(double... values) {
    return Arrays.stream(values).mapToObj(value -> new double[] {value}).toArray(double[][]::new);
  }
}
