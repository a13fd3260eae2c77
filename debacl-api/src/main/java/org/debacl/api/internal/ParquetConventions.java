package org.debacl.api.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The columns of Parquet that are no measurements, for the local reader and for Spark alike. */
public final class ParquetConventions {
  private static final Pattern INDEX_COLUMNS =
      Pattern.compile("\"index_columns\"\\s*:\\s*\\[([^\\]{]*)]");
  private static final Pattern STRING = Pattern.compile("\"((?:[^\"\\\\]|\\\\.)*+)\"");
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|(.))");

  private ParquetConventions() {}

  /** Returns the columns in which pandas has stored its index, by a file's key-value metadata. */
  public static List<String> indexColumns(Map<String, String> metadata) {
    Matcher list = INDEX_COLUMNS.matcher(Objects.requireNonNullElse(metadata.get("pandas"), ""));
    return list.find()
        ? STRING.matcher(list.group(1)).results().map(name -> unescaped(name.group(1))).toList()
        : List.of();
  }

  /** Returns the keys and values that the directories in a file's path give, as in year=2024. */
  public static Map<String, String> partitionsOf(String relativePath) {
    Map<String, String> partitions = new LinkedHashMap<>();
    String[] parts = relativePath.split("[/\\\\]", -1);
    for (int i = 0; i + 1 < parts.length; i++) {
      int sign = parts[i].indexOf('=');
      if (sign > 0) {
        partitions.put(parts[i].substring(0, sign), parts[i].substring(sign + 1));
      }
    }
    return partitions;
  }

  private static String unescaped(String json) {
    return ESCAPE
        .matcher(json)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    escape.group(1) == null
                        ? escape.group(2)
                        : Character.toString(Integer.parseInt(escape.group(1), 16))));
  }
}
