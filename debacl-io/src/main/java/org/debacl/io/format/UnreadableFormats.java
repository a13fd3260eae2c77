package org.debacl.io.format;

import java.util.List;
import org.debacl.api.InvalidDataException;

/** The formats that are known by their first bytes only so that they can be refused by name. */
public final class UnreadableFormats {
  private static final String SAVE = "Save the data as CSV, Parquet, .xlsx or .npy.";
  private static final String UNPACK = "Unpack it first.";

  private record Signature(int offset, String bytes, String what, String remedy) {
    Signature(String bytes, String what) {
      this(0, bytes, what, SAVE);
    }
  }

  private static final List<Signature> SIGNATURES =
      List.of(
          new Signature(
              0,
              "PAR1\u0015",
              "a Parquet file",
              "Add the module debacl-parquet, or give --spark 'local[*]'."),
          new Signature("\u00d0\u00cf\u0011\u00e0", "an .xls or password-protected workbook"),
          new Signature(
              30, "mimetypeapplication/vnd.oasis", "an OpenDocument file, such as .ods", SAVE),
          new Signature(0, "PK\u0003\u0004", "a zip archive", UNPACK),
          new Signature("ARROW1\0", "an Arrow or Feather file"),
          new Signature("FEA1\0", "a Feather file"),
          new Signature("ORC\n", "an ORC file"),
          new Signature("Obj\u0001", "an Avro file"),
          new Signature("\u0089HDF", "an HDF5 file, such as .h5 or .h5ad"),
          new Signature("CDF\u0001", "a NetCDF file"),
          new Signature("CDF\u0002", "a NetCDF file"),
          new Signature("MATLAB 5.0 MAT", "a MATLAB file"),
          new Signature("MATLAB 7.3 MAT", "a MATLAB file"),
          new Signature("%%MatrixMarket", "a Matrix Market file"),
          new Signature("RDX2\n", "an R workspace"),
          new Signature("RDX3\n", "an R workspace"),
          new Signature("X\n\0\0\0", "an R object (.rds)"),
          new Signature("\u0080\u0002", "a Python pickle"),
          new Signature("\u0080\u0003", "a Python pickle"),
          new Signature("\u0080\u0004", "a Python pickle"),
          new Signature("\u0080\u0005", "a Python pickle"),
          new Signature("SQLite format 3", "an SQLite database"),
          new Signature("$FL2@", "an SPSS file"),
          new Signature("<stata_dta>", "a Stata file"),
          new Signature("SIMPLE  =  ", "a FITS file"),
          new Signature("LASF\0", "a LAS point cloud"),
          new Signature("ply\nformat binary", "a binary PLY file"),
          new Signature(
              0,
              "# vtk DataFile",
              "a VTK file",
              "Save streamlines as .trk or .tck, and points as CSV."),
          new Signature(344, "n+1\0", "a NIfTI image", SAVE),
          new Signature("\u0089PNG", "a PNG image"),
          new Signature("\u00ff\u00d8\u00ff", "a JPEG image"),
          new Signature("%PDF-", "a PDF document"),
          new Signature(4, "1AY&SY", "packed with bzip2", UNPACK),
          new Signature(0, "\u00fd7zXZ", "packed with xz", UNPACK),
          new Signature(0, "(\u00b5/\u00fd", "packed with Zstandard", UNPACK),
          new Signature(0, "7z\u00bc\u00af", "a 7-Zip archive", UNPACK),
          new Signature(257, "ustar", "a tar archive", UNPACK),
          new Signature(
              0,
              "version https://git-lfs",
              "a Git LFS pointer",
              "Fetch the file itself with git lfs pull."),
          new Signature("<?xml", "an XML document"),
          new Signature("<!DOCTYPE", "a web page"));

  private UnreadableFormats() {}

  /** Refuses an input that is of one of these formats. */
  public static void refuseKnown(Input input) {
    for (Signature signature : SIGNATURES) {
      if (input.head().startsWith(signature.bytes, signature.offset)) {
        throw refusal(input.name(), signature.what, signature.remedy);
      }
    }
  }

  /** Returns the error for a file that is, say, "an HDF5 file". */
  public static InvalidDataException refusal(String name, String what) {
    return refusal(name, what, SAVE);
  }

  public static InvalidDataException refusal(String name, String what, String remedy) {
    return new InvalidDataException(name + " is " + what + ", which cannot be read. " + remedy);
  }
}
