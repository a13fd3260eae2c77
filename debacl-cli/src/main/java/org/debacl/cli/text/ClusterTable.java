package org.debacl.cli.text;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.debacl.api.data.Dataset;
import org.debacl.api.model.ClusterSummary;
import org.debacl.api.model.Model;
import org.debacl.api.model.Variable;
import org.debacl.api.tree.Level;
import org.debacl.api.tree.Node;
import org.debacl.api.weight.GivenWeights;
import org.debacl.cli.terminal.Report;

/** A line for each cluster. Rows are numbered as in the file, like those of the labels. */
public final class ClusterTable {
  private static final String CSV_HEADER =
      "cluster,size,foreground_size,node,start_level,end_level,start_mass,end_mass,central_rows";
  private static final List<String> BRIEF_HEADER =
      List.of(
          "cluster", "size", "foreground_size", "node", "start_level", "end_level", "central_row");
  static final int BRIEF_CLUSTERS = 10;
  private static final int BRIEF_DIGITS = 4;

  private final List<ClusterSummary> clusters;
  private final Dataset data;

  private final List<Variable> ofNodes;

  /** Takes a model, and more columns that have a value for each of its nodes. */
  public ClusterTable(Model model, List<Variable> ofNodes) {
    this.ofNodes = ofNodes;
    this.clusters = model.clusterSummaries();
    this.data = model.data();
  }

  /** Returns every cluster, with exact numbers. */
  public String csv() {
    StringBuilder text = new StringBuilder(CSV_HEADER);
    ofNodes.forEach(column -> text.append(',').append(column.name()));
    text.append('\n');
    for (ClusterSummary cluster : clusters) {
      Node node = cluster.node();
      StringJoiner centralRows = new StringJoiner(" ");
      for (int row : cluster.centralRows()) {
        centralRows.add(Integer.toString(data.sourceRow(row)));
      }
      List<String> cells = counts(cluster);
      cells.add(node.startLevel().toString());
      cells.add(node.endLevel().toString());
      cells.add(Level.of(node.startMass()).toString());
      cells.add(Level.of(node.endMass()).toString());
      cells.add(centralRows.toString());
      ofNodes.forEach(column -> cells.add(column.text(node.id())));
      text.append(String.join(",", cells)).append('\n');
    }
    return text.toString();
  }

  /** Returns a sentence and the first few clusters, for a person to read. */
  public String brief() {
    StringJoiner text = new StringJoiner("\n");
    text.add(brief(clusters.stream().mapToLong(ClusterSummary::size).toArray(), data.rowCount()));
    if (!clusters.isEmpty()) {
      List<List<String>> lines = new ArrayList<>();
      lines.add(
          Stream.concat(BRIEF_HEADER.stream(), ofNodes.stream().map(Variable::name)).toList());
      for (ClusterSummary cluster :
          clusters.subList(0, Math.min(BRIEF_CLUSTERS, clusters.size()))) {
        lines.add(briefCells(cluster));
      }
      TextColumns.aligned(lines).forEach(text::add);
    }
    if (clusters.size() > BRIEF_CLUSTERS) {
      text.add("  and " + (clusters.size() - BRIEF_CLUSTERS) + " more; --summary FILE lists all.");
    }
    return text.toString();
  }

  /** Returns the sentence alone, given the size of each cluster. */
  public static String brief(long[] sizes, long rowCount) {
    long unassigned = rowCount - LongStream.of(sizes).sum();
    return "Found "
        + Report.count(sizes.length, "cluster", "clusters")
        + (unassigned == 0 ? "" : "; " + Report.count(unassigned, "row has", "rows have") + " none")
        + ".";
  }

  private List<String> briefCells(ClusterSummary cluster) {
    List<String> cells = counts(cluster);
    cells.add(cluster.node().startLevel().format(BRIEF_DIGITS));
    cells.add(cluster.node().endLevel().format(BRIEF_DIGITS));
    List<Integer> central = cluster.centralRows();
    cells.add(central.isEmpty() ? "-" : Integer.toString(data.sourceRow(central.get(0))));
    cells.addAll(TextColumns.cellsOf(cluster.node(), ofNodes));
    return cells;
  }

  private static List<String> counts(ClusterSummary cluster) {
    List<String> cells = new ArrayList<>();
    cells.add(Integer.toString(cluster.cluster()));
    cells.add(GivenWeights.text(cluster.weight()));
    cells.add(GivenWeights.text(cluster.foregroundWeight()));
    cells.add(Integer.toString(cluster.node().id()));
    return cells;
  }
}
