package org.debacl.cli.terminal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.debacl.api.InvalidDataException;
import org.debacl.api.OutputFile;
import org.debacl.api.pipe.Pipes;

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
      if (!Pipes.isClosed(failure)) {
        throw new InvalidDataException(
            "Standard output could not be written: "
                + failure.getMessage()
                + ". The result is incomplete; check the free space where it goes.",
            failure);
      }
    }
  }
}
