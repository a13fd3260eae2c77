package org.debacl.api;

/** The data or a file cannot be used as it is. The message names the row, line or cell. */
public final class InvalidDataException extends DebaclException {
  private static final long serialVersionUID = 1L;

  /** Creates the error with a message for the user. */
  public InvalidDataException(String message) {
    super(message, null);
  }

  /** Creates the error with a message for the user and the failure behind it. */
  public InvalidDataException(String message, Throwable cause) {
    super(message, cause);
  }
}
