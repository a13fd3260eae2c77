package org.debacl.io.json;

import java.util.List;
import java.util.Locale;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.tree.LevelSetTree;
import tools.jackson.core.JsonGenerator;

/** The trees of a saved model. They are stored by height, which is finite where a level is not. */
final class TreeJson {
  private static final List<String> TREE_KEYS = List.of("parents", "end_heights", "row_nodes");
  private static final List<String> MAP_KEYS = List.of("form", "log_factor", "dimension");

  private TreeJson() {}

  static void write(LevelSetTree tree, JsonGenerator json) {
    json.writeStartObject();
    Json.writeIntegers(json, "parents", tree.nodeCount(), id -> tree.node(id).parentId());
    Json.writeNumbers(json, "end_heights", tree.nodeCount(), id -> tree.node(id).endHeight());
    Json.writeIntegers(json, "row_nodes", (int) tree.rowCount(), tree::nodeIdOf);
    json.writeEndObject();
  }

  static LevelSetTree read(JsonValue object, double[] heights, LevelMap levelMap) {
    object.withOnly(TREE_KEYS);
    int[] parents = object.get("parents").integers();
    double[] ends = object.get("end_heights").numbers();
    int[] rowNodes = object.get("row_nodes").integers();
    LevelSetTree tree = LevelSetTree.of(parents, ends, rowNodes, heights, levelMap);
    for (int row = 0; row < rowNodes.length; row++) {
      int node = rowNodes[row];
      boolean isInside = node < 0 || parents[node] < 0 || heights[row] > ends[parents[node]];
      object.require(
          isInside && tree.nodeIdOf(row) == node,
          "a tree in id order whose rows lie above the start of their nodes");
    }
    return tree;
  }

  static void write(LevelMap map, JsonGenerator json) {
    json.writeStartObject().writeStringProperty("form", name(map.form()));
    if (map.form() == LevelMap.Form.RADIUS_DENSITY) {
      json.writeNumberProperty("log_factor", map.logFactor());
      json.writeNumberProperty("dimension", map.dimension());
    }
    json.writeEndObject();
  }

  static LevelMap readLevelMap(JsonValue object) {
    JsonValue form = object.withOnly(MAP_KEYS).get("form");
    if (form.text().equals(name(LevelMap.Form.RADIUS_DENSITY))) {
      double logFactor = object.get("log_factor").number();
      double dimension = object.get("dimension").number();
      object.require(
          Double.isFinite(logFactor) && Double.isFinite(dimension) && dimension > 0,
          "finite, with a positive dimension");
      return LevelMap.radiusDensity(logFactor, dimension);
    }
    for (LevelMap map :
        List.of(LevelMap.general(), LevelMap.density(), LevelMap.logDensity(), LevelMap.radius())) {
      if (form.text().equals(name(map.form()))) {
        return map;
      }
    }
    throw form.wrong("a form that this release knows");
  }

  private static String name(LevelMap.Form form) {
    return form.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
