package org.debacl.core.plan;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.debacl.api.Execution;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.model.Pipeline;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.debacl.api.weight.GivenWeights;
import org.debacl.core.registry.Registry;
import org.debacl.core.registry.Step;

/**
 * What the user asked for: settings, with a step for each component that they name.
 *
 * @param settings k and the specs; the caller's own objects appear as {@link ComponentSpec#CUSTOM}
 * @param steps the steps of the kinds that are set
 * @param registry where further components are found
 * @param execution where the work runs
 */
public record Plan(
    Settings settings, Map<Kind, List<Step>> steps, Registry registry, Execution execution) {

  /** The kinds that only say how a tree is cut. */
  public static final List<Kind> AFTER_THE_TREE =
      List.of(Kind.PRUNER, Kind.LABELER, Kind.BACKGROUND);

  /** A pipeline that runs a plan. */
  public interface Owner {
    Plan plan();
  }

  /** Returns the plan behind a pipeline. */
  public static Plan of(Pipeline pipeline) {
    if (pipeline instanceof Owner own) {
      return own.plan();
    }
    throw new InvalidSettingException(
        "This pipeline is not the framework's own. Build it with Debacl.builder().");
  }

  /** Returns a plan in which everything is automatic. */
  public static Plan automatic(Registry registry, Execution execution) {
    return new Plan(Settings.automatic(), Map.of(), registry, execution);
  }

  /** Returns this plan with whatever the settings set replaced. */
  public Plan with(Settings changes) {
    Plan plan = new Plan(settings.overriddenBy(changes), steps, registry, execution);
    for (Kind kind : Kind.values()) {
      if (!changes.get(kind).isEmpty()) {
        plan = plan.with(kind, named(kind, changes.get(kind)));
      }
    }
    return plan;
  }

  /** Returns this plan with the steps of one kind replaced. */
  public Plan with(Kind kind, List<Step> replacements) {
    Map<Kind, List<Step>> changed = new EnumMap<>(Kind.class);
    changed.putAll(steps);
    changed.put(kind, replacements);
    List<ComponentSpec> specs = new ArrayList<>();
    for (Step step : replacements) {
      specs.add(step.given());
    }
    return new Plan(settings.with(kind, specs), changed, registry, execution);
  }

  /** Returns this plan with what it leaves unset taken from the settings. */
  public Plan withDefaults(Settings defaults) {
    Map<Kind, List<Step>> all = new EnumMap<>(Kind.class);
    all.putAll(with(defaults).steps);
    all.putAll(steps);
    return new Plan(defaults.overriddenBy(settings), all, registry, execution);
  }

  /**
   * Returns this plan without a step and the later ones of its kind, so that it cannot run itself.
   */
  Plan without(Step step) {
    List<Step> earlier =
        steps.getOrDefault(step.kind(), List.of()).stream()
            .takeWhile(other -> !other.equals(step))
            .toList();
    Plan rest = with(step.kind(), earlier);
    if (earlier.isEmpty()) {
      rest.steps.remove(step.kind());
    }
    return rest;
  }

  /** Returns this plan with the pruner, labeler and background classifier unset, and no noise. */
  public Plan withoutCut() {
    Settings rest = settings.withNoise(false);
    Map<Kind, List<Step>> kept = new EnumMap<>(Kind.class);
    kept.putAll(steps);
    for (Kind kind : AFTER_THE_TREE) {
      rest = rest.with(kind, List.of());
      kept.remove(kind);
    }
    return new Plan(rest, kept, registry, execution);
  }

  /** Returns k for this many rows of this total weight. It is 1 only for a single row. */
  public int k(long rowCount, double totalWeight, int columnCount) {
    double given =
        settings
            .k()
            .orElseGet(() -> Defaults.k(rowCount, columnCount) * (totalWeight / (double) rowCount));
    // An estimator may count distinct rows, however little they weigh.
    double most = Math.min(Integer.MAX_VALUE, Math.max((double) rowCount, Math.floor(totalWeight)));
    if (settings.k().isEmpty() || given < 1) {
      return (int)
          Math.min(
              most,
              Math.max(
                  2, Math.floor(0.5 + (settings.k().isEmpty() ? given : given * totalWeight))));
    }
    if (given > most) {
      String size =
          totalWeight == (double) rowCount
              ? rowCount + (rowCount == 1 ? " row" : " rows")
              : "a weight of " + GivenWeights.text(totalWeight);
      throw new InvalidSettingException(
          "k is %s, but the data has only %s. Lower k, or leave it out to have it chosen."
              .formatted((long) given, size));
    }
    return (int) given;
  }

  /** Creates the components of these kinds that are set, which throws if one is mistaken. */
  public void check(List<Kind> kinds) {
    for (Kind kind : kinds) {
      steps.getOrDefault(kind, List.of()).forEach(Step::create);
    }
  }

  public boolean sets(Kind kind) {
    return !settings.get(kind).isEmpty();
  }

  /** Returns whether rows that belong to no cluster are to be marked. */
  public boolean marksNoise() {
    return settings.noise().orElse(false);
  }

  public boolean uses(Kind kind, String name) {
    return settings.get(kind).stream().anyMatch(spec -> spec.name().equals(name));
  }

  /** Returns the steps of a kind whose default does not depend on the data. */
  public List<Step> steps(Kind kind) {
    return steps(kind, false, false);
  }

  /** Returns the steps of a kind: those that are set, or else the default for such data. */
  public List<Step> steps(Kind kind, boolean isCurves, boolean hasVolumes) {
    List<Step> given = steps.get(kind);
    return given != null ? given : named(kind, Defaults.components(kind, isCurves, hasVolumes));
  }

  private List<Step> named(Kind kind, List<ComponentSpec> specs) {
    List<Step> named = new ArrayList<>();
    for (ComponentSpec spec : specs) {
      named.add(Step.named(kind, spec, registry));
    }
    return named;
  }
}
