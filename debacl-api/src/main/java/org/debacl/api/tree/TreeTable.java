package org.debacl.api.tree;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.debacl.api.weight.GivenWeights;

/** Lays out a tree as aligned text. */
final class TreeTable {
  private static final int LEVEL_DIGITS = 5;

  private TreeTable() {}

  static String format(LevelSetTree tree) {
    String level = tree.levelMap().form() == LevelMap.Form.RADIUS ? "radius" : "level";
    List<String[]> lines = new ArrayList<>();
    lines.add(
        new String[] {
          "id",
          "parent",
          "size",
          "start_" + level,
          "end_" + level,
          "start_mass",
          "end_mass",
          "start_kappa",
          "end_kappa",
          "children"
        });
    for (int id = 0; id < tree.nodeCount(); id++) {
      lines.add(cells(tree.node(id)));
    }
    int[] widths = new int[lines.get(0).length];
    for (String[] line : lines) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], line[column].length());
      }
    }
    StringBuilder text = new StringBuilder();
    int last = widths.length - 1;
    for (String[] line : lines) {
      for (int column = 0; column < last; column++) {
        text.append(" ".repeat(widths[column] - line[column].length()))
            .append(line[column])
            .append("  ");
      }
      text.append(line[last]).append('\n');
    }
    return text.toString();
  }

  private static String[] cells(Node node) {
    StringJoiner children = new StringJoiner(" ").setEmptyValue("-");
    for (Node child : node.children()) {
      children.add(Integer.toString(child.id()));
    }
    return new String[] {
      Integer.toString(node.id()),
      node.isRoot() ? "-" : Integer.toString(node.parentId()),
      GivenWeights.text(node.weight()),
      node.startLevel().format(LEVEL_DIGITS),
      node.endLevel().format(LEVEL_DIGITS),
      share(node.startMass()),
      share(node.endMass()),
      share(node.startKappa()),
      share(node.endKappa()),
      children.toString()
    };
  }

  private static String share(double value) {
    return BigDecimal.valueOf(Math.round(value * 10_000), 4).toPlainString();
  }
}
