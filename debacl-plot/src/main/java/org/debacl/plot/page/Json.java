package org.debacl.plot.page;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes maps, lists, strings, booleans and finite numbers as JSON, with keys in sorted order. */
final class Json {
  private Json() {}

  static String of(Object value) {
    StringBuilder text = new StringBuilder();
    append(text, value);
    return text.toString();
  }

  private static void append(StringBuilder text, Object value) {
    if (value instanceof Map<?, ?> map) {
      String separator = "";
      text.append('{');
      for (Map.Entry<?, ?> entry : new TreeMap<>(map).entrySet()) {
        append(text.append(separator), entry.getKey());
        append(text.append(':'), entry.getValue());
        separator = ",";
      }
      text.append('}');
    } else if (value instanceof List<?> list) {
      String separator = "";
      text.append('[');
      for (Object item : list) {
        append(text.append(separator), item);
        separator = ",";
      }
      text.append(']');
    } else if (value instanceof String string) {
      appendString(text, string);
    } else {
      text.append(value);
    }
  }

  private static void appendString(StringBuilder text, String string) {
    text.append('"');
    for (int i = 0; i < string.length(); i++) {
      char c = string.charAt(i);
      if (c < ' ' || c == '"' || c == '\\') {
        text.append(c < 0x10 ? "\\u000" : "\\u00").append(Integer.toHexString(c));
      } else {
        text.append(c);
      }
    }
    text.append('"');
  }
}
