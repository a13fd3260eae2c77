package org.debacl.core.primitive;

import java.util.function.IntConsumer;
import org.debacl.api.Execution;

/** Parallel loops too brief to be worth reporting as progress. */
public final class Loops {
  /** Indices per task for a loop that spends nanoseconds on each. */
  public static final int LIGHT_GRAIN = 1 << 13;

  private Loops() {}

  /** Returns the execution without its progress listener. */
  public static Execution quiet(Execution execution) {
    return execution.withProgress((stage, done, total) -> {});
  }

  /** Runs steps one after another as one stage of progress. Each may run quiet loops itself. */
  public static void inTurn(Execution execution, String stage, int steps, IntConsumer step) {
    execution.withThreads(1).forEachRange(stage, steps, 1, () -> (at, next) -> step.accept(at));
  }

  /** Runs a task that needs no scratch space over {@code [0, count)}. */
  public static void overRanges(
      Execution execution, int count, int grain, Execution.RangeTask task) {
    quiet(execution).forEachRange("", count, grain, () -> task);
  }
}
