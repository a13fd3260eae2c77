package org.debacl.checks;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debacl.Components;
import org.debacl.Debacl;
import org.debacl.api.model.Pipeline;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.debacl.api.spi.Labeler;
import org.debacl.api.spi.Selection;
import org.debacl.guice.DebaclModule;
import org.debacl.io.DataReader;
import org.debacl.io.json.ConfigFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every way of giving the same settings leads to the same clusters. */
class WaysInTest {
  private static final Path DATA = Build.ROOT.resolve("examples/gaussians.csv");
  private static final List<Path> API_AND_CORE = List.of(Build.module("api"), Build.module("core"));
  private static final String PLAIN_MAIN = "com.example.plain.Main";
  private static final String PLAIN_MODULE = "com.example.plain/" + PLAIN_MAIN;

  private static final Settings BUILT_IN =
      Settings.automatic().withK(30).with(Kind.PRUNER, "size-merge:gamma=50");
  private static final Settings PLUGGED_IN =
      Settings.automatic()
          .withK(30)
          .with(Kind.GRAPH, "continuous-knn:delta=0.9")
          .with(Kind.ORDERING, "ball-count:radius=0.5")
          .with(Kind.PRUNER, "mass-span:least=0.1")
          .with(Kind.LABELER, "largest-leaves:count=3")
          .with(Kind.BACKGROUND, "nearby:reach=1.5");
  private static final String PLUGGED_IN_JSON =
      """
      {"k": 30,
       "graph": {"continuous-knn": {"delta": 0.9}},
       "ordering": "ball-count:radius=0.5",
       "pruner": ["mass-span:least=0.1"],
       "labeler": {"largest-leaves": {"count": 3}},
       "background": "nearby:reach=1.5"}
      """;

  @TempDir static Path scratch;
  private static Path plugins;
  private static Path pluginJar;
  private static Path plainJar;
  private static Path config;
  private static Components components;
  private static List<String> expected;
  private static Path wideData;
  private static List<String> expectedOfWideData;

  @BeforeAll
  static void buildTheJars() throws IOException {
    plugins = scratch.resolve("my plugins");
    pluginJar = Jars.examplePlugin(plugins);
    plainJar =
        Jars.build(
            Build.ROOT.resolve("debacl-checks/src/test/resources/plain"),
            API_AND_CORE,
            scratch.resolve("plain.jar"));
    config = Files.writeString(scratch.resolve("config.json"), PLUGGED_IN_JSON);
    components = Components.installed().withPlugins(plugins);
    expected = labels(Debacl.builder().components(components).settings(PLUGGED_IN).build());
    assertThat(Set.copyOf(expected)).containsExactlyInAnyOrder("-1", "0", "1", "2");
  }

  /** Only a job of this size is worth the vector kernels. */
  @BeforeAll
  static void writeWideData() throws IOException {
    Random random = new Random(1);
    List<String> lines = new ArrayList<>();
    lines.add(cells(IntStream.range(0, 150).mapToObj(column -> "x" + column)));
    for (int row = 0; row < 5400; row++) {
      int offset = 100 * (row % 3);
      lines.add(cells(random.ints(150, offset, offset + 50).mapToObj(Integer::toString)));
    }
    wideData = Files.write(scratch.resolve("wide.csv"), lines);
    expectedOfWideData = labels(Debacl.builder().settings(BUILT_IN).build(), wideData);
    assertThat(Set.copyOf(expectedOfWideData)).hasSize(3);
  }

  @Test
  void guiceWithJson() {
    Injector injector =
        Guice.createInjector(
            DebaclModule.of(ConfigFile.read(config)),
            binder -> binder.bind(Components.class).toInstance(components));

    assertThat(labels(injector.getInstance(Pipeline.class))).isEqualTo(expected);
  }

  @Test
  void lambdaInTheBuilderOrBoundInGuice() {
    Labeler firstThree =
        (tree, context) ->
            Selection.of(
                tree.leaves().stream()
                    .sorted((a, b) -> Long.compare(b.size(), a.size()))
                    .limit(3)
                    .toList());
    Settings otherLabeler = PLUGGED_IN.with(Kind.LABELER, "first-k:k=1");
    Pipeline built =
        Debacl.builder().components(components).settings(otherLabeler).labeler(firstThree).build();
    Injector injector =
        Guice.createInjector(
            DebaclModule.of(otherLabeler),
            binder -> binder.bind(Components.class).toInstance(components),
            binder -> binder.bind(Labeler.class).toInstance(firstThree));

    assertThat(labels(built)).isEqualTo(expected);
    assertThat(labels(injector.getInstance(Pipeline.class))).isEqualTo(expected);
  }

