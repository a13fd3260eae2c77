package org.debacl.api;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/**
 * Where work runs and who hears of its progress. Immutable, and never affects a result.
 *
 * <p>Interrupting the calling thread cancels the work: the call throws {@link
 * CancellationException} once its workers have stopped, and leaves the interrupt flag set.
 */
public final class Execution {
  private final int threads;
  private final Executor executor;
  private final ProgressListener progress;

  private Execution(int threads, Executor executor, ProgressListener progress) {
    this.threads = threads;
    this.executor = executor;
    this.progress = progress;
  }

  /** Uses every core, on threads that end with the work, and reports no progress. */
  public static Execution defaults() {
    return new Execution(
        Runtime.getRuntime().availableProcessors(),
        Execution::startDaemon,
        (stage, done, total) -> {});
  }

  /** Returns a copy that uses at most this many threads, the caller's included. */
  public Execution withThreads(int count) {
    if (count < 1) {
      throw new InvalidSettingException("threads must be at least 1, but is " + count + ".");
    }
    return new Execution(count, executor, progress);
  }

  /**
   * Returns a copy that borrows its threads from the executor, which it never shuts down. The
   * calling thread works too, so a saturated executor cannot stall the job.
   */
  public Execution withExecutor(Executor workers) {
    return new Execution(threads, Objects.requireNonNull(workers), progress);
  }

  /** Returns a copy that reports to the listener. */
  public Execution withProgress(ProgressListener listener) {
    return new Execution(threads, executor, Objects.requireNonNull(listener));
  }

  /** Returns the most threads that work at once. */
  public int threads() {
    return threads;
  }

  /**
   * Cuts {@code [0, count)} into ranges of {@code grain} and runs them in parallel. Each thread
   * takes one task from {@code tasks}, so a task may hold scratch space. The first exception stops
   * the rest and is rethrown here.
   */
  public void forEachRange(String stage, int count, int grain, Supplier<RangeTask> tasks) {
    if (count < 0 || grain < 1) {
      throw new IllegalArgumentException("count " + count + ", grain " + grain);
    }
    new ParallelLoop(count, grain, tasks, done -> progress.onProgress(stage, done, count))
        .run(threads, executor);
  }

  /** Throws {@link CancellationException} if this thread has been interrupted. */
  public static void checkCancelled() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The job was interrupted.");
    }
  }

  private static void startDaemon(Runnable work) {
    Thread thread = new Thread(work, "debacl-worker");
    thread.setDaemon(true);
    thread.start();
  }

  /** One thread's share of a parallel loop. */
  @FunctionalInterface
  public interface RangeTask {
    /** Handles the indices from {@code from} up to, not including, {@code to}. */
    void run(int from, int to);
  }
}
