package org.debacl.io.excel;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Locale;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.debacl.api.Execution;
import org.debacl.io.format.Input;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;

/**
 * Opens the valid workbooks that fastexcel refuses too: those without styles, or with ISO dates.
 */
final class WorkbookFile implements AutoCloseable {
  private static final String DATE_TYPE = " t=\"d\"";
  private static final String TEXT_TYPE = " t=\"str\"";
  private static final int PIECE_BYTES = 1 << 16;
  private static final int MAX_WORKBOOK_PART_BYTES = 1 << 22;

  private final Input input;
  private final ZipFile zip;

  WorkbookFile(Input input) throws IOException {
    this.input = input;
    zip = new ZipFile(input.path().toFile());
  }

  ReadableWorkbook open() throws IOException {
    boolean hasStyles = zip.stream().anyMatch(entry -> isPart(entry, "styles"));
    ReadingOptions options = new ReadingOptions(hasStyles, true);
    for (ZipEntry entry : Collections.list(zip.entries())) {
      if (entry.getName().contains("worksheets/")
          && copyWithDatesAsText(entry, OutputStream.nullOutputStream())) {
        return new ReadableWorkbook(new ByteArrayInputStream(withDatesAsText()), options);
      }
    }
    return new ReadableWorkbook(input.path().toFile(), options);
  }

  /** Returns whether the program that wrote the workbook left its formulas to the next one. */
  boolean awaitsCalculation() throws IOException {
    for (ZipEntry entry : Collections.list(zip.entries())) {
      if (isPart(entry, "workbook")) {
        try (InputStream in = zip.getInputStream(entry)) {
          String xml =
              new String(in.readNBytes(MAX_WORKBOOK_PART_BYTES), StandardCharsets.ISO_8859_1);
          return xml.contains("fullCalcOnLoad=\"1\"") || xml.contains("fullCalcOnLoad=\"true\"");
        }
      }
    }
    return false;
  }

  private static boolean isPart(ZipEntry entry, String name) {
    return entry.getName().toLowerCase(Locale.ROOT).matches(".*/" + name + "\\d*\\.xml");
  }

  private byte[] withDatesAsText() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      out.setLevel(Deflater.BEST_SPEED);
      for (ZipEntry entry : Collections.list(zip.entries())) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        copyWithDatesAsText(entry, out);
      }
    }
    return bytes.toByteArray();
  }

  /** Returns whether the part had a cell of the date type. */
  private boolean copyWithDatesAsText(ZipEntry entry, OutputStream out) throws IOException {
    boolean hasDates = false;
    long total = 0;
    try (InputStream in = zip.getInputStream(entry)) {
      String held = "";
      for (byte[] piece = in.readNBytes(PIECE_BYTES);
          piece.length > 0;
          piece = in.readNBytes(PIECE_BYTES)) {
        Execution.checkCancelled();
        // A cell takes no more than this many times its size in XML, so a zip bomb ends here.
        total += piece.length;
        input.requireHeap(total / 16);
        String xml = held + new String(piece, StandardCharsets.ISO_8859_1);
        hasDates |= xml.contains(DATE_TYPE);
        xml = xml.replace(DATE_TYPE, TEXT_TYPE);
        // The end may be the start of a match.
        int cut = Math.max(0, xml.length() - DATE_TYPE.length());
        out.write(xml.substring(0, cut).getBytes(StandardCharsets.ISO_8859_1));
        held = xml.substring(cut);
      }
      out.write(held.getBytes(StandardCharsets.ISO_8859_1));
    }
    return hasDates;
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