  @Test
  void commandWithFlags() throws Exception {
    List<String> flags = List.of(PLUGGED_IN.toString().split(" "));
    Run run = Run.debacl("cluster", DATA, "--plugins", plugins, flags);

    assertThat(clusterColumn(run)).isEqualTo(expected);
  }

  @Test
  void commandWithJsonAndThenTheSavedModel() throws Exception {
    Path model = scratch.resolve("model.json");
    Run fit =
        Run.debacl("cluster", DATA, "--plugins", plugins, "--config", config, "--save", model);
    Run predict = Run.debacl("predict", model, DATA, "--plugins", plugins);

    assertThat(clusterColumn(fit)).isEqualTo(expected);
    assertThat(clusterColumn(predict)).isEqualTo(expected);
  }

  @Test
  void commandOnTheModulePath() throws Exception {
    String path = Build.join(Build.runtimePath(), pluginJar);
    Run run =
        Run.java(
            "-p",
            path,
            "-m",
            "org.debacl.cli/org.debacl.cli.Main",
            "cluster",
            DATA,
            "--config",
            config);

    assertThat(clusterColumn(run)).isEqualTo(expected);
  }

  @Test
  void commandListsThePluginsComponents() throws Exception {
    assertThat(String.join("\n", Run.debacl("components", "--plugins", plugins).lines()))
        .contains("continuous-knn", "ball-count", "mass-span", "largest-leaves", "nearby", "reach");
  }

  @Test
  void pluginOnTheClassPath() throws Exception {
    String path = Build.join(API_AND_CORE, plainJar, pluginJar);

    assertThat(Run.java("-cp", path, PLAIN_MAIN, plain(DATA, PLUGGED_IN)).lines())
        .isEqualTo(expected);
  }

  @Test
  void pluginOnTheModulePath() throws Exception {
    String path = Build.join(API_AND_CORE, plainJar, pluginJar);

    assertThat(Run.java("-p", path, "-m", PLAIN_MODULE, plain(DATA, PLUGGED_IN)).lines())
        .isEqualTo(expected);
  }

  @ParameterizedTest(name = "module path: {0}, Vector module: {1}")
  @CsvSource({"false,false", "false,true", "true,false", "true,true"})
  void builderNeedsOnlyApiAndCore(boolean isModular, boolean hasVector) throws Exception {
    String path = Build.join(API_AND_CORE, plainJar);
    Path loaded = Files.createTempFile(scratch, "loaded", ".txt");
    Run run =
        Run.java(
            "-Xlog:class+load:file=\"" + loaded + "\"",
            "-XX:TieredStopAtLevel=4",
            hasVector ? List.of("--add-modules", "jdk.incubator.vector") : List.of(),
            isModular ? List.of("-p", path, "-m", PLAIN_MODULE) : List.of("-cp", path, PLAIN_MAIN),
            plain(wideData, BUILT_IN));

    assertThat(run.lines()).isEqualTo(expectedOfWideData);
    assertThat(Files.readString(loaded).contains("jdk.incubator.vector.")).isEqualTo(hasVector);
    assertThat(run.err().lines()).allMatch(line -> hasVector && line.contains("incubator"));
  }

  @Test
  void consumerExampleRunsOnBothPaths() throws Exception {
    Path project = Build.ROOT.resolve("examples/consumer");
    Path jar = Jars.build(project, Build.runtimePath(), scratch.resolve("consumer.jar"));
    String path = Build.join(Build.runtimePath(), jar);
    String main = "com.example.consumer.Main";
    List<Path> files = List.of(project.resolve("config.json"), DATA, scratch.resolve("saved.json"));

    assertThat(Run.java("-cp", path, main, files).lines())
        .hasSize(4)
        .endsWith("the saved model agrees: true")
        .isEqualTo(Run.java("-p", path, "-m", "com.example.consumer/" + main, files).lines());
  }

  private static List<String> plain(Path data, Settings settings) {
    List<String> arguments = new ArrayList<>();
    arguments.add(data.toString());
    arguments.add(Integer.toString((int) settings.k().orElseThrow()));
    for (Kind kind : Kind.values()) {
      settings.get(kind).forEach(spec -> arguments.addAll(List.of(kind.name(), spec.toString())));
    }
    return arguments;
  }

  private static String cells(Stream<String> cells) {
    return cells.collect(Collectors.joining(","));
  }

  private static List<String> labels(Pipeline pipeline) {
    return labels(pipeline, DATA);
  }

  private static List<String> labels(Pipeline pipeline, Path data) {
    int[] labels = pipeline.fit(DataReader.automatic().read(data).data()).clustering().labels();
    return Arrays.stream(labels).mapToObj(Integer::toString).toList();
  }

  private static List<String> clusterColumn(Run run) {
    return run.lines().stream().skip(1).map(line -> line.split(",")[1]).toList();
  }
}
