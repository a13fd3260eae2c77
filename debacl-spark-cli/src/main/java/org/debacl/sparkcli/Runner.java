package org.debacl.sparkcli;

import org.debacl.api.model.Pipeline;
import org.debacl.cli.option.SparkRunner;
import org.debacl.core.shared.DistributedPlan;

/** Gives the {@code debacl} command its {@code --spark}. */
public final class Runner implements SparkRunner {
  /** For the service loader. */
  public Runner() {}

  @Override
  public Run prepare(Pipeline pipeline, String master) {
    return new CommandRun(new DistributedPlan(pipeline), new Connection(master));
  }
}
