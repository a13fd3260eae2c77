package org.debacl.api.spi;

import org.debacl.api.Execution;
import org.debacl.api.settings.Parameter;

/** What the framework offers any component while it runs. Components do not implement it. */
public interface Context {
  /** Returns the threads to use. */
  Execution execution();

  /** Tells the user of a doubtful result; the message should name the setting to try. */
  void warn(String message);

  /**
   * Records the value that this component chose for an optional parameter, so that it is printed
   * and saved. Given as an argument, the value must lead to the same result.
   */
  <T> void resolve(Parameter<T> parameter, T value);
}
