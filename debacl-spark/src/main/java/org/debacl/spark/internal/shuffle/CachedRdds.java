package org.debacl.spark.internal.shuffle;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;

/** The RDDs that are kept for as long as some piece of work needs them. */
public final class CachedRdds implements AutoCloseable {
  private final List<JavaRDD<?>> kept = new ArrayList<>();

  public <T> JavaRDD<T> keep(JavaRDD<T> rdd) {
    kept.add(rdd.persist(StorageLevel.MEMORY_AND_DISK()));
    return rdd;
  }

  /** Frees them. Whatever still asks for one has it computed again. */
  @Override
  public void close() {
    for (JavaRDD<?> rdd : kept) {
      if (!rdd.context().isStopped()) {
        rdd.unpersist(false);
      }
    }
  }
}
