package org.debacl.cli.text;

import java.util.List;
import java.util.stream.Collectors;
import org.debacl.Components;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Parameter;
import org.debacl.cli.option.SettingsOptions;

/** The declarations of components, laid out for a terminal or as the reference page. */
public final class ComponentList {
  private static final int WIDTH = 100;
  private static final String PREFACE =
      """
      # Components

      <!-- Generated: ./debacl components --format markdown > docs/components.md -->

      A component is written `name` or `name:key=value,key=value`, after its kind's flag on the command
      line or in the builder's method of the same name. A list takes commas: `nodes:ids=3,4`.
      `./debacl components --plugins DIR` lists a plugin's components with these.
      """;

  private final Components components;
  private final List<Kind> kinds;

  public ComponentList(Components components, List<Kind> kinds) {
    this.components = components;
    this.kinds = kinds;
  }

  public String text() {
    StringBuilder text = new StringBuilder();
    for (Kind kind : kinds) {
      text.append(text.isEmpty() ? "" : "\n").append("--").append(kind).append('\n');
      for (Declaration declaration : components.declarations(kind)) {
        wrap(
            text,
            2,
            declaration.name() + aliases(declaration, "") + ": " + declaration.description());
        for (Parameter<?> parameter : declaration.parameters()) {
          String terms =
              parameter.accepts()
                  + "; "
                  + parameter
                      .defaultText()
                      .map(value -> "default " + value)
                      .orElse(need(parameter));
          wrap(text, 8, parameter.name() + "= (" + terms + ") " + parameter.description());
        }
      }
    }
    return text.toString();
  }

  public String markdown() {
    StringBuilder page = new StringBuilder(PREFACE);
    for (Kind kind : kinds) {
      page.append("\n## `--" + kind + "`\n\n" + SettingsOptions.describe(kind) + "\n");
      for (Declaration declaration : components.declarations(kind)) {
        page.append("\n### `" + declaration.name() + "`" + aliases(declaration, "`") + "\n\n");
        page.append(escaped(declaration.description())).append('\n');
        if (!declaration.parameters().isEmpty()) {
          page.append("\n| Parameter | Accepts | Default | Meaning |\n|---|---|---|---|\n");
        }
        for (Parameter<?> parameter : declaration.parameters()) {
          List<String> cells =
              List.of(
                  "`" + parameter.name() + "`",
                  escaped(parameter.accepts()),
                  parameter.defaultText().map(value -> "`" + value + "`").orElse(need(parameter)),
                  escaped(parameter.description()));
          page.append("| " + String.join(" | ", cells) + " |\n");
        }
      }
    }
    return page.toString();
  }

  private static String need(Parameter<?> parameter) {
    return parameter.isRequired() ? "required" : "optional";
  }

  private static String aliases(Declaration declaration, String quote) {
    return declaration.aliases().isEmpty()
        ? ""
        : declaration.aliases().stream()
            .collect(Collectors.joining(quote + ", " + quote, " (also " + quote, quote + ")"));
  }

  private static String escaped(String text) {
    return text.replaceAll("[\\\\|*<]", "\\\\$0").replace('\n', ' ');
  }

  private static void wrap(StringBuilder text, int indent, String paragraph) {
    StringBuilder line = new StringBuilder(" ".repeat(indent - 1));
    for (String word : paragraph.split("\\s+", -1)) {
      if (line.length() + 1 + word.length() > WIDTH) {
        text.append(line).append('\n');
        line = new StringBuilder(" ".repeat(indent + 1));
      }
      line.append(' ').append(word);
    }
    text.append(line).append('\n');
  }
}
