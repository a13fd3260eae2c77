package org.debacl.io.dataset;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.debacl.api.InvalidSettingException;
import org.debacl.io.table.Column;
import org.debacl.io.table.Names;
import org.debacl.io.table.Table;

/** Finds columns by exact name, else by a name in another case or spacing, else by position. */
final class ColumnIndex {
  private final Table table;
  private final Map<String, List<Column>> byFoldedName = new HashMap<>();

  ColumnIndex(Table table) {
    this.table = table;
    for (Column column : table.columns()) {
      add(column.name(), column);
    }
    for (Column column : table.columns()) {
      String alias = table.alias(column);
      if (!alias.isEmpty() && !byFoldedName.containsKey(Names.fold(alias))) {
        add(alias, column);
      }
    }
  }

  private void add(String name, Column column) {
    String key = Names.fold(name);
    List<Column> namesakes = byFoldedName.getOrDefault(key, new ArrayList<>());
    namesakes.add(column);
    byFoldedName.put(key, namesakes);
  }

  /** Returns the columns that answer to a name, or else the one at that position, if any. */
  List<Column> matching(String name) {
    List<Column> found = named(name);
    int position = Names.position(name);
    return found.isEmpty() && position >= 0 && position < table.columns().size()
        ? List.of(table.columns().get(position))
        : found;
  }

  /** Returns the columns that answer to a name. */
  List<Column> named(String name) {
    List<Column> alike = byFoldedName.getOrDefault(Names.fold(name), List.of());
    List<Column> exact = new ArrayList<>();
    for (Column column : alike) {
      if (column.name().equals(Names.tidy(name))) {
        exact.add(column);
      }
    }
    return exact.isEmpty() ? alike : exact;
  }

  /** Returns the one column that a setting means. */
  Column find(String name, String setting) {
    List<Column> found = matching(name);
    if (found.size() > 1) {
      throw new InvalidSettingException(
          "%s names %s, but columns %s and %s of %s are both called that. Give the position instead."
              .formatted(
                  setting,
                  Names.quote(name),
                  found.get(0).index() + 1,
                  found.get(1).index() + 1,
                  table.name()));
    }
    if (found.size() == 1) {
      return found.get(0);
    }
    throw new InvalidSettingException(
        "%s names %s, but %s has no such column. %s"
            .formatted(setting, Names.quote(name), table.name(), offer()));
  }

  /** Says which columns there are. */
  String offer() {
    return table.hasHeader()
        ? "Its columns are " + Names.list(names(table.columns())) + "."
        : "It has no header, so its columns go by position, 1 to " + table.columns().size() + ".";
  }

  static List<String> names(List<Column> columns) {
    List<String> names = new ArrayList<>();
    for (Column column : columns) {
      names.add(column.name());
    }
    return names;
  }
}
