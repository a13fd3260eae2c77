package org.debacl.api;

/** Hears how far the long stages of a job have come. */
@FunctionalInterface
public interface ProgressListener {
  /**
   * Called from worker threads, one call of a stage at a time. A stage's last call has {@code done
   * == total}. Stage names are for display and may change between releases.
   */
  void onProgress(String stage, long done, long total);
}
