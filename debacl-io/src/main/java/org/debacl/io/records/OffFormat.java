package org.debacl.io.records;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.debacl.api.format.ColumnBuilder;
import org.debacl.api.format.FileContent;
import org.debacl.api.format.FileFormat;
import org.debacl.api.format.FileInput;
import org.debacl.api.format.TableBuilder;
import org.debacl.io.format.Input;
import org.debacl.io.table.Names;
import org.debacl.io.text.number.CellParser;

/** The vertices of a mesh or point cloud in Geomview's OFF, without their colors and faces. */
public final class OffFormat implements FileFormat {
  private static final List<String> KEYWORDS = List.of("OFF", "COFF", "NOFF", "CNOFF");
  private static final String COMMENT = "#";

  @Override
  public String name() {
    return "OFF";
  }

  @Override
  public boolean recognizes(FileInput input) {
    String head = Input.of(input).textHead();
    for (String keyword : KEYWORDS) {
      if (head.startsWith(keyword)) {
        return head.substring(keyword.length())
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith(COMMENT))
            .findFirst()
            .orElse("")
            .matches("\\d{1,9}\\s+\\d+\\s+\\d+");
      }
    }
    return false;
  }

  @Override
  public FileContent read(FileInput file) throws IOException {
    Input input = Input.of(file);
    Lines lines = new Lines(input);
    String counts = next(input, lines, "").replaceFirst("^[A-Z]+", "").trim();
    counts = counts.isEmpty() || counts.startsWith(COMMENT) ? next(input, lines, "") : counts;
    int count = Names.position(Lines.words(counts).get(0)) + 1;
    CellParser parser = new CellParser(input.options().missingMarks);
    TableBuilder table = input.newTable();
    List<ColumnBuilder> axes = Stream.of("x", "y", "z").map(table::addColumn).toList();
    String promise = "it promises " + count + " vertices";
    for (int row = 0; row < count; row++) {
      List<String> words = Lines.words(next(input, lines, promise));
      if (words.size() < axes.size()) {
        throw lines.error(
            "has fewer than three coordinates. If the file is cut off, copy it again.");
      }
      for (int axis = 0; axis < axes.size(); axis++) {
        axes.get(axis).setNumber(row, lines.number(words.get(axis), parser));
      }
    }
    return table.build(count);
  }

  private static String next(Input input, Lines lines, String promise) throws IOException {
    String line = lines.next(COMMENT);
    if (line == null) {
      throw input.damaged(promise);
    }
    return line;
  }
}
