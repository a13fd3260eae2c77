package org.debacl.io.json;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import tools.jackson.core.JsonGenerator;

/** Settings as the properties of a JSON object, whose keys are the command's flags. */
final class SettingsJson {
  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9]\\d{0,400})(\\.\\d{1,400})?([eE][-+]?\\d{1,9})?");
  private static final String COMPONENT_FORMS =
      "a component, written like \"first-k:k=3\" or {\"first-k\": {\"k\": 3}}";

  private SettingsJson() {}

  static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  /** Reads the settings in an object, which may also have the other keys. */
  static Settings read(JsonValue object, String... otherKeys) {
    List<String> keys = new ArrayList<>(List.of("k", "gamma"));
    for (Kind kind : Kind.values()) {
      keys.add(kind.toString());
    }
    keys.add("noise");
    keys.addAll(List.of(otherKeys));
    object.withOnly(keys);
    Settings settings = Settings.automatic();
    for (String key : keys) {
      Optional<JsonValue> value = object.find(key);
      try {
        settings = value.isPresent() ? with(settings, key, value.get()) : settings;
      } catch (InvalidSettingException refused) {
        throw new InvalidSettingException(
            value.orElseThrow().place() + " is wrong: " + refused.getMessage(), refused);
      }
    }
    return settings;
  }

  private static Settings with(Settings settings, String key, JsonValue value) {
    if (key.equals("k")) {
      return settings.withK(value.number());
    }
    if (key.equals("noise")) {
      return settings.withNoise(value.bool());
    }
    if (key.equals("gamma")) {
      return settings.with(
          Kind.PRUNER, List.of(ComponentSpec.of("size-merge").with("gamma", value.number())));
    }
    for (Kind kind : Kind.values()) {
      if (key.equals(kind.toString())) {
        // As with the flags, gamma adds its pruner ahead of any that are named.
        List<ComponentSpec> specs = new ArrayList<>(settings.get(kind));
        (value.isArray() ? value.items() : List.of(value))
            .forEach(item -> specs.add(component(item)));
        return settings.with(kind, specs);
      }
    }
    return settings;
  }

  private static ComponentSpec component(JsonValue value) {
    if (!value.isObject()) {
      value.require(!value.isArray() && !value.isNull(), COMPONENT_FORMS);
      return ComponentSpec.parse(value.text());
    }
    value.require(value.properties().size() == 1, COMPONENT_FORMS);
    Map.Entry<String, JsonValue> only = value.properties().entrySet().iterator().next();
    value.require(only.getValue().isObject(), COMPONENT_FORMS);
    ComponentSpec spec = ComponentSpec.of(only.getKey());
    for (Map.Entry<String, JsonValue> argument : only.getValue().properties().entrySet()) {
      JsonValue given = argument.getValue();
      if (!given.isNull()) {
        spec = spec.with(argument.getKey(), given.isArray() ? given.texts() : given.text());
      }
    }
    return spec;
  }

  static void write(Settings settings, JsonGenerator json) {
    if (settings.k().isPresent()) {
      double k = settings.k().getAsDouble();
      if (k < 1) {
        json.writeNumberProperty("k", k);
      } else {
        json.writeNumberProperty("k", (int) k);
      }
    }
    for (Kind kind : Kind.values()) {
      List<ComponentSpec> specs = settings.get(kind);
      if (specs.size() > 1) {
        json.writeArrayPropertyStart(kind.toString());
        specs.forEach(spec -> write(spec, json));
        json.writeEndArray();
      } else if (specs.size() == 1) {
        write(specs.get(0), json.writeName(kind.toString()));
      }
    }
    settings.noise().ifPresent(isMarked -> json.writeBooleanProperty("noise", isMarked));
  }

  private static void write(ComponentSpec spec, JsonGenerator json) {
    if (spec.arguments().isEmpty() && spec.name().indexOf(':') < 0) {
      json.writeString(spec.name());
      return;
    }
    json.writeStartObject().writeObjectPropertyStart(spec.name());
    spec.arguments().forEach((key, text) -> writeArgument(text, json.writeName(key)));
    json.writeEndObject().writeEndObject();
  }

  /** Numbers keep their spelling, so that the argument reads back as the same text. */
  private static void writeArgument(String text, JsonGenerator json) {
    List<String> parts = List.of(text.split(",", -1));
    if (text.equals("true") || text.equals("false")) {
      json.writeBoolean(text.equals("true"));
    } else if (!parts.stream().allMatch(SettingsJson::isNumber)) {
      json.writeString(text);
    } else if (parts.size() == 1) {
      json.writeNumber(text);
    } else {
      json.writeStartArray();
      parts.forEach(json::writeNumber);
      json.writeEndArray();
    }
  }
}
