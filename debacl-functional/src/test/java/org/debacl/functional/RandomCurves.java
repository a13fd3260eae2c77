package org.debacl.functional;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.debacl.api.data.Curve;
import org.debacl.api.data.Curves;

/** Small sets of awkward polylines: smooth, looping, jagged, on a lattice, short and repeated. */
final class RandomCurves {
  private RandomCurves() {}

  static List<double[][]> of(Random random, int count) {
    int dimension = 1 + random.nextInt(5);
    boolean onLattice = random.nextInt(3) == 0;
    double turning = new double[] {0.05, 0.4, 3}[random.nextInt(3)];
    double origin = random.nextInt(4) == 0 ? 1e12 : 0;
    int commonLength = random.nextBoolean() ? 1 + random.nextInt(30) : 0;
    List<double[][]> curves = new ArrayList<>();
    while (curves.size() < count) {
      int length = commonLength > 0 ? commonLength : 1 + random.nextInt(1 + random.nextInt(50));
      double[][] curve =
          curves.isEmpty() || random.nextBoolean()
              ? walk(random, length, dimension, turning, origin)
              : variant(random, curves.get(random.nextInt(curves.size())));
      for (int vertex = 0; onLattice && vertex < curve.length; vertex++) {
        curve[vertex] = Arrays.stream(curve[vertex]).map(Math::rint).toArray();
      }
      curves.add(curve);
    }
    return curves;
  }

  static Curves dataset(List<double[][]> curves, double scale) {
    return Curves.of(curves.stream().map(c -> Curve.of(Fixture.scaled(c, scale))).toList());
  }

  private static double[][] walk(
      Random random, int length, int dimension, double turning, double origin) {
    double[][] curve = new double[length][dimension];
    for (int axis = 0; axis < dimension; axis++) {
      double position = origin + 3 * random.nextGaussian();
      double heading = 7 * random.nextDouble();
      for (double[] vertex : curve) {
        vertex[axis] = position;
        heading += turning * (0.5 + random.nextGaussian());
        position += 2 * Math.sin(heading);
      }
    }
    return curve;
  }

  /** Shifted copies make the lower bounds tight. */
  private static double[][] variant(Random random, double[][] original) {
    double[][] curve = random.nextInt(3) == 0 ? Fixture.reversed(original) : original.clone();
    int axis = random.nextInt(curve[0].length);
    double shift = random.nextInt(4) == 0 ? 0 : 2 * random.nextGaussian();
    for (int vertex = 0; vertex < curve.length; vertex++) {
      curve[vertex] = curve[vertex].clone();
      curve[vertex][axis] += shift;
    }
    return curve;
  }
}
