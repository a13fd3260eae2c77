package org.debacl.plot;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.debacl.api.model.Clustering;
import org.debacl.api.model.Model;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.debacl.plot.chart.Legend;
import org.jspecify.annotations.Nullable;

/** The colored groups of a figure: the model's clusters, or the nodes that the user chose. */
final class GroupColors {
  /** The group of what is not colored. */
  static final int NONE = -1;

  static final Color BACKGROUND = new Color(0xB9BDC3);

  private final List<Color> palette;
  private final List<Node> nodes;
  private final boolean areClusters;
  private final boolean hasNumbers;
  private final int[] nodeGroups;
  private final IntUnaryOperator rowGroups;

  GroupColors(LevelSetTree tree, @Nullable Model model, FigureOptions options) {

    List<Integer> chosen = options.coloredNodes;
    Clustering clustering = chosen == null && model != null ? model.clustering() : null;
    areClusters = clustering != null;
    if (clustering != null) {
      nodes = clustering.nodes();
    } else {
      nodes = chosen == null ? List.of() : chosen.stream().map(tree::node).toList();
    }
    palette = options.palette.colorsFor(nodes.size()).stream().map(Color::decode).toList();
    hasNumbers =
        areClusters
            && options.legend
            && (options.nodeIds
                || options.colorVariable != null
                || nodes.size() > Legend.MOST_ENTRIES);
    int[] groups = new int[tree.nodeCount()];
    Arrays.fill(groups, NONE);
    for (int group = 0; group < nodes.size(); group++) {
      groups[nodes.get(group).id()] = group;
    }
    for (Node node : tree.nodes()) {
      if (groups[node.id()] == NONE && !node.isRoot()) {
        groups[node.id()] = groups[node.parentId()];
      }
    }
    nodeGroups = groups;
    if (clustering == null) {
      rowGroups = row -> tree.nodeIdOf(row) < 0 ? NONE : groups[tree.nodeIdOf(row)];
    } else {
      boolean all = options.coloring == Coloring.CLUSTER;
      rowGroups = row -> all || clustering.isForeground(row) ? clustering.cluster(row) : NONE;
    }
  }

  int groupCount() {
    return nodes.size();
  }

  /** Returns whether clusters are numbered where they are drawn, as no legend can say enough. */
  boolean hasNumbers() {
    return hasNumbers;
  }

  int paletteSize() {
    return palette.size();
  }

  int groupOfNode(Node node) {
    return nodeGroups[node.id()];
  }

  int groupOfRow(int row) {
    return rowGroups.applyAsInt(row);
  }

  /** Returns whether a group starts at this node. */
  boolean isChosen(Node node) {
    return groupOfNode(node) != NONE && nodes.get(groupOfNode(node)).id() == node.id();
  }

  /** Returns the place of a group's color in the palette, or {@link #NONE} for no group. */
  int paletteIndex(int group) {
    return group == NONE ? NONE : group % palette.size();
  }

  Color color(int group) {
    return group == NONE ? BACKGROUND : palette.get(paletteIndex(group));
  }

  String name(int group) {
    if (group == NONE) {
      return "Background";
    }
    return areClusters ? "Cluster " + group : "Node #" + nodes.get(group).id();
  }
}
