package org.debacl.cli.terminal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;
import org.debacl.api.InvalidDataException;
import org.debacl.api.OutputFile;

/** Standard output, whose reader may stop early, as {@code head} does. That is not an error. */
public final class StandardOutput implements Destination {
  private static final int BUFFER_BYTES = 1 << 16;

  private final OutputStream stream;

  public StandardOutput(OutputStream stream) {
    this.stream = stream;
  }

  @Override
  public void write(OutputFile.Content content) {
    try {
      OutputStream buffered = new BufferedOutputStream(stream, BUFFER_BYTES);
      content.writeTo(buffered);
      buffered.flush();
    } catch (IOException failure) {
      if (!isClosedPipe(failure)) {
        throw new InvalidDataException(
            "Standard output could not be written: "
                + failure.getMessage()
                + ". The result is incomplete; check the free space where it goes.",
            failure);
      }
    }
  }

  /** Java gives no error number, only text in the user's language, so compare with a known case. */
  private static boolean isClosedPipe(IOException failure) {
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
