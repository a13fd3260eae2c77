package org.debacl.io.source;

import java.util.Map;
import org.debacl.api.InvalidDataException;

/** The kinds of data file, told apart by content rather than by name. */
public enum Format {
  TEXT,
  NPY,
  TRK,
  XLSX;

  private static final Map<String, String> UNSUPPORTED =
      Map.of(
          "\u00d0\u00cf\u0011\u00e0", "an .xls or password-protected workbook",
          "ARROW1\0", "an Arrow file",
          "\u0089HDF", "an HDF5 file",
          "%PDF-", "a PDF document",
          "BZh91AY", "packed with bzip2",
          "\u00fd7zXZ", "packed with xz",
          "(\u00b5/\u00fd", "packed with Zstandard",
          "<?xml", "an XML document",
          "<!DOCTYPE", "a web page");

  /** Recognizes the format, and refuses well-known others by name. */
  public static Format of(Source source) {
    if (source.startsWith("\u0093NUMPY")) {
      return NPY;
    }
    if (source.startsWith("TRACK") && source.head().indexOf(0) >= 0) {
      return TRK;
    }
    if (source.startsWith("PK\u0003\u0004")) {
      return XLSX;
    }
    if (source.startsWith("PAR1\u0015")) {
      throw new InvalidDataException(
          source.name()
              + " is a Parquet file, which only Spark reads. Add --spark 'local[*]', or save the data as CSV, .xlsx or .npy.");
    }
    for (Map.Entry<String, String> other : UNSUPPORTED.entrySet()) {
      if (source.startsWith(other.getKey())) {
        throw unsupported(source.name(), other.getValue());
      }
    }
    return TEXT;
  }

  public static InvalidDataException unsupported(String name, String what) {
    return new InvalidDataException(
        name + " is " + what + ", which cannot be read. Save the data as CSV, .xlsx or .npy.");
  }
}
