package org.debacl.api.settings;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.debacl.api.InvalidSettingException;

/**
 * A component's name, description and parameters. The command-line syntax, JSON configuration,
 * validation, help and reference page all come from it. Immutable.
 */
public final class Declaration {
  private final String name;
  private final String description;
  private final List<Parameter<?>> parameters;
  private final List<String> aliases;

  private Declaration(
      String name, String description, List<Parameter<?>> parameters, List<String> aliases) {
    this.name = name;
    this.description = description;
    this.parameters = parameters;
    this.aliases = aliases;
  }

  /** Declares a component. Names consist of lower-case letters, digits and hyphens. */
  public static Declaration of(String name, String description, Parameter<?>... parameters) {
    Set<String> keys = new HashSet<>();
    for (Parameter<?> parameter : parameters) {
      if (!keys.add(parameter.name())) {
        throw new IllegalArgumentException(
            name + " declares parameter " + parameter.name() + " twice.");
      }
    }
    return new Declaration(checkedName(name), description, List.of(parameters), List.of());
  }

  static String checkedName(String name) {
    boolean valid = !name.isEmpty();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      valid &= (c >= 'a' && c <= 'z') || (i > 0 && ((c >= '0' && c <= '9') || c == '-'));
    }
    if (!valid) {
      throw new IllegalArgumentException(
          "'"
              + name
              + "' is not a name. Use a lower-case letter, then such letters, digits and hyphens.");
    }
    return name;
  }

  /** Returns a copy that also answers to another name. */
  public Declaration withAlias(String alias) {
    List<String> more = new ArrayList<>(aliases);
    more.add(checkedName(alias));
    return new Declaration(name, description, parameters, List.copyOf(more));
  }

  /** Returns the name, unique within the component's kind. */
  public String name() {
    return name;
  }

  /** Returns the help text. */
  public String description() {
    return description;
  }

  /** Returns the parameters in the order declared. */
  public List<Parameter<?>> parameters() {
    return parameters;
  }

  /** Returns the other names that the component answers to. */
  public List<String> aliases() {
    return aliases;
  }

  /**
   * Checks a spec's arguments and fills in the defaults.
   *
   * @throws InvalidSettingException if one is unknown, missing or out of range
   */
  public Arguments bind(ComponentSpec spec) {
    List<String> keys = new ArrayList<>();
    for (Parameter<?> parameter : parameters) {
      keys.add(parameter.name());
    }
    for (String key : spec.arguments().keySet()) {
      if (!keys.contains(key)) {
        throw new InvalidSettingException(
            "'"
                + name
                + "' has no parameter '"
                + key
                + "'. It takes "
                + (keys.isEmpty() ? "none" : String.join(", ", keys))
                + ".");
      }
    }
    ComponentSpec complete = ComponentSpec.of(name);
    for (Parameter<?> parameter : parameters) {
      String text =
          spec.arguments().getOrDefault(parameter.name(), parameter.defaultText().orElse(null));
      if (text != null) {
        complete = complete.with(parameter.name(), parameter.canonical(name, text));
      } else if (parameter.isRequired()) {
        throw new InvalidSettingException(
            "'"
                + name
                + "' needs parameter "
                + parameter.name()
                + " ("
                + parameter.accepts()
                + "). Write "
                + name
                + ":"
                + parameter.name()
                + "=VALUE.");
      }
    }
    return new Arguments(complete);
  }
}
