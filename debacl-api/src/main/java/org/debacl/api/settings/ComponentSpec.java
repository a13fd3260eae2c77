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
 * name:key=value,key=value}. A list is written with commas: {@code nodes:ids=3,4}. A value may
 * stand in double quotes, with its own doubled, as it must if it could be taken for further
 * arguments. Immutable.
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
    ComponentSpec spec = of(text.substring(0, colon));
    String rest = text.substring(colon + 1);
    do {
      int equals = rest.indexOf('=');
      if (equals <= 0 || rest.lastIndexOf(',', equals) >= 0) {
        throw new InvalidSettingException(
            "'" + text + "' has a value without a key. Write name:key=value,key=value.");
      }
      String key = rest.substring(0, equals).strip();
      if (spec.arguments.containsKey(key)) {
        throw new InvalidSettingException("'" + text + "' sets " + key + " twice. Keep one.");
      }
      rest = rest.substring(equals + 1).stripLeading();
      int end = endOfValue(rest);
      spec = spec.with(key, readValue(rest.substring(0, end).strip(), text));
      rest = rest.substring(Math.min(end + 1, rest.length()));
    } while (!rest.isEmpty());
    return spec;
  }

  /** Returns the position of the comma before the next key, or else the length. */
  private static int endOfValue(String rest) {
    boolean isQuoted = false;
    int comma = -1;
    for (int i = 0; i < rest.length(); i++) {
      char c = rest.charAt(i);
      isQuoted ^= c == '"' && rest.charAt(0) == '"';
      if (c == ',' && !isQuoted) {
        comma = i;
      } else if (c == '=' && comma >= 0) {
        return comma;
      }
    }
    return rest.length();
  }

  private static String readValue(String written, String text) {
    if (!written.startsWith("\"")) {
      StringJoiner items = new StringJoiner(",");
      for (String item : written.split(",", -1)) {
        items.add(item.strip());
      }
      return items.toString();
    }
    String value = written.substring(1, Math.max(1, written.length() - 1)).replace("\"\"", "\"");
    if (!quoted(value).equals(written)) {
      throw new InvalidSettingException(
          "'"
              + text
              + "' has a stray quote. Close the quoted value, and double any quote inside it.");
    }
    return value;
  }

  private static String writeValue(String value) {
    boolean readsBack =
        !value.startsWith("\"")
            && endOfValue(value) == value.length()
            && readValue(value, value).equals(value);
    return readsBack ? value : quoted(value);
  }

  private static String quoted(String value) {
    return '"' + value.replace("\"", "\"\"") + '"';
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
      text.add(argument.getKey() + "=" + writeValue(argument.getValue()));
    }
    return text.toString();
  }
}
