package org.debacl.io.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import org.debacl.api.DebaclException;
import org.debacl.api.InvalidDataException;
import org.debacl.api.PluginException;
import org.debacl.api.format.FileContent;
import org.debacl.api.format.FileFormat;
import org.debacl.io.format.CurveContent;
import org.debacl.io.format.Input;
import org.debacl.io.format.UnreadableFormats;
import org.debacl.io.source.Source;
import org.debacl.io.table.Table;

/** Hands an input to the first format that recognizes it, or else reads it as delimited text. */
public final class Formats {
  private Formats() {}

  /** Returns a {@link Table} or a {@link CurveContent}. */
  public static FileContent read(Input input) throws IOException {
    for (FileFormat format : input.options().components.formats()) {
      try {
        if (format.recognizes(input)) {
          FileContent content = format.read(input);
          if (content instanceof Table || content instanceof CurveContent) {
            return content;
          }
          throw new IllegalStateException("Its result comes from neither build nor contentOf");
        }
      } catch (DebaclException | CancellationException explained) {
        throw explained;
      } catch (UncheckedIOException failure) {
        throw failure.getCause();
      } catch (RuntimeException | LinkageError bug) {
        throw new PluginException(
            "The format %s (%s) failed on %s: %s. Report that to its authors, and save the data in another format."
                .formatted(format.name(), format.getClass().getName(), input.name(), bug),
            bug);
      }
    }
    if (input.isDirectory()) {
      throw Source.isDirectory(input.name());
    }
    UnreadableFormats.refuseKnown(input);
    return TextReader.read(input.source(), input.options(), input.notes());
  }

  /** Reads an input that must be a table. */
  public static Table readTable(Input input) throws IOException {
    if (read(input) instanceof Table table) {
      return table;
    }
    throw new InvalidDataException(
        input.name() + " holds curves, but a table is needed here. Give one, such as CSV.");
  }
}
