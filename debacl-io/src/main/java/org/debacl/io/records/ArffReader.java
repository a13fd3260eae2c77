package org.debacl.io.records;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.debacl.api.format.ColumnBuilder;
import org.debacl.api.format.FileContent;
import org.debacl.api.format.TableBuilder;
import org.debacl.io.format.Input;
import org.debacl.io.table.Names;
import org.debacl.io.text.number.CellParser;
import org.jspecify.annotations.Nullable;

/** Reads one ARFF file by its declarations. */
final class ArffReader {
  private static final Set<String> NUMERIC_TYPES = Set.of("numeric", "real", "integer");
  private static final String COMMENT = "%";

  private final Input input;
  private final Lines lines;
  private final TableBuilder table;
  private final CellParser parser;
  private final List<Attribute> attributes = new ArrayList<>();
  private boolean hasWeights;

  /**
   * A declared column.
   *
   * @param omitted what a sparse row means by leaving the attribute out; null for the number 0
   */
  private record Attribute(ColumnBuilder cells, @Nullable String omitted, boolean isBinary) {}

  ArffReader(Input input) throws IOException {
    this.input = input;
    lines = new Lines(input);
    table = input.newTable();
    parser = new CellParser(input.options().missingMarks);
  }

  FileContent read() throws IOException {
    readDeclarations();
    int row = 0;
    for (String line = lines.next(COMMENT); line != null; line = lines.next(COMMENT)) {
      List<String> words = split(line);
      int size = words.size();
      if (size > 3 && words.get(size - 3).equals("{") && words.get(size - 1).equals("}")) {
        hasWeights = true;
        words = words.subList(0, size - 3);
      }
      if (line.startsWith("{")) {
        readSparse(words, row++);
      } else {
        readDense(words, row++);
      }
    }
    if (hasWeights) {
      input.warn(
          input.name()
              + " gives some rows a weight in braces, which is ignored. To use weights, make them an attribute.");
    }
    return table.build(row);
  }

  private void readDeclarations() throws IOException {
    for (String line = lines.next(COMMENT); line != null; line = lines.next(COMMENT)) {
      List<String> words = split(line);
      String keyword = words.isEmpty() ? "" : words.get(0).toLowerCase(Locale.ROOT);
      if (keyword.equals("@data")) {
        for (int i = 0; i < attributes.size(); i++) {
          // By custom the last attribute is the class.
          boolean isWanted =
              input.options().booleans && attributes.get(i).isBinary && i + 1 < attributes.size();
          if (attributes.get(i).omitted != null && !isWanted) {
            attributes.get(i).cells.setAside("not numeric by declaration");
          }
        }
        return;
      }
      if (keyword.equals("@attribute") && words.size() >= 3) {
        declare(unquoted(words.get(1)), words.subList(2, words.size()));
      } else if (!List.of("@relation", "@inputs", "@input", "@outputs", "@output")
          .contains(keyword)) {
        throw lines.error(
            "is " + Names.quote(line) + ". Give @relation, @attribute NAME TYPE, or @data.");
      }
    }
    throw input.damaged("it has no line @data");
  }

  private void declare(String name, List<String> type) {
    // KEEL appends the range, as in real[0.1, 2.5].
    String kind = type.get(0).toLowerCase(Locale.ROOT).split("\\[", -1)[0];
    if (NUMERIC_TYPES.contains(kind)) {
      attributes.add(new Attribute(table.addColumn(name), null, false));
    } else if (kind.equals("string") || kind.equals("date")) {
      attributes.add(new Attribute(table.addColumn(name), "", false));
    } else if (kind.equals("{") && type.size() > 1) {
      attributes.add(new Attribute(table.addColumn(name), unquoted(type.get(1)), type.size() == 4));
    } else {
      throw lines.error(
          "declares the type %s, which cannot be read. Give numeric, string, date or a list in braces; save series of several channels as a 3-D .npy."
              .formatted(Names.quote(type.get(0))));
    }
  }

  private void readDense(List<String> words, int row) {
    if (words.size() != attributes.size()) {
      throw lines.error(
          "has %s, but the file declares %s. Give one for each, and ? for a missing one."
              .formatted(
                  Names.count(words.size(), "value"), Names.count(attributes.size(), "attribute")));
    }
    for (int i = 0; i < words.size(); i++) {
      set(attributes.get(i), row, words.get(i));
    }
  }

  private void readSparse(List<String> words, int row) {
    if (words.size() % 2 != 0 || !words.get(words.size() - 1).equals("}")) {
      throw lines.error("is not a whole sparse row. Write it as {INDEX VALUE, INDEX VALUE}.");
    }
    @Nullable String[] given = new String[attributes.size()];
    for (int at = 1; at + 2 < words.size(); at += 2) {
      String index = words.get(at);
      int position = index.equals("0") ? 0 : Names.position(index) + 1;
      if ((position == 0 && !index.equals("0"))
          || position >= given.length
          || given[position] != null) {
        throw lines.error(
            "has the index %s. Give each from 0 to %s at most once."
                .formatted(Names.quote(index), given.length - 1));
      }
      given[position] = words.get(at + 1);
    }
    for (int i = 0; i < given.length; i++) {
      Attribute attribute = attributes.get(i);
      if (given[i] == null && attribute.omitted == null) {
        attribute.cells.setNumber(row, 0);
      } else {
        set(attribute, row, Objects.requireNonNullElse(given[i], attribute.omitted));
      }
    }
  }

  private void set(Attribute attribute, int row, String word) {
    if (attribute.omitted == null) {
      attribute.cells.setNumber(row, lines.number(unquoted(word), parser));
    } else if (!word.equals("?")) {
      attribute.cells.setText(row, unquoted(word));
    }
  }

  /** Splits at commas and spaces, up to any comment. A brace is a word, and quotes stay on. */
  private List<String> split(String line) {
    List<String> words = new ArrayList<>();
    int at = 0;
    while (at < line.length() && line.charAt(at) != '%') {
      char first = line.charAt(at);
      int end = at + 1;
      if (first == '\'' || first == '"') {
        while (end < line.length() && line.charAt(end) != first) {
          end += line.charAt(end) == '\\' ? 2 : 1;
        }
        if (++end > line.length()) {
          throw lines.error("opens a quote that does not close. Close or remove it.");
        }
      } else if (!endsWord(first)) {
        while (end < line.length() && !endsWord(line.charAt(end))) {
          end++;
        }
      }
      if (first > ' ' && first != ',') {
        words.add(line.substring(at, end));
      }
      at = end;
    }
    return words;
  }

  private static boolean endsWord(char c) {
    return c <= ' ' || c == ',' || c == '{' || c == '}' || c == '%';
  }

  private static String unquoted(String word) {
    boolean isQuoted = word.length() > 1 && (word.startsWith("'") || word.startsWith("\""));
    return isQuoted
        ? word.substring(1, word.length() - 1).replaceAll("\\\\(['\"%\\\\])", "$1")
        : word;
  }
}
