package org.debacl.io.records;

import java.io.IOException;
import java.util.regex.Pattern;
import org.debacl.api.format.FileContent;
import org.debacl.api.format.FileFormat;
import org.debacl.api.format.FileInput;
import org.debacl.io.format.Input;

/** Rows in JSON: a value on each line, a list of them, or an object that holds them. */
public final class JsonFormat implements FileFormat {
  @Override
  public String name() {
    return "JSON";
  }

  /**
   * Lists as NumPy prints them, or with other cells on their lines, are left to the reader of
   * tables.
   */
  @Override
  public boolean recognizes(FileInput input) {
    String head = withoutComments(Input.of(input).textHead());
    if (!head.startsWith("{") && !head.startsWith("[")) {
      return false;
    }
    if (!Pattern.compile(
            "(\\[\\s*+)*+(\\{\\s*\"|\"|(-?\\d[\\d.eE+-]*|null|NaN|true|false)\\s*[,\\]])")
        .matcher(head)
        .lookingAt()) {
      return false;
    }
    int depth = 0;
    boolean isInString = false;
    for (int at = 0; at < head.length(); at++) {
      char c = head.charAt(at);
      if (isInString) {
        isInString = c != '"';
        at += c == '\\' ? 1 : 0;
      } else if (c == '"') {
        isInString = true;
      } else if (c == '[' || c == '{') {
        depth++;
      } else if ((c == ']' || c == '}') && --depth == 0) {
        String rest = head.substring(at + 1).lines().findFirst().orElse("").strip();
        return rest.isEmpty() || rest.startsWith("{");
      }
    }
    return true;
  }

  /** Also drops the fence of pasted Markdown, which the parser then names as the flaw. */
  static String withoutComments(String head) {
    String rest = head.stripLeading();
    while ((rest.startsWith("//") || rest.startsWith("#") || rest.startsWith("```"))
        && rest.contains("\n")) {
      rest = rest.substring(rest.indexOf('\n')).stripLeading();
    }
    return rest;
  }

  @Override
  public FileContent read(FileInput input) throws IOException {
    return new JsonReader(Input.of(input)).read();
  }
}
