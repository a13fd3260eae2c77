package org.debacl.io.json;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.debacl.api.settings.ComponentSpec;
import tools.jackson.databind.util.RawValue;

/** A component, as text or as an object with its arguments under its name. */
final class ComponentJson {
  static final String FORMS = "written like \"first-k:k=3\" or {\"first-k\": {\"k\": 3}}";

  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9]\\d{0,400})(\\.\\d{1,400})?([eE][-+]?\\d{1,9})?");

  final ComponentSpec spec;

  ComponentJson(ComponentSpec spec) {
    this.spec = spec;
  }

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static ComponentJson ofText(String text) {
    return new ComponentJson(ComponentSpec.parse(text));
  }

  /** Numbers are bound as text, and so keep their spelling. */
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static ComponentJson ofObject(Map<String, Map<String, List<String>>> byName) {
    if (byName.size() != 1) {
      throw new JsonErrors.Expected("one component, " + FORMS);
    }
    Map.Entry<String, Map<String, List<String>>> only = byName.entrySet().iterator().next();
    ComponentSpec spec = ComponentSpec.of(only.getKey());
    for (Map.Entry<String, List<String>> argument : only.getValue().entrySet()) {
      spec = spec.with(argument.getKey(), argument.getValue());
    }
    return new ComponentJson(spec);
  }

  static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  @JsonValue
  Object toJson() {
    if (spec.arguments().isEmpty() && spec.name().indexOf(':') < 0) {
      return spec.name();
    }
    Map<String, Object> arguments = new LinkedHashMap<>();
    spec.arguments().forEach((key, text) -> arguments.put(key, argument(text)));
    return Map.of(spec.name(), arguments);
  }

  /** Numbers keep their spelling, so that the argument reads back as the same text. */
  private static Object argument(String text) {
    List<String> parts = List.of(text.split(",", -1));
    if (!text.equals("true")
        && !text.equals("false")
        && !parts.stream().allMatch(ComponentJson::isNumber)) {
      return text;
    }
    return new RawValue(parts.size() == 1 ? text : "[" + text + "]");
  }
}
