package org.debacl.io.records;

import java.io.IOException;
import java.util.Locale;
import org.debacl.api.format.FileContent;
import org.debacl.api.format.FileFormat;
import org.debacl.api.format.FileInput;
import org.debacl.io.format.Input;

/** Weka's ARFF, dense and sparse. Only its numeric attributes are coordinates unasked. */
public final class ArffFormat implements FileFormat {
  @Override
  public String name() {
    return "ARFF";
  }

  @Override
  public boolean recognizes(FileInput input) {
    String head = Input.of(input).textHead().stripLeading();
    if (!head.startsWith("%") && !head.startsWith("@")) {
      return false;
    }
    // The comments at the top may be longer than the head.
    return head.lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith("%"))
        .findFirst()
        .map(
            line ->
                line.regionMatches(true, 0, "@relation", 0, 9)
                    || line.regionMatches(true, 0, "@attribute", 0, 10))
        .orElse(input.name().toLowerCase(Locale.ROOT).contains(".arff"));
  }

  @Override
  public FileContent read(FileInput input) throws IOException {
    return new ArffReader(Input.of(input)).read();
  }
}
