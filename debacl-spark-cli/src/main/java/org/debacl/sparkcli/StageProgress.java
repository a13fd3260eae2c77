package org.debacl.sparkcli;

import java.util.HashMap;
import java.util.Map;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerStageCompleted;
import org.apache.spark.scheduler.SparkListenerStageSubmitted;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.scheduler.StageInfo;
import org.debacl.api.ProgressListener;
import org.debacl.spark.internal.shuffle.StageNames;

/**
 * Tells the command's progress bar of the tasks of Spark's stages. Spark calls it from one thread.
 */
final class StageProgress extends SparkListener {
  private final ProgressListener progress;
  private final Map<Integer, StageInfo> running = new HashMap<>();
  private final Map<Integer, Integer> finishedTasks = new HashMap<>();

  StageProgress(ProgressListener progress) {
    this.progress = progress;
  }

  @Override
  public void onStageSubmitted(SparkListenerStageSubmitted event) {
    running.put(event.stageInfo().stageId(), event.stageInfo());
    report(event.stageInfo(), 0);
  }

  @Override
  public void onTaskEnd(SparkListenerTaskEnd event) {
    StageInfo stage = running.get(event.stageId());
    if (stage != null) {
      report(stage, finishedTasks.merge(event.stageId(), 1, Integer::sum));
    }
  }

  @Override
  public void onStageCompleted(SparkListenerStageCompleted event) {
    running.remove(event.stageInfo().stageId());
    finishedTasks.remove(event.stageInfo().stageId());
  }

  private void report(StageInfo stage, int done) {
    boolean isNamed = stage.name().startsWith(StageNames.PREFIX);
    progress.onProgress(
        isNamed ? stage.name().substring(StageNames.PREFIX.length()) : "Reading and writing",
        done,
        stage.numTasks());
  }
}
