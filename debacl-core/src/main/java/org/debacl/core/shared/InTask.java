package org.debacl.core.shared;

import org.debacl.api.Execution;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.Context;

/** The context of work within one task, where all choices have been made and reported. */
enum InTask implements Context {
  CONTEXT;

  /** Spark runs a task for each core, so a task keeps to its own thread. */
  static final Execution EXECUTION = Execution.defaults().withThreads(1);

  @Override
  public Execution execution() {
    return EXECUTION;
  }

  @Override
  public void warn(String message) {}

  @Override
  public <T> void resolve(Parameter<T> parameter, T value) {}
}
