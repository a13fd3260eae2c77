package org.debacl.io.numpy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.debacl.api.InvalidDataException;
import org.debacl.api.format.FileContent;
import org.debacl.api.format.FileFormat;
import org.debacl.api.format.FileInput;
import org.debacl.io.format.Input;
import org.debacl.io.format.UnreadableFormats;
import org.debacl.io.table.Names;

/** A zip archive of NumPy arrays, of which one is read. */
public final class NpzFormat implements FileFormat {
  private static final String SUFFIX = ".npy";
  private static final int NAME_LENGTH_AT = 26;
  private static final int NAME_AT = 30;

  @Override
  public String name() {
    return ".npz";
  }

  @Override
  public boolean recognizes(FileInput input) {
    String head = input.head();
    return head.startsWith("PK\u0003\u0004")
        && head.length() > NAME_AT
        && head.startsWith(SUFFIX, NAME_AT + head.charAt(NAME_LENGTH_AT) - SUFFIX.length());
  }

  @Override
  public FileContent read(FileInput file) throws IOException {
    Input input = Input.of(file);
    try (ZipFile zip = new ZipFile(input.path().toFile(), StandardCharsets.ISO_8859_1)) {
      List<? extends ZipEntry> arrays =
          zip.stream().filter(entry -> entry.getName().endsWith(SUFFIX)).toList();
      ZipEntry entry = choose(input, zip, arrays);
      try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
        FileContent content = NpyFormat.read(input, in, entry.getSize());
        if (in.getChecksum().getValue() != entry.getCrc()) {
          throw input.damaged("its checksum is wrong");
        }
        return content;
      }
    } catch (IllegalArgumentException malformedDirectory) {
      throw input.damaged("");
    }
  }

  private static ZipEntry choose(Input input, ZipFile zip, List<? extends ZipEntry> arrays)
      throws IOException {
    List<String> names =
        arrays.stream()
            .map(entry -> entry.getName().substring(0, entry.getName().length() - SUFFIX.length()))
            .toList();
    if (names.isEmpty()) {
      throw input.damaged("it has no array");
    }
    if (names.containsAll(List.of("format", "shape", "data"))) {
      throw UnreadableFormats.refusal(
          input.name(), "a SciPy sparse matrix", "Save its toarray() with numpy.save.");
    }
    String wanted = input.options().sheet;
    if (wanted != null) {
      return arrays.get(Names.pick(wanted, names, "--array", "the arrays of " + input.name()));
    }
    int best = 0;
    double most = 0;
    for (int i = 0; i < arrays.size(); i++) {
      double count = numberCount(input, zip, arrays.get(i));
      best = count > most ? i : best;
      most = Math.max(most, count);
    }
    if (names.size() > 1) {
      input.notice(
          "Read array %s, the largest of %s. Pick another with --array."
              .formatted(Names.quote(names.get(best)), Names.list(names)));
    }
    return arrays.get(best);
  }

  private static double numberCount(Input input, ZipFile zip, ZipEntry entry) throws IOException {
    try (InputStream in = zip.getInputStream(entry)) {
      return NpyHeader.read(input.name(), in).count();
    } catch (InvalidDataException notNumbers) {
      return 0;
    }
  }
}
