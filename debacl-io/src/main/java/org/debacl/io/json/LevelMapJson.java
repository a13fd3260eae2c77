package org.debacl.io.json;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.debacl.api.tree.LevelMap;

/** The map from heights to levels. Only the form radius-density has the two numbers. */
record LevelMapJson(String form, Optional<Double> logFactor, Optional<Double> dimension) {
  static LevelMapJson of(LevelMap map) {
    return map.form() == LevelMap.Form.RADIUS_DENSITY
        ? new LevelMapJson(
            name(map.form()), Optional.of(map.logFactor()), Optional.of(map.dimension()))
        : new LevelMapJson(name(map.form()), Optional.empty(), Optional.empty());
  }

  LevelMap toLevelMap() {
    if (form.equals(name(LevelMap.Form.RADIUS_DENSITY))) {
      double factor = logFactor.orElse(Double.NaN);
      double power = dimension.orElse(Double.NaN);
      Json.require(
          Double.isFinite(factor) && Double.isFinite(power) && power > 0,
          "level_map",
          "finite, with a positive dimension");
      return LevelMap.radiusDensity(factor, power);
    }
    Optional<LevelMap> named =
        Stream.of(LevelMap.general(), LevelMap.density(), LevelMap.logDensity(), LevelMap.radius())
            .filter(map -> form.equals(name(map.form())))
            .findFirst();
    Json.require(named.isPresent(), "level_map.form", "a form that this release knows");
    return named.orElseThrow();
  }

  private static String name(LevelMap.Form form) {
    return form.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
