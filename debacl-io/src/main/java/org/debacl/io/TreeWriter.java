package org.debacl.io;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.StringJoiner;
import org.debacl.api.internal.LabelCsv;
import org.debacl.api.model.Variable;
import org.debacl.api.tree.Level;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.debacl.api.weight.GivenWeights;
import tools.jackson.core.io.JsonStringEncoder;

/** Writes the nodes of a tree, by id, in UTF-8. Streams are flushed and left open. */
public final class TreeWriter {
  private static final List<String> MEASURES =
      List.of("start_level", "end_level", "start_mass", "end_mass", "start_kappa", "end_kappa");

  private TreeWriter() {}

  /**
   * Writes the columns {@code id,parent,size}, the start and end on each scale, and {@code
   * children}, whose ids are separated by spaces. A root's parent is empty. Where rows have
   * weights, a size is their sum.
   */
  public static void writeCsv(LevelSetTree tree, OutputStream out) throws IOException {
    writeCsv(tree, List.of(), out);
  }

  /**
   * As {@link #writeCsv(LevelSetTree, OutputStream)}, and then variables with a value for each
   * node.
   */
  public static void writeCsv(LevelSetTree tree, List<Variable> more, OutputStream out)
      throws IOException {
    Writer text = writer(out);
    text.write("id,parent,size," + String.join(",", MEASURES) + ",children");
    for (Variable variable : more) {
      text.write("," + LabelCsv.escape(variable.name()));
    }
    text.write("\n");
    for (Node node : tree.nodes()) {
      text.write(
          node.id()
              + ","
              + (node.isRoot() ? "" : node.parentId())
              + ","
              + GivenWeights.text(node.weight()));
      for (Level measure : measures(node)) {
        text.write("," + measure);
      }
      text.write("," + children(node, " "));
      for (Variable variable : more) {
        text.write("," + LabelCsv.escape(variable.text(node.id())));
      }
      text.write("\n");
    }
    text.flush();
  }

  /**
   * Writes an object with the number of {@code rows} and the {@code nodes}, whose keys are the CSV
   * columns. A root's parent is null. A level that no finite double can hold is a string, such as
   * "inf" or "7.4e-1131".
   */
  public static void writeJson(LevelSetTree tree, OutputStream out) throws IOException {
    writeJson(tree, List.of(), out);
  }

  /** As {@link #writeJson(LevelSetTree, OutputStream)}, and then numeric variables of the nodes. */
  public static void writeJson(LevelSetTree tree, List<Variable> more, OutputStream out)
      throws IOException {
    Writer text = writer(out);
    text.write("{\n  \"rows\": " + GivenWeights.text(tree.totalWeight()) + ",\n  \"nodes\": [");
    for (Node node : tree.nodes()) {
      text.write((node.id() == 0 ? "" : ",") + "\n    {\"id\": " + node.id());
      text.write(
          ", \"parent\": "
              + (node.isRoot() ? "null" : node.parentId())
              + ", \"size\": "
              + GivenWeights.text(node.weight()));
      List<Level> measures = measures(node);
      for (int i = 0; i < measures.size(); i++) {
        text.write(", \"" + MEASURES.get(i) + "\": " + json(measures.get(i)));
      }
      text.write(", \"children\": [" + children(node, ", ") + "]");
      for (Variable variable : more) {
        text.write(", \"");
        StringBuilder key = new StringBuilder();
        JsonStringEncoder.getInstance().quoteAsString(variable.name(), key);
        text.write(
            key
                + "\": "
                + (Double.isNaN(variable.number(node.id()))
                    ? "null"
                    : Level.of(variable.number(node.id()))));
      }
      text.write("}");
    }
    text.write("\n  ]\n}\n");
    text.flush();
  }

  private static Writer writer(OutputStream out) {
    return new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
  }

  /** Masses go through {@link Level} for its exact text, which is the same in any locale. */
  private static List<Level> measures(Node node) {
    return List.of(
        node.startLevel(),
        node.endLevel(),
        Level.of(node.startMass()),
        Level.of(node.endMass()),
        Level.of(node.startKappa()),
        Level.of(node.endKappa()));
  }

  private static String json(Level level) {
    double value = level.doubleValue();
    boolean underflows = value < Double.MIN_NORMAL && Double.isFinite(level.log());
    return Double.isInfinite(value) || underflows ? "\"" + level + "\"" : level.toString();
  }

  private static String children(Node node, String separator) {
    StringJoiner ids = new StringJoiner(separator);
    for (Node child : node.children()) {
      ids.add(Integer.toString(child.id()));
    }
    return ids.toString();
  }
}
