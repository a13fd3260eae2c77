package org.debacl.core.plan;

import java.util.Arrays;
import java.util.List;
import org.debacl.api.data.Dataset;
import org.debacl.api.model.Clustering;
import org.debacl.api.spi.Selection;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.debacl.core.registry.Blame;
import org.debacl.core.tree.PickedAncestors;

/** Checks what components return, so that none can corrupt a result unnoticed. */
public final class Contracts {
  private Contracts() {}

  public static Dataset checkRowCount(Dataset result, Dataset input, Blame blame) {
    if (result.rowCount() != input.rowCount()) {
      throw blame.broke("it turned " + input.rowCount() + " rows into " + result.rowCount());
    }
    return result;
  }

  public static void checkHeights(double[] heights, LevelMap levelMap, Blame blame) {
    for (int row = 0; row < heights.length; row++) {
      if (!levelMap.allows(heights[row])) {
        throw blame.broke(
            "row "
                + row
                + " has height "
                + heights[row]
                + ", which levels of form "
                + levelMap.form()
                + " do not allow");
      }
    }
  }

  static void checkCuts(double[] cuts, Blame blame) {
    if (cuts.length == 0 || !Arrays.stream(cuts).allMatch(Double::isFinite)) {
      throw blame.broke("a grid needs one or more cuts, all finite");
    }
  }

  public static void checkSelection(Selection selection, LevelSetTree tree, Blame blame) {
    List<Node> nodes = selection.nodes();
    for (Node node : nodes) {
      if (!node.tree().equals(tree)) {
        throw blame.broke("it picked a node of another tree");
      }
    }
    int[] owners = PickedAncestors.of(tree, nodes);
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      if (owners[node.id()] != i || (!node.isRoot() && owners[node.parentId()] >= 0)) {
        throw blame.broke("it picked node " + node.id() + " twice, or along with an ancestor");
      }
    }
  }

  public static void checkLabels(int[] labels, Clustering foreground, Blame blame) {
    if (labels.length != foreground.rowCount()) {
      throw blame.broke(
          "it returned " + labels.length + " labels for " + foreground.rowCount() + " rows");
    }
    int clusterCount = foreground.clusterCount();
    for (int row = 0; row < labels.length; row++) {
      if (labels[row] < Clustering.NO_CLUSTER || labels[row] >= clusterCount) {
        throw blame.broke(
            "it gave row " + row + " the cluster " + labels[row] + ", which does not exist");
      }
      if (labels[row] != foreground.cluster(row) && foreground.cluster(row) >= 0) {
        throw blame.broke("it changed the cluster of foreground row " + row);
      }
    }
  }
}
