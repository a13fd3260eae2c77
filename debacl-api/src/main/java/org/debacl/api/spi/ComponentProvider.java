package org.debacl.api.spi;

import org.debacl.api.InvalidSettingException;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;

/**
 * Declares a component and creates it from checked arguments. Implement and register the
 * subinterface for the component's kind, in a public class with a public no-argument constructor.
 *
 * @param <T> the component's interface
 */
public interface ComponentProvider<T> {
  /** Returns the name, description and parameters; the same on every call. */
  Declaration declaration();

  /**
   * Creates the component.
   *
   * @throws InvalidSettingException if the arguments contradict each other
   */
  T create(Arguments arguments);
}
