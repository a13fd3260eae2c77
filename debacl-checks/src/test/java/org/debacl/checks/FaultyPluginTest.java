package org.debacl.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.debacl.Components;
import org.debacl.Debacl;
import org.debacl.api.DebaclException;
import org.debacl.api.PluginException;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.debacl.io.DataReader;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is wrong with a plugin, the error names it. */
class FaultyPluginTest {
  private static final Path DATA = Build.ROOT.resolve("examples/gaussians.csv");
  private static final String LEAVES = "(t, c) -> Selection.of(t.leaves())";
  private static final Fault THROWING = new Fault(Kind.PRUNER, "throws", "(t, c) -> n -> fail()");
  private static final Fault NONSENSE =
      new Fault(Kind.LABELER, "nested", "(t, c) -> Selection.of(t.nodes())");

  @TempDir static Path misbehaving;
  @TempDir Path plugins;

  static List<Fault> faults() {
    return List.of(
        THROWING,
        NONSENSE,
        new Fault(Kind.TRANSFORM, "throws", "(d, c) -> rows -> fail()"),
        new Fault(Kind.TRANSFORM, "drops-rows", "(d, c) -> rows -> Points.of(new double[40][1])"),
        new Fault(Kind.METRIC, "throws", "Metric.of(double[].class, (a, b) -> fail())"),
        new Fault(Kind.METRIC, "negative", "Metric.of(double[].class, (a, b) -> -1)"),
        new Fault(
            Kind.METRIC, "nan", "Metric.withTriangleInequality(double[].class, (a, b) -> 0.0 / 0)"),
        new Fault(Kind.GRAPH, "null", "(n, c) -> null"),
        new Fault(Kind.GRAPH, "filter-throws", "(n, c) -> n.knnGraph((a, b, d) -> fail())"),
        new Fault(Kind.GRAPH, "too-small", "(n, c) -> Graph.ofAdjacency(new int[3][0])"),
        new Fault(Kind.ORDERING, "throws", "(n, c) -> around -> fail()"),
        new Fault(Kind.ORDERING, "nan", "(n, c) -> around -> Double.NaN"),
        new Fault(Kind.ORDERING, "no-level-map", "(n, c) -> Ordering.of(null, around -> 1)"),
        new Fault(
            Kind.ORDERING, "negative", "(n, c) -> Ordering.of(LevelMap.density(), around -> -1)"),
        new Fault(Kind.ESTIMATOR, "too-small", "(h, c) -> new Skeleton(new int[3])"),
        new Fault(
            Kind.ESTIMATOR,
            "stray-edge",
            "(h, c) -> { var s = new Skeleton(new int[h.length]); s.join(0, 7, 0); return s; }"),
        new Fault(Kind.GRID, "nan", "(h, m) -> new double[] {Double.NaN}"),
        new Fault(Kind.PRUNER, "null", "(t, c) -> null"),
        new Fault(Kind.PRUNER, "create-throws", "fail()"),
        new Fault(Kind.PRUNER, "create-null", "null"),
        new Fault(Kind.PRUNER, "checked-exception", "(t, c) -> sneak()"),
        new Fault(
            Kind.LABELER, "other-tree", "(t, c) -> Selection.of(t.subtree(t.node(1)).leaves())"),
        new Fault(Kind.BACKGROUND, "too-few", "(l, t, c) -> new int[1]"),
        new Fault(Kind.BACKGROUND, "relabels", "(l, t, c) -> new int[l.length]"),
        new Fault(
            Kind.BACKGROUND,
            "invents",
            "(l, t, c) -> Arrays.stream(l).map(x -> x < 0 ? 99 : x).toArray()"));
  }

  /** Flaws that one of the API's own checks of data or settings trips over. */
  static List<Fault> misuses() {
    return List.of(
        new Fault(
            Kind.GRAPH,
            "stray-edge",
            "(n, c) -> Graph.ofEdges(n.data().rowCount(), new int[] {0}, new int[] {-5})"),
        new Fault(Kind.LABELER, "no-such-node", "(t, c) -> Selection.of(List.of(t.node(9999)))"));
  }

  @BeforeAll
  static void buildTheJar() throws IOException {
    Fault.pack(Stream.concat(faults().stream(), misuses().stream()).toList(), misbehaving);
  }

