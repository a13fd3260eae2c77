package org.debacl.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExecutionTest {
  @Test
  void everyIndexRunsOnceAndProgressRisesToTheTotal() {
    AtomicIntegerArray visits = new AtomicIntegerArray(1003);
    List<Long> reports = new ArrayList<>();
    Execution.defaults()
        .withThreads(4)
        .withProgress((stage, done, total) -> reports.add(done))
        .forEachRange(
            "count",
            1003,
            10,
            () -> (from, to) -> IntStream.range(from, to).forEach(visits::incrementAndGet));
    assertThat(IntStream.range(0, 1003).map(visits::get).toArray()).containsOnly(1);
    assertThat(reports).isSorted().endsWith(1003L);
  }

  @Test
  void anExecutorThatNeverRunsCannotStallTheJob() {
    List<Runnable> queued = new ArrayList<>();
    AtomicInteger done = new AtomicInteger();
    Execution.defaults()
        .withThreads(3)
        .withExecutor(queued::add)
        .forEachRange("", 50, 1, () -> (from, to) -> done.incrementAndGet());
    assertThat(done).hasValue(50);
    assertThat(queued).hasSize(2).allSatisfy(Runnable::run);
    assertThat(done).hasValue(50);
  }

  @Test
  void interruptionCancelsAndKeepsTheFlag() {
    AtomicInteger done = new AtomicInteger();
    assertThatThrownBy(
            () ->
                Execution.defaults()
                    .withThreads(1)
                    .forEachRange(
                        "",
                        50,
                        1,
                        () ->
                            (from, to) -> {
                              done.incrementAndGet();
                              Thread.currentThread().interrupt();
                            }))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(done).hasValue(1);
  }

  @Test
  void aWorkersFailureReachesTheCaller() {
    assertThatThrownBy(
            () ->
                Execution.defaults()
                    .withThreads(2)
                    .withExecutor(Runnable::run)
                    .forEachRange(
                        "",
                        9,
                        1,
                        () ->
                            (from, to) -> {
                              throw new InvalidDataException("bad");
                            }))
        .isInstanceOf(InvalidDataException.class);
  }
}
