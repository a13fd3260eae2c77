package org.debacl.io.json;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;

/** Settings, under keys that are the command's flags. Only a configuration has the version. */
record SettingsJson(
    Optional<Number> version,
    Optional<BigDecimal> k,
    Optional<Double> gamma,
    Optional<Chain> transform,
    Optional<Chain> metric,
    Optional<Chain> graph,
    Optional<Chain> ordering,
    Optional<Chain> estimator,
    Optional<Chain> grid,
    Optional<Chain> pruner,
    Optional<Chain> labeler,
    Optional<Chain> background,
    Optional<Boolean> noise) {

  /** The components of one kind. A single one needs no brackets. */
  record Chain(List<ComponentJson> components) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    Chain {}

    @JsonValue
    Object toJson() {
      return components.size() == 1 ? components.get(0) : components;
    }
  }

  static SettingsJson of(Settings settings, Optional<Number> version) {
    return new SettingsJson(
        version,
        settings.k().stream()
            .mapToObj(k -> k < 1 ? BigDecimal.valueOf(k) : BigDecimal.valueOf((long) k))
            .findFirst(),
        Optional.empty(),
        chain(settings, Kind.TRANSFORM),
        chain(settings, Kind.METRIC),
        chain(settings, Kind.GRAPH),
        chain(settings, Kind.ORDERING),
        chain(settings, Kind.ESTIMATOR),
        chain(settings, Kind.GRID),
        chain(settings, Kind.PRUNER),
        chain(settings, Kind.LABELER),
        chain(settings, Kind.BACKGROUND),
        settings.noise());
  }

  private static Optional<Chain> chain(Settings settings, Kind kind) {
    List<ComponentJson> components = settings.get(kind).stream().map(ComponentJson::new).toList();
    return components.isEmpty() ? Optional.empty() : Optional.of(new Chain(components));
  }

  Settings toSettings(String file) {
    Settings settings = noise.map(Settings.automatic()::withNoise).orElse(Settings.automatic());
    String key = "k";
    try {
      settings = k.isPresent() ? settings.withK(k.get().doubleValue()) : settings;
      for (Kind kind : Kind.values()) {
        key = kind.toString();
        settings = settings.with(kind, specs(kind));
      }
    } catch (InvalidSettingException refused) {
      throw new InvalidSettingException(
          "In " + file + ", '" + key + "' is wrong: " + refused.getMessage(), refused);
    }
    return settings;
  }

  private List<ComponentSpec> specs(Kind kind) {
    List<ComponentSpec> specs = new ArrayList<>();
    // As with the flags, gamma adds its pruner ahead of any that are named.
    gamma
        .filter(given -> kind == Kind.PRUNER)
        .ifPresent(given -> specs.add(ComponentSpec.of("size-merge").with("gamma", given)));
    Optional<Chain> named =
        switch (kind) {
          case TRANSFORM -> transform;
          case METRIC -> metric;
          case GRAPH -> graph;
          case ORDERING -> ordering;
          case ESTIMATOR -> estimator;
          case GRID -> grid;
          case PRUNER -> pruner;
          case LABELER -> labeler;
          case BACKGROUND -> background;
        };
    named.ifPresent(chain -> chain.components.forEach(component -> specs.add(component.spec)));
    return specs;
  }
}
