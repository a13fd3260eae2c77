package org.debacl.api;

/** A component failed to load, threw, or broke its contract. The message names the component. */
public final class PluginException extends DebaclException {
  private static final long serialVersionUID = 1L;

  /** Creates the error with a message for the user. */
  public PluginException(String message) {
    super(message, null);
  }

  /** Creates the error with a message for the user and the failure behind it. */
  public PluginException(String message, Throwable cause) {
    super(message, cause);
  }
}
