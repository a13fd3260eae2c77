package org.debacl.api;

/** A setting is unknown, out of range or unsuited to the data. The message names the setting. */
public final class InvalidSettingException extends DebaclException {
  private static final long serialVersionUID = 1L;

  /** Creates the error with a message for the user. */
  public InvalidSettingException(String message) {
    super(message, null);
  }

  /** Creates the error with a message for the user and the failure behind it. */
  public InvalidSettingException(String message, Throwable cause) {
    super(message, cause);
  }
}
