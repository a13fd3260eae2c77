package org.debacl.api;

import org.jspecify.annotations.Nullable;

/** A failure whose message is fit to show a user: it names the place, the cause and the remedy. */
public abstract class DebaclException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  DebaclException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
