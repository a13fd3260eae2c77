package org.debacl.api.settings;

import java.util.Optional;

/** The checked values of one component's parameters, defaults included. Immutable. */
public final class Arguments {
  private final ComponentSpec spec;

  Arguments(ComponentSpec spec) {
    this.spec = spec;
  }

  /** Returns the value of a parameter that is required or has a default. */
  public <T> T get(Parameter<T> parameter) {
    return find(parameter)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "Parameter "
                        + parameter.name()
                        + " is optional or undeclared; read it with find."));
  }

  /** Returns the value of a parameter, if it has one. */
  public <T> Optional<T> find(Parameter<T> parameter) {
    String text = spec.arguments().get(parameter.name());
    return text == null ? Optional.empty() : Optional.of(parameter.parse(spec.name(), text));
  }

  /** Returns the component's own name with every value written out. */
  public ComponentSpec spec() {
    return spec;
  }
}
