package org.debacl.functional;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.debacl.Debacl;
import org.debacl.api.Execution;
import org.debacl.api.data.Curve;
import org.debacl.api.data.Curves;
import org.debacl.api.data.Dataset;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.ComponentProvider;
import org.debacl.api.spi.Context;
import org.debacl.api.spi.Geometry;
import org.debacl.api.spi.MetricProvider;
import org.debacl.api.spi.TransformProvider;

/** Runs components, found by name as any user finds them, and records what they report. */
final class Fixture implements Context {
  final List<String> warnings = new ArrayList<>();
  final Map<String, Object> resolved = new HashMap<>();

  @Override
  public Execution execution() {
    return Execution.defaults();
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  @Override
  public <T> void resolve(Parameter<T> parameter, T value) {
    resolved.put(parameter.name(), value);
  }

  Geometry metric(String spec, Dataset training) {
    return create(MetricProvider.class, spec).fit(training, this);
  }

  UnaryOperator<Dataset> transform(String spec, Dataset training) {
    return create(TransformProvider.class, spec).fit(training, this);
  }

  static Dataset transformed(String spec, Dataset data) {
    return new Fixture().transform(spec, data).apply(data);
  }

  static Curve transformed(String spec, Curve curve) {
    return ((Curves) transformed(spec, Curves.of(List.of(curve)))).get(0);
  }

  /** Returns the distance between two rows, as the whole pipeline sees it. */
  static double distance(String metric, Dataset data, int rowA, int rowB) {
    return Debacl.builder().k(2).metric(metric).build().neighbors(data).distance(rowA, rowB);
  }

  static Curves curves(Curve... curves) {
    return Curves.of(
        List.of(curves), IntStream.range(0, curves.length).mapToObj(i -> "c" + i).toList());
  }

  static Curve series(double[] times, double... values) {
    return Curve.of(values, 1).withTimes(times);
  }

  /** Returns smooth waves with noise, a curve a row. */
  static double[][] waves(Random random, int rows, int columns) {
    double[][] waves = new double[rows][columns];
    for (double[] wave : waves) {
      double height = 2 + random.nextGaussian();
      double phase = random.nextGaussian();
      Arrays.setAll(
          wave, i -> height * Math.sin(phase + 7.0 * i / columns) + 0.3 * random.nextGaussian());
    }
    return waves;
  }

  static double[][] scaled(double[][] rows, double factor) {
    return Arrays.stream(rows).map(row -> Numbers.scaled(row, factor)).toArray(double[][]::new);
  }

  static double[][] reversed(double[][] rows) {
    double[][] reversed = new double[rows.length][];
    Arrays.setAll(reversed, row -> rows[rows.length - 1 - row]);
    return reversed;
  }

  private static <T> T create(Class<? extends ComponentProvider<T>> service, String text) {
    ComponentSpec spec = ComponentSpec.parse(text);
    for (ComponentProvider<T> provider : ServiceLoader.load(service)) {
      if (provider.declaration().name().equals(spec.name())) {
        return provider.create(provider.declaration().bind(spec));
      }
    }
    throw new AssertionError("No provider of " + text);
  }
}
