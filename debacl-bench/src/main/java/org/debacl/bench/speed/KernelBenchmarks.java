package org.debacl.bench.speed;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.debacl.core.kernel.Kernels;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** JMH benchmarks of the kernels, each on one block of 256 points. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 700, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
public class KernelBenchmarks {
  private static final int POINTS = 256;
  private static final int DIMENSION = 64;

  /** Whether to use the Vector API. */
  @Param({"false", "true"})
  public boolean vector;

  private final Random random = new Random(0);
  private final float[] panel = floats(POINTS * DIMENSION);
  private final float[] dots = floats(Kernels.STRIP * POINTS);
  private final float[] terms = floats(POINTS);
  private final float[] limits = floats(POINTS);
  private final float[] hits = new float[POINTS];
  private final int[] queryStarts = new int[Kernels.STRIP];
  private final double[][] columns = new double[DIMENSION][];
  private final double[] query = random.doubles(DIMENSION).toArray();
  private final double[] squares = new double[POINTS + Kernels.OVERRUN];
  private Kernels kernels = Kernels.scalar();

  /** Runs JMH on this class; further arguments are JMH's. */
  public static void main(String[] arguments) throws IOException {
    org.openjdk.jmh.Main.main(arguments);
  }

  private float[] floats(int count) {
    float[] values = new float[count];
    for (int i = 0; i < count; i++) {
      values[i] = random.nextFloat();
    }
    return values;
  }

  /** Picks the kernels. */
  @Setup
  public void setUp() {
    kernels = vector ? Kernels.fastest() : Kernels.scalar();
    int tile = kernels.tileWidth();
    Arrays.setAll(queryStarts, q -> q / tile * tile * DIMENSION + q % tile);
    Arrays.setAll(columns, axis -> random.doubles(squares.length).toArray());
  }

  /** A strip of queries against the block in float32. */
  @Benchmark
  public float[] dotProducts() {
    kernels.dotProducts(panel, queryStarts, Kernels.STRIP, panel, POINTS, DIMENSION, dots);
    return dots;
  }

  /** The same pairs against their limits. */
  @Benchmark
  public float[] markHits() {
    kernels.markHits(dots, terms, limits, Kernels.STRIP, terms, limits, POINTS, hits);
    return hits;
  }

  /** One query against the block in float64. */
  @Benchmark
  public double[] squaredDistances() {
    kernels.squaredDistances(columns, 0, POINTS, query, squares);
    return squares;
  }
}
