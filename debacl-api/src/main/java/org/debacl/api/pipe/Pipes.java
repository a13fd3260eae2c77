package org.debacl.api.pipe;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;

/** Tells when the reader of a pipe has stopped early, as {@code head} does. That is no error. */
public final class Pipes {
  private Pipes() {}

  /** Java gives no error number, only text in the user's language, so compare with a known case. */
  public static boolean isClosed(IOException failure) {
    String message = Objects.requireNonNullElse(failure.getMessage(), "");
    if (message.contains("pipe")) {
      return true;
    }
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException closedPipe) {
      return message.equals(closedPipe.getMessage());
    }
  }
}
