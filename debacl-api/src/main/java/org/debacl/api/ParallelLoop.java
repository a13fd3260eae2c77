package org.debacl.api;

import java.lang.reflect.UndeclaredThrowableException;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run of {@link Execution#forEachRange}: threads claim ranges until none is left. */
final class ParallelLoop {
  private final int count;
  private final int grain;
  private final Supplier<Execution.RangeTask> tasks;
  private final IntConsumer progress;
  private final AtomicLong next = new AtomicLong();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  // Helpers hold the read lock, so the write lock waits for those that started and no others.
  private final ReadWriteLock working = new ReentrantReadWriteLock();
  private int done;

  ParallelLoop(int count, int grain, Supplier<Execution.RangeTask> tasks, IntConsumer progress) {
    this.count = count;
    this.grain = grain;
    this.tasks = tasks;
    this.progress = progress;
  }

  void run(int threads, Executor executor) {
    Execution.checkCancelled();
    long ranges = ((long) count + grain - 1) / grain;
    for (int helper = 1; helper < Math.min(threads, ranges); helper++) {
      try {
        executor.execute(this::help);
      } catch (RejectedExecutionException full) {
        break;
      }
    }
    work();
    Throwable thrown = awaitHelpers();
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown != null) {
      throw thrown instanceof RuntimeException unchecked
          ? unchecked
          : new UndeclaredThrowableException(thrown, thrown.toString());
    }
  }

  private @Nullable Throwable awaitHelpers() {
    working.writeLock().lock();
    try {
      return failure.get();
    } finally {
      working.writeLock().unlock();
    }
  }

  private void help() {
    working.readLock().lock();
    try {
      work();
    } finally {
      working.readLock().unlock();
    }
  }

  private void work() {
    try {
      Execution.RangeTask task = null;
      long from;
      while (failure.get() == null && (from = next.getAndAdd(grain)) < count) {
        Execution.checkCancelled();
        if (task == null) {
          task = tasks.get();
        }
        int to = (int) Math.min(count, from + grain);
        task.run((int) from, to);
        report(to - (int) from);
      }
    } catch (Throwable thrown) {
      failure.compareAndSet(null, thrown);
    }
  }

  private synchronized void report(int finished) {
    done += finished;
    progress.accept(done);
  }
}
