package org.debacl.functional;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.debacl.api.settings.ComponentSpec;

/** The polyline metrics, written as they are defined. */
final class Definitions {
  static final List<String> METRICS =
      List.of(
          "hausdorff",
          "max-average-min",
          "mdf:points=7",
          "mdf:points=12",
          "frechet",
          "dtw",
          "dtw:band=0",
          "dtw:band=3",
          "dtw:band=2,squared=true");

  private Definitions() {}

  static double distance(String metric, double[][] a, double[][] b) {
    ComponentSpec spec = ComponentSpec.parse(metric);
    int band = Integer.parseInt(spec.arguments().getOrDefault("band", "1000"));
    return switch (spec.name()) {
      case "hausdorff" -> Math.max(directed(a, b, Math::max), directed(b, a, Math::max));
      case "max-average-min" ->
          Math.max(directed(a, b, Double::sum) / a.length, directed(b, a, Double::sum) / b.length);
      case "frechet" -> Math.sqrt(walk(a, b, band, Math::max));
      case "dtw" ->
          spec.arguments().containsKey("squared")
              ? Math.sqrt(walk(a, b, band, Double::sum))
              : walk(a, b, band, (cost, squared) -> cost + Math.sqrt(squared));
      default -> {
        int points = Integer.parseInt(spec.arguments().getOrDefault("points", "20"));
        yield Math.min(pointwise(a, b, points), pointwise(a, Fixture.reversed(b), points));
      }
    };
  }

  private static double directed(double[][] from, double[][] to, DoubleBinaryOperator combine) {
    return Arrays.stream(from)
        .mapToDouble(
            p -> Arrays.stream(to).mapToDouble(q -> Math.sqrt(squared(p, q))).min().orElseThrow())
        .reduce(0, combine);
  }

  private static double walk(double[][] a, double[][] b, int band, DoubleBinaryOperator extend) {
    double[][] cost = new double[a.length + 1][b.length + 1];
    for (double[] row : cost) {
      Arrays.fill(row, Double.POSITIVE_INFINITY);
    }
    cost[0][0] = 0;
    int surplus = b.length - a.length;
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < b.length; j++) {
        if (j - i >= Math.min(0, surplus) - band && j - i <= Math.max(0, surplus) + band) {
          double before = Math.min(cost[i][j], Math.min(cost[i + 1][j], cost[i][j + 1]));
          cost[i + 1][j + 1] = extend.applyAsDouble(before, squared(a[i], b[j]));
        }
      }
    }
    return cost[a.length][b.length];
  }

  private static double pointwise(double[][] a, double[][] b, int points) {
    return IntStream.range(0, points)
        .mapToDouble(i -> i / (points - 1.0))
        .map(share -> Math.sqrt(squared(along(a, share), along(b, share))))
        .average()
        .orElseThrow();
  }

  private static double[] along(double[][] curve, double share) {
    double[] steps = new double[curve.length - 1];
    Arrays.setAll(steps, i -> Math.sqrt(squared(curve[i], curve[i + 1])));
    double left = share * Arrays.stream(steps).sum();
    for (int i = 0; i < steps.length; i++) {
      if (left < steps[i]) {
        double[] point = curve[i].clone();
        for (int axis = 0; axis < point.length; axis++) {
          point[axis] += (curve[i + 1][axis] - point[axis]) * left / steps[i];
        }
        return point;
      }
      left -= steps[i];
    }
    return curve[steps.length];
  }

  private static double squared(double[] p, double[] q) {
    double sum = 0;
    for (int axis = 0; axis < p.length; axis++) {
      sum += (p[axis] - q[axis]) * (p[axis] - q[axis]);
    }
    return sum;
  }
}
