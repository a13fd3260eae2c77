package org.debacl.cli.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.debacl.api.model.Variable;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;

/** Aligns cells for a person to read. */
public final class TextColumns {
  private TextColumns() {}

  /** Returns the lines with each cell at the right of its column, after two spaces or more. */
  public static List<String> aligned(List<List<String>> lines) {
    int[] widths = new int[lines.get(0).size()];
    for (List<String> cells : lines) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], cells.get(column).length());
      }
    }
    List<String> aligned = new ArrayList<>();
    for (List<String> cells : lines) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String cell = cells.get(column);
        line.append(" ".repeat(2 + widths[column] - cell.length())).append(cell);
      }
      aligned.add(line.toString());
    }
    return aligned;
  }

  /**
   * Returns a tree's table, with more columns before that of the children, which has no one width.
   */
  public static String ofTree(LevelSetTree tree, List<Variable> more) {
    List<List<String>> cells = new ArrayList<>(List.of(more.stream().map(Variable::name).toList()));
    tree.nodes().forEach(node -> cells.add(cellsOf(node, more)));
    List<String> added = aligned(cells);
    List<String> lines = tree.toString().lines().toList();
    int place = lines.get(0).indexOf("  children");
    return IntStream.range(0, lines.size())
        .mapToObj(i -> new StringBuilder(lines.get(i)).insert(place, added.get(i)).append('\n'))
        .collect(Collectors.joining());
  }

  /** Returns a node's scores with two decimals, or a dash for one that it lacks. */
  static List<String> cellsOf(Node node, List<Variable> scores) {
    return scores.stream()
        .map(score -> score.number(node.id()))
        .map(value -> value.isNaN() ? "-" : String.format(Locale.ROOT, "%.2f", value))
        .toList();
  }

  /** Returns a user's text on one line, and cut short if it is longer than this. */
  static String shortened(String text, int length) {
    String line = text.strip().replace('\n', ' ');
    return line.codePointCount(0, line.length()) <= length
        ? line
        : line.substring(0, line.offsetByCodePoints(0, length - 3)) + "...";
  }
}
