package org.debacl.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.debacl.api.data.Dataset;
import org.debacl.api.model.ClusterSummary;
import org.debacl.api.model.Model;
import org.debacl.api.tree.Level;
import org.debacl.api.tree.Node;

/** A line for each cluster. Rows are numbered as in the file, like those of the labels. */
final class ClusterTable {
  private static final List<String> COLUMNS =
      List.of(
          "cluster",
          "size",
          "foreground_size",
          "node",
          "start_level",
          "end_level",
          "start_mass",
          "end_mass",
          "central_rows");
  private static final int BRIEF_CLUSTERS = 10;
  private static final int BRIEF_DIGITS = 4;

  private final List<ClusterSummary> clusters;
  private final Dataset data;

  ClusterTable(Model model) {
    this.clusters = model.clusterSummaries();
    this.data = model.data();
  }

  /** Returns every cluster, with exact numbers. */
  String csv() {
    StringBuilder text = new StringBuilder(String.join(",", COLUMNS)).append('\n');
    for (ClusterSummary cluster : clusters) {
      text.append(String.join(",", cells(cluster, true))).append('\n');
    }
    return text.toString();
  }

  /** Returns a sentence and the first few clusters, for a person to read. */
  String brief() {
    long unassigned = data.rowCount();
    for (ClusterSummary cluster : clusters) {
      unassigned -= cluster.size();
    }
    StringJoiner text = new StringJoiner("\n");
    text.add(
        "Found "
            + Report.count(clusters.size(), "cluster", "clusters")
            + (unassigned == 0
                ? ""
                : "; " + Report.count(unassigned, "row has", "rows have") + " none")
            + ".");
    if (!clusters.isEmpty()) {
      List<List<String>> lines = new ArrayList<>(List.of(COLUMNS));
      for (ClusterSummary cluster :
          clusters.subList(0, Math.min(BRIEF_CLUSTERS, clusters.size()))) {
        lines.add(cells(cluster, false));
      }
      align(lines, text);
    }
    if (clusters.size() > BRIEF_CLUSTERS) {
      text.add("  and " + (clusters.size() - BRIEF_CLUSTERS) + " more; --summary FILE lists all.");
    }
    return text.toString();
  }

  private static void align(List<List<String>> lines, StringJoiner text) {
    int last = COLUMNS.size() - 1;
    int[] widths = new int[last];
    for (List<String> cells : lines) {
      for (int column = 0; column < last; column++) {
        widths[column] = Math.max(widths[column], cells.get(column).length());
      }
    }
    for (List<String> cells : lines) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < last; column++) {
        String cell = cells.get(column);
        line.append(" ".repeat(2 + widths[column] - cell.length())).append(cell);
      }
      text.add(line.append("  ").append(cells.get(last)));
    }
  }

  private List<String> cells(ClusterSummary cluster, boolean isExact) {
    Node node = cluster.node();
    StringJoiner centralRows = new StringJoiner(" ");
    for (int row : cluster.centralRows()) {
      centralRows.add(Integer.toString(data.sourceRow(row)));
    }
    return List.of(
        Integer.toString(cluster.cluster()),
        Integer.toString(cluster.size()),
        Integer.toString(cluster.foregroundSize()),
        Integer.toString(node.id()),
        text(node.startLevel(), isExact),
        text(node.endLevel(), isExact),
        text(Level.of(node.startMass()), isExact),
        text(Level.of(node.endMass()), isExact),
        centralRows.toString());
  }

  private static String text(Level number, boolean isExact) {
    return isExact ? number.toString() : number.format(BRIEF_DIGITS);
  }
}
