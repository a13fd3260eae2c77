package org.debacl.api.settings;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import org.debacl.api.InvalidSettingException;
import org.jspecify.annotations.Nullable;

/**
 * The choices that determine a result: k, the components, and whether rows may be noise. Whatever
 * is not set is chosen automatically. Immutable.
 */
public final class Settings {
  private static final Settings AUTOMATIC =
      new Settings(OptionalDouble.empty(), new EnumMap<>(Kind.class), Optional.empty());

  private static final List<Kind> SHAPING_THE_TREE =
      List.of(Kind.TRANSFORM, Kind.GRAPH, Kind.ORDERING, Kind.ESTIMATOR, Kind.GRID);

  private final OptionalDouble k;
  private final Map<Kind, List<ComponentSpec>> components;
  private final Optional<Boolean> noise;

  private Settings(
      OptionalDouble k, Map<Kind, List<ComponentSpec>> components, Optional<Boolean> noise) {
    this.k = k;
    this.components = components;
    this.noise = noise;
  }

  /** Returns settings in which nothing is set. */
  public static Settings automatic() {
    return AUTOMATIC;
  }

  /**
   * Returns a copy with the number of neighbors, counting the row itself: a whole number from 2, or
   * a share of the rows below 1.
   */
  public Settings withK(double neighbors) {
    boolean isShare = neighbors > 0 && neighbors < 1;
    boolean isCount =
        neighbors >= 2 && neighbors <= Integer.MAX_VALUE && neighbors == Math.rint(neighbors);
    if (!isShare && !isCount) {
      throw new InvalidSettingException(
          "k is "
              + ComponentSpec.text(neighbors)
              + ". Give a whole number from 2 (k counts the row itself), or a share of the rows below 1.");
    }
    return new Settings(OptionalDouble.of(neighbors), components, noise);
  }

  /**
   * Returns a copy that says whether rows that belong to no cluster, such as strays or the field
   * around a cluster, get the cluster -1. Where this is not set they do not.
   */
  public Settings withNoise(boolean isMarked) {
    return new Settings(k, components, Optional.of(isMarked));
  }

  /** Returns a copy with the components of one kind, in the form of {@link ComponentSpec#parse}. */
  public Settings with(Kind kind, String... specs) {
    return with(kind, Arrays.stream(specs).map(ComponentSpec::parse).toList());
  }

  /** Returns a copy with the components of one kind replaced. An empty list unsets them. */
  public Settings with(Kind kind, List<ComponentSpec> specs) {
    if (specs.size() > 1 && !kind.isChainable()) {
      throw new InvalidSettingException(
          "Only one " + kind + " can be used, but " + specs + " were given.");
    }
    Map<Kind, List<ComponentSpec>> changed = new EnumMap<>(components);
    if (specs.isEmpty()) {
      changed.remove(kind);
    } else {
      changed.put(kind, List.copyOf(specs));
    }
    return new Settings(k, changed, noise);
  }

  /** Returns a copy in which whatever the other settings set wins, kind by kind. */
  public Settings overriddenBy(Settings other) {
    Map<Kind, List<ComponentSpec>> merged = new EnumMap<>(components);
    merged.putAll(other.components);
    return new Settings(other.k.isPresent() ? other.k : k, merged, other.noise.or(this::noise));
  }

  /** Returns k, if it is set. */
  public OptionalDouble k() {
    return k;
  }

  /** Returns whether noise is marked, if that is set. */
  public Optional<Boolean> noise() {
    return noise;
  }

  /** Returns the components of one kind in the order they run; empty if not set. */
  public List<ComponentSpec> get(Kind kind) {
    return components.getOrDefault(kind, List.of());
  }

  /**
   * Returns whether k, a transform, a graph, an ordering, an estimator or a grid is set. The data
   * is then taken as it is given: no column is left out or transformed automatically.
   */
  public boolean pinsData() {
    return k.isPresent() || SHAPING_THE_TREE.stream().anyMatch(components::containsKey);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings settings
        && k.equals(settings.k)
        && components.equals(settings.components)
        && noise.equals(settings.noise);
  }

  @Override
  public int hashCode() {
    return Objects.hash(k, components, noise);
  }

  /** Returns the settings as the command's flags, without shell quoting. */
  @Override
  public String toString() {
    StringJoiner flags = new StringJoiner(" ");
    if (k.isPresent()) {
      flags.add("--k " + ComponentSpec.text(k.getAsDouble()));
    }
    for (Kind kind : components.keySet()) {
      for (ComponentSpec spec : get(kind)) {
        flags.add("--" + kind + " " + spec);
      }
    }
    noise.ifPresent(isMarked -> flags.add(isMarked ? "--noise" : "--no-noise"));
    return flags.toString();
  }
}
