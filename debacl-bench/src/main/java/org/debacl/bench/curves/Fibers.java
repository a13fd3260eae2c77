package org.debacl.bench.curves;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.debacl.api.data.Curve;
import org.debacl.api.data.Curves;
import org.debacl.bench.data.Inputs;
import org.debacl.io.streamline.StreamlineOutput;

/**
 * Generates streamlines like those of brain tractography, in millimeters. Curved bundles cross in
 * one volume and fan out toward their ends; fibers wobble, stop short and run either way; and one
 * in twenty is a stray that follows no bundle.
 */
public final class Fibers {
  private static final int AXES = 3;
  private static final double VOLUME_WIDTH = 120;
  private static final double LEAST_SPAN = 60;
  private static final double BUNDLE_SPREAD = 2;
  private static final double END_SPREAD = 3;
  private static final double WOBBLE = 0.5;
  private static final double GREATEST_SHORTFALL = 0.12;
  private static final int STRAY_EVERY = 20;

  private final Random random;
  private final boolean hasStrays;

  private Fibers(long seed, boolean hasStrays) {
    this.random = new Random(seed);
    this.hasStrays = hasStrays;
  }

  /** Writes the example, 400 fibers in 4 bundles, to the given file or examples/fibers.csv. */
  public static void main(String[] arguments) throws IOException {
    Fibers generator = new Fibers(1, true);
    Curves fibers = generator.fibers(400, 4, () -> 18 + generator.random.nextInt(13));
    StringBuilder csv = new StringBuilder("id,x,y,z\n");
    for (int row = 0; row < fibers.rowCount(); row++) {
      Curve fiber = fibers.get(row);
      for (int vertex = 0; vertex < fiber.vertexCount(); vertex++) {
        csv.append(row);
        for (int axis = 0; axis < AXES; axis++) {
          csv.append(String.format(Locale.ROOT, ",%.2f", fiber.get(vertex, axis)));
        }
        csv.append('\n');
      }
    }
    Files.writeString(Path.of(arguments.length > 0 ? arguments[0] : "examples/fibers.csv"), csv);
  }

  static Curves generate(int count, int bundles, int vertices, long seed) {
    return new Fibers(seed, true).fibers(count, bundles, () -> vertices);
  }

  /** Returns a TrackVis file of streamlines with 30 vertices in 60 bundles, without strays. */
  public static Path wholeBrain(int count) throws IOException {
    Path file = Inputs.scratch("brain-" + count + ".trk");
    if (!Files.exists(file)) {
      Curves fibers = new Fibers(1, false).fibers(count, 60, () -> 30);
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
        new StreamlineOutput(fibers, IntStream.range(0, count).toArray(), row -> 0)
            .writeTrk(null, out);
      }
    }
    return file;
  }

  private Curves fibers(int count, int bundles, IntSupplier vertices) {
    List<double[][]> courses = new ArrayList<>();
    for (int bundle = 0; bundle < bundles; bundle++) {
      courses.add(course());
    }
    List<Curve> fibers = new ArrayList<>();
    for (int row = 1; row <= count; row++) {
      double[][] course =
          hasStrays && row % STRAY_EVERY == 0 ? course() : courses.get(random.nextInt(bundles));
      fibers.add(fiber(course, vertices.getAsInt()));
    }
    return Curves.of(fibers);
  }

  /** Returns, axis by axis, the four control values of a cubic Bezier curve. */
  private double[][] course() {
    double[][] course = new double[AXES][];
    double squaredSpan;
    do {
      squaredSpan = 0;
      for (int axis = 0; axis < AXES; axis++) {
        course[axis] = new double[] {place(), place(), place(), place()};
        double span = course[axis][3] - course[axis][0];
        squaredSpan += span * span;
      }
    } while (squaredSpan < LEAST_SPAN * LEAST_SPAN);
    return course;
  }

  private double place() {
    return VOLUME_WIDTH * random.nextDouble();
  }

  private Curve fiber(double[][] course, int vertices) {
    double start = GREATEST_SHORTFALL * random.nextDouble();
    double end = 1 - GREATEST_SHORTFALL * random.nextDouble();
    boolean reversed = random.nextBoolean();
    double[][] points = new double[vertices][AXES];
    for (int axis = 0; axis < AXES; axis++) {
      double[] controls = course[axis].clone();
      controls[0] += END_SPREAD * random.nextGaussian();
      controls[3] += END_SPREAD * random.nextGaussian();
      double offset = BUNDLE_SPREAD * random.nextGaussian();
      double frequency = 10 + 20 * random.nextDouble();
      double phase = 2 * Math.PI * random.nextDouble();
      for (int vertex = 0; vertex < vertices; vertex++) {
        double t = start + (end - start) * vertex / (vertices - 1);
        points[reversed ? vertices - 1 - vertex : vertex][axis] =
            bezier(controls, t) + offset + WOBBLE * StrictMath.sin(frequency * t + phase);
      }
    }
    return Curve.of(points);
  }

  private static double bezier(double[] controls, double t) {
    double s = 1 - t;
    return s * s * (s * controls[0] + 3 * t * controls[1])
        + t * t * (3 * s * controls[2] + t * controls[3]);
  }
}
