package org.debacl.api.settings;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.debacl.api.InvalidSettingException;
import org.jspecify.annotations.Nullable;

/**
 * A component by name with its arguments as text, written {@code name} or {@code
 * name:key=value,key=value}. A list is written with commas: {@code nodes:ids=3,4}. Immutable.
 */
public final class ComponentSpec {
  /** Stands in a model's settings for a component that was given as a Java object. */
  public static final ComponentSpec CUSTOM = of("custom");

  private final String name;
  private final Map<String, String> arguments;

  private ComponentSpec(String name, Map<String, String> arguments) {
    this.name = name;
    this.arguments = Collections.unmodifiableMap(arguments);
  }

  /** Names a component without arguments. */
  public static ComponentSpec of(String name) {
    if (name.isBlank()) {
      throw new InvalidSettingException(
          "A component has no name. Write name or name:key=value,key=value.");
    }
    return new ComponentSpec(name.strip(), new LinkedHashMap<>());
  }

  /**
   * Reads the written form.
   *
   * @throws InvalidSettingException if it is malformed or repeats a key
   */
  public static ComponentSpec parse(String text) {
    int colon = text.indexOf(':');
    if (colon < 0) {
      return of(text);
    }
    Map<String, StringJoiner> values = new LinkedHashMap<>();
    StringJoiner value = null;
    for (String part : text.substring(colon + 1).split(",", -1)) {
      int equals = part.indexOf('=');
      if (equals > 0) {
        String key = part.substring(0, equals).strip();
        value = new StringJoiner(",");
        if (values.put(key, value) != null) {
          throw new InvalidSettingException("'" + text + "' sets " + key + " twice. Keep one.");
        }
      } else if (value == null) {
        throw new InvalidSettingException(
            "'" + text + "' has a value without a key. Write name:key=value,key=value.");
      }
      value.add(part.substring(equals + 1).strip());
    }
    ComponentSpec spec = of(text.substring(0, colon));
    for (Map.Entry<String, StringJoiner> entry : values.entrySet()) {
      spec = spec.with(entry.getKey(), entry.getValue().toString());
    }
    return spec;
  }

  /** Returns a copy with an argument set to a string, number or boolean, or a list of those. */
  public ComponentSpec with(String key, Object value) {
    Map<String, String> more = new LinkedHashMap<>(arguments);
    more.put(key, text(value));
    return new ComponentSpec(name, more);
  }

  static String text(Object value) {
    if (value instanceof Collection<?> items) {
      return items.stream().map(ComponentSpec::text).collect(Collectors.joining(","));
    }
    if (value instanceof Double number && Math.abs(number) < 1e15 && number == Math.rint(number)) {
      return Long.toString(number.longValue());
    }
    return value.toString();
  }

  /** Returns the component's name. */
  public String name() {
    return name;
  }

  /** Returns the arguments in the order they were given. */
  public Map<String, String> arguments() {
    return arguments;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ComponentSpec spec
        && name.equals(spec.name)
        && arguments.equals(spec.arguments);
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + arguments.hashCode();
  }

  /** Returns the written form. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(",", name + ":", "").setEmptyValue(name);
    for (Map.Entry<String, String> argument : arguments.entrySet()) {
      text.add(argument.getKey() + "=" + argument.getValue());
    }
    return text.toString();
  }
}
