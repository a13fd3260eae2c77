package org.debacl.io.records;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.debacl.api.InvalidDataException;
import org.debacl.api.format.ColumnBuilder;
import org.debacl.api.format.FileContent;
import org.debacl.api.format.FileFormat;
import org.debacl.api.format.FileInput;
import org.debacl.api.format.TableBuilder;
import org.debacl.io.format.Input;
import org.debacl.io.table.Names;
import org.debacl.io.text.number.CellParser;

/**
 * The text of word2vec and fastText: the numbers of words and of dimensions, then each word with
 * its vector. GloVe's has no first line, so only its name gives it away. A word may be a quote, a
 * number or a #, which is why this is not left to the reader of tables.
 */
public final class WordVectorFormat implements FileFormat {
  @Override
  public String name() {
    return "word2vec";
  }

  @Override
  public boolean recognizes(FileInput input) {
    String head = Input.of(input).textHead();
    int end = head.indexOf('\n');
    if (end < 0 || end > 24 || !isShape(Lines.words(head.substring(0, end).trim()))) {
      String name = input.name().toLowerCase(Locale.ROOT);
      return name.contains("glove.") && name.contains("d.txt");
    }
    int dimension = Integer.parseInt(Lines.words(head.substring(0, end).trim()).get(1));
    int next = head.indexOf('\n', end + 1);
    String line = head.substring(end + 1, next < 0 ? head.length() : next).trim();
    int count = Lines.words(line).size();
    return dimension > 1
        && line.contains(".")
        && (count == dimension + 1 || (next < 0 && count > 2 && count <= dimension));
  }

  private static boolean isShape(List<String> words) {
    return words.size() == 2
        && Names.position(words.get(0)) >= 0
        && Names.position(words.get(1)) >= 0;
  }

  @Override
  public FileContent read(FileInput file) throws IOException {
    Input input = Input.of(file);
    Lines lines = new Lines(input);
    CellParser parser = new CellParser(input.options().missingMarks);
    TableBuilder table = input.newTable();
    ColumnBuilder names = table.addColumn("word");
    ColumnBuilder vectors = table.addColumn("vector");
    names.setAside("the name of a vector");
    int promised = -1;
    int dimension = 0;
    int row = 0;
    for (String line = lines.next(null); line != null; line = lines.next(null)) {
      List<String> words = Lines.words(line);
      if (dimension == 0 && isShape(words)) {
        promised = Integer.parseInt(words.get(0));
        dimension = Integer.parseInt(words.get(1));
        continue;
      }
      dimension = dimension == 0 ? Math.max(1, words.size() - 1) : dimension;
      int nameWords = words.size() - dimension;
      if (nameWords < 1) {
        throw lines.error(
            "does not have a word and %s. If the file is cut off, copy it again."
                .formatted(Names.count(dimension, "number")));
      }
      double[] vector = new double[dimension];
      Arrays.setAll(vector, i -> lines.number(words.get(nameWords + i), parser));
      names.setText(row, String.join(" ", words.subList(0, nameWords)));
      vectors.setVector(row++, vector);
    }
    if (promised >= 0 && row != promised) {
      throw new InvalidDataException(
          "%s has %s, but its first line promises %s. If it is cut off, copy it again; otherwise correct that line."
              .formatted(input.name(), Names.count(row, "vector"), promised));
    }
    return table.build(row);
  }
}
