package org.debacl.io.binary;

import java.io.IOException;
import org.debacl.api.InvalidDataException;
import org.debacl.io.source.Format;
import org.debacl.io.source.Source;
import org.debacl.io.table.Notes;
import org.debacl.io.table.ReadOptions;
import org.debacl.io.table.Table;
import org.debacl.io.text.TextReader;

/** Hands a file to the reader of its format. */
public final class Tables {
  private Tables() {}

  public static Table read(Source source, ReadOptions options, Notes notes) throws IOException {
    return switch (Format.of(source)) {
      case TEXT -> TextReader.read(source, options, notes);
      case NPY -> NpyTable.read(source, options);
      case XLSX -> XlsxReader.read(source, options, notes);
      case TRK ->
          throw new InvalidDataException(
              source.name()
                  + " holds streamlines, but a table is needed here. Give CSV, .xlsx or .npy.");
    };
  }
}
