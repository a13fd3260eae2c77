package org.debacl.spark.command;

import org.debacl.api.model.Pipeline;
import org.debacl.cli.SparkRunner;
import org.debacl.spark.internal.Recipe;

/** Gives the {@code debacl} command its {@code --spark}. */
public final class Runner implements SparkRunner {
  /** For the service loader. */
  public Runner() {}

  @Override
  public Run prepare(Pipeline pipeline, String master) {
    return new CommandRun(new Recipe(pipeline), new Connection(master));
  }
}
