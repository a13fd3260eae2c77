package org.debacl.sparkcli;

import java.util.List;
import org.debacl.api.ProgressListener;
import org.debacl.api.model.Model;
import org.debacl.api.model.Pipeline;
import org.debacl.cli.option.SparkRunner;
import org.debacl.core.shared.DistributedPlan;
import org.debacl.spark.internal.DistributedFit;
import org.debacl.spark.internal.labels.LocalModel;

/** Gives the {@code debacl} command its {@code --spark}. */
public final class Runner implements SparkRunner {
  /** For the service loader. */
  public Runner() {}

  @Override
  public Run prepare(Pipeline pipeline, String master, int sampleSize, ProgressListener progress) {
    return new CommandRun(
        new DistributedFit(new DistributedPlan(pipeline)),
        sampleSize,
        null,
        new Connection(master, progress));
  }

  @Override
  public Run predict(Model model, String master, ProgressListener progress) {
    return new CommandRun(
        null, 0, LocalModel.of(model, List.of()), new Connection(master, progress));
  }
}
