package org.debacl.bench.curves;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.debacl.Debacl;
import org.debacl.api.Execution;
import org.debacl.api.data.Curves;
import org.debacl.api.spi.Neighbors;

/**
 * Times the neighbor search under max-average-min against measuring all pairs on the same threads,
 * and fails unless both find exactly the same r_k. The arguments, all optional, are the numbers of
 * streamlines (10,000), of bundles (20) and of threads.
 */
public final class StreamlineBenchmark {
  private static final int VERTICES = 50;
  private static final int K = 20;
  private static final int WARM_UP_ROWS = 1000;
  private static final long SEED = 7;

  private StreamlineBenchmark() {}

  /** Runs the benchmark. */
  public static void main(String[] arguments) {
    int rows = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 10_000;
    int bundles = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 20;
    Execution execution = Execution.defaults();
    if (arguments.length > 2) {
      execution = execution.withThreads(Integer.parseInt(arguments[2]));
    }
    Curves warmUp = Fibers.generate(WARM_UP_ROWS, bundles, VERTICES, SEED + 1);
    search(warmUp, execution);
    allPairs(warmUp, execution);

    Curves fibers = Fibers.generate(rows, bundles, VERTICES, SEED);
    long start = System.nanoTime();
    double[] found = search(fibers, execution);
    double searchSeconds = (System.nanoTime() - start) / 1e9;
    start = System.nanoTime();
    double[] expected = allPairs(fibers, execution);
    double allPairsSeconds = (System.nanoTime() - start) / 1e9;
    if (!Arrays.equals(found, expected)) {
      throw new IllegalStateException("r_k differs in row " + Arrays.mismatch(found, expected));
    }
    System.out.printf(
        Locale.ROOT,
        "%d streamlines of %d points in %d bundles, k = %d, %d threads%n"
            + "search     %.2f s%nall pairs  %.2f s%nspeed-up   %.1f, with every r_k equal%n",
        rows,
        VERTICES,
        bundles,
        K,
        execution.threads(),
        searchSeconds,
        allPairsSeconds,
        allPairsSeconds / searchSeconds);
  }

  private static double[] search(Curves fibers, Execution execution) {
    Neighbors neighbors =
        Debacl.builder()
            .k(K)
            .metric("max-average-min")
            .execution(execution)
            .build()
            .neighbors(fibers);
    return IntStream.range(0, fibers.rowCount())
        .mapToDouble(row -> neighbors.around(row).radius())
        .toArray();
  }

  private static double[] allPairs(Curves fibers, Execution execution) {
    return AllPairs.radii(fibers.rowCount(), K, execution, () -> new VertexTable(fibers));
  }
}