  @ParameterizedTest
  @MethodSource("faults")
  void componentThatThrowsOrReturnsNonsense(Fault fault) {
    assertThatThrownBy(() -> cluster(misbehaving, fault))
        .isInstanceOf(PluginException.class)
        .hasMessageContainingAll("'" + fault.name() + "'", fault.className());
  }

  @ParameterizedTest
  @MethodSource("misuses")
  void componentThatMisusesTheApi(Fault fault) {
    assertThatThrownBy(() -> cluster(misbehaving, fault))
        .isInstanceOf(DebaclException.class)
        .hasMessageContaining(fault.className());
  }

  @Test
  void throwingAndNonsenseThroughTheCommand() throws Exception {
    assertCommandFails(misbehaving, THROWING, THROWING.className(), "on purpose");
    assertCommandFails(misbehaving, NONSENSE, NONSENSE.className(), "ancestor");
  }

  @Test
  void twoProvidersOfOneName() throws Exception {
    Fault rival = new Fault(Kind.LABELER, "largest-leaves", LEAVES);
    Fault.pack(List.of(rival), plugins);
    Jars.examplePlugin(plugins);

    assertBothFail(rival, rival.className(), "com.example.plugin.LargestLeaves");
  }

  @Test
  void providerThatTakesTheAliasOfABuiltIn() throws Exception {
    Fault rival = new Fault(Kind.LABELER, "leaf", LEAVES);
    Fault.pack(List.of(rival), plugins);

    assertBothFail(rival, rival.className(), "AllMode");
  }

  @ParameterizedTest
  @ValueSource(strings = {"static { fail(); }", "{ fail(); }", "private Labeler_mine() {}"})
  void providerThatCannotBeCreated(String member) throws Exception {
    Fault fault = new Fault(Kind.LABELER, "mine", LEAVES, member);
    Fault.pack(List.of(fault), plugins);

    assertBothFail(fault, fault.className());
  }

  @Test
  void jarThatIsCutOff() throws Exception {
    Fault fault = new Fault(Kind.LABELER, "mine", LEAVES);
    Path jar = Fault.pack(List.of(fault), plugins);
    Files.write(jar, Arrays.copyOf(Files.readAllBytes(jar), 500));

    assertBothFail(fault, "faulty.jar");
  }

  /** The ways in which one class in a jar can be unusable. */
  enum Damage {
    MISSING,
    GARBLED,
    FOR_A_LATER_JAVA,
    LACKS_A_LIBRARY
  }

  @ParameterizedTest
  @EnumSource(Damage.class)
  void jarWithAnUnusableClass(Damage damage) throws Exception {
    Fault fault =
        new Fault(Kind.LABELER, "mine", LEAVES, "static class Library {} { new Library(); }");
    try (FileSystem jar = FileSystems.newFileSystem(Fault.pack(List.of(fault), plugins))) {
      String stem = fault.className().replace('.', '/');
      Path provider = jar.getPath(stem + ".class");
      byte[] bytes = Files.readAllBytes(provider);
      switch (damage) {
        case MISSING -> Files.delete(provider);
        case GARBLED -> Files.write(provider, Arrays.copyOf(bytes, 40));
        case FOR_A_LATER_JAVA -> Files.write(provider, withMajorVersion(bytes, 120));
        case LACKS_A_LIBRARY -> Files.delete(jar.getPath(stem + "$Library.class"));
      }
    }

    assertBothFail(fault, fault.simpleName());
  }

  private static byte[] withMajorVersion(byte[] classFile, int version) {
    return ByteBuffer.wrap(classFile).putShort(6, (short) version).array();
  }

  private void assertBothFail(Fault fault, String... mentions) throws Exception {
    assertThatThrownBy(() -> cluster(plugins, fault))
        .isInstanceOf(PluginException.class)
        .hasMessageContainingAll(mentions);
    assertCommandFails(plugins, fault, mentions);
  }

  private static void assertCommandFails(Path directory, Fault fault, String... mentions)
      throws Exception {
    Run run =
        Run.debacl("cluster", DATA, "--plugins", directory, "--" + fault.kind(), fault.name());

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(mentions).doesNotContain("\tat ", "unexpected failure");
  }

  private static void cluster(Path directory, Fault fault) {
    Debacl.builder()
        .components(Components.installed().withPlugins(directory))
        .settings(Settings.automatic().with(fault.kind(), fault.name()))
        .build()
        .fit(DataReader.automatic().read(DATA).data())
        .clustering();
  }
}
