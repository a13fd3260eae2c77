package org.debacl.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.debacl.Components;
import org.debacl.api.InvalidDataException;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Parameter;
import org.debacl.api.settings.Settings;
import org.debacl.api.spi.ComponentProvider;
import org.debacl.api.spi.Metric;
import org.debacl.core.registry.Service;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.Executable;

/**
 * What must hold for a component of any kind, as JUnit tests. Immutable.
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicTest> contract() {
 *   return ComponentContract.of(new LateSplits()).withArguments("mass=0.3").tests();
 * }
 * }</pre>
 *
 * <p>The component runs in a pipeline on ordinary and {@link AwkwardData awkward} data. Its result
 * must not depend on threads or on the order of rows, and must come back from the printed settings,
 * from a saved model and from prediction. Whole weights must count as copies. A metric must also be
 * symmetric, and keep its promises about limits and the triangle inequality.
 */
public final class ComponentContract {
  private final Components components;
  private final Kind kind;
  private final ComponentSpec spec;
  private final Settings base;
  private final Function<double[][], Dataset> toData;

  private ComponentContract(
      Components components,
      Kind kind,
      ComponentSpec spec,
      Settings base,
      Function<double[][], Dataset> toData) {
    this.components = components;
    this.kind = kind;
    this.spec = spec;
    this.base = base;
    this.toData = toData;
  }

  /** Returns the contract of a provider's component, which need not be registered. */
  public static ComponentContract of(ComponentProvider<?> provider) {
    Components components = Components.installed().with(provider);
    Kind kind =
        Stream.of(Kind.values())
            .filter(any -> Service.of(any).provider().isInstance(provider))
            .findFirst()
            .orElseThrow();
    return new ComponentContract(
        components,
        kind,
        ComponentSpec.of(provider.declaration().name()),
        Settings.automatic(),
        Points::of);
  }

  /** Returns the contract of an installed component, which also tests that it is registered. */
  public static ComponentContract of(Kind kind, String spec) {
    return new ComponentContract(
        Components.installed(), kind, ComponentSpec.parse(spec), Settings.automatic(), Points::of);
  }

  /**
   * Returns a copy with arguments, such as {@code "mass=0.3,strict=true"}. Required ones need it.
   */
  public ComponentContract withArguments(String arguments) {
    return new ComponentContract(
        components, kind, ComponentSpec.parse(spec.name() + ":" + arguments), base, toData);
  }

  /** Returns a copy that takes the other steps from these settings. */
  public ComponentContract withSettings(Settings settings) {
    return new ComponentContract(components, kind, spec, settings, toData);
  }

  /**
   * Returns a copy for a component that needs other rows than points, such as curves or text. The
   * function makes a row of each point, whose two coordinates lie between 0 and 60. Attributes that
   * the arguments name are added to what it returns.
   */
  public ComponentContract withData(Function<double[][], Dataset> rowsOfPoints) {
    return new ComponentContract(components, kind, spec, base, rowsOfPoints);
  }

  /** Returns the tests, for a method that is annotated with {@code @TestFactory}. */
  public Stream<DynamicTest> tests() {
    Random random = new Random(spec.name().hashCode());
    double[][] plain = AwkwardData.BLOBS.draw(random, 240, 2);
    Map<String, Executable> tests = new LinkedHashMap<>();
    tests.put("is declared in sentences, and takes its arguments", this::checkDeclaration);
    Map<String, double[][]> samples = new LinkedHashMap<>();
    samples.put("ordinary rows", plain);
    samples.put("rounded rows", AwkwardData.LATTICE.draw(random, 240, 2));
    samples.put("few distinct rows", AwkwardData.FEW_VALUES.draw(random, 90, 2));
    samples.put("one row", new double[][] {{1, 2}});
    samples.put("two rows", new double[][] {{1, 2}, {3, 4}});
    samples.put("equal rows", new double[40][2]);
    samples.forEach(
        (name, points) ->
            tests.put("repeats its result on " + name, () -> checkRepeatable(points)));
    tests.put("ignores the order of rows", () -> checks().ignoresRowOrder(plain, new Random(1)));
    tests.put(
        "counts whole weights as copies",
        () -> checks().countsWeightsAsCopies(plain, new Random(2)));
    if (kind == Kind.METRIC) {
      tests.put(
          "is a distance",
          () ->
              MetricChecks.check(
                  components.create(Metric.class, spec.toString()),
                  data(Arrays.copyOf(plain, 30))));
    }
    return tests.entrySet().stream()
        .map(
            test ->
                DynamicTest.dynamicTest(
                    kind + " " + spec.name() + " " + test.getKey(), test.getValue()));
  }

  private void checkDeclaration() {
    Declaration declaration = components.declaration(kind, spec.name());
    assertThat(declaration.description()).endsWith(".");
    assertThat(declaration.parameters())
        .allSatisfy(parameter -> assertThat(parameter.description()).endsWith("."));
    declaration.bind(spec);
  }

  /** A component may refuse the smallest data, if it does so with the errors meant for that. */
  private void checkRepeatable(double[][] points) {
    try {
      checks().repeatsItsResult(points);
    } catch (InvalidDataException | InvalidSettingException refusal) {
      Assumptions.assumeTrue(points.length > 40, "Refused: " + refusal.getMessage());
      throw refusal;
    }
  }

  private PipelineChecks checks() {
    Settings settings =
        Settings.automatic()
            .with(Kind.PRUNER, "size-merge:gamma=4")
            .overriddenBy(base)
            .with(kind, List.of(spec));
    return new PipelineChecks(components, settings, this::data);
  }

  private Dataset data(double[][] points) {
    // Off the origin, so that every row has a direction, and within the range of latitudes.
    Dataset data =
        toData.apply(
            Stream.of(points)
                .map(row -> new double[] {row[0] + 30, row[1] + 20})
                .toArray(double[][]::new));
    for (Parameter<?> parameter : components.declaration(kind, spec.name()).parameters()) {
      String name =
          spec.arguments().getOrDefault(parameter.name(), parameter.defaultText().orElse(null));
      if (parameter.type() == Parameter.Type.COLUMN && name != null) {
        data =
            data.withAttribute(
                name, Stream.of(points).mapToDouble(row -> 1 + Math.sin(row[0])).toArray());
      }
    }
    return data;
  }
}
