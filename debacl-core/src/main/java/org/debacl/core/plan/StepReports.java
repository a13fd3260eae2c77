package org.debacl.core.plan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.debacl.core.registry.Step;

/** What the steps of some stage reported: the specs that they ran with, and their warnings. */
public final class StepReports {
  private final Map<Step, ComponentSpec> specs = new LinkedHashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  synchronized void ran(Step step, ComponentSpec spec) {
    specs.put(step, spec);
  }

  /** Adds an argument to the spec of a step that has started. */
  synchronized void resolve(Step step, String name, Object value) {
    specs.computeIfPresent(step, (same, spec) -> spec.with(name, value));
  }

  /** Takes over what the steps of these kinds reported elsewhere, and all warnings. */
  public void addAll(StepReports other, List<Kind> kinds) {
    other
        .specsSoFar()
        .forEach(
            (step, spec) -> {
              if (kinds.contains(step.kind())) {
                ran(step, spec);
              }
            });
    warn(other.warnings());
  }

  private synchronized Map<Step, ComponentSpec> specsSoFar() {
    return new LinkedHashMap<>(specs);
  }

  public synchronized void warn(Collection<String> messages) {
    warnings.addAll(messages);
  }

  /** Returns the warnings in the order they were given. */
  public synchronized List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns the specs of the steps that ran, with their choices written out. */
  public synchronized Settings settings() {
    Settings settings = Settings.automatic();
    for (Map.Entry<Step, ComponentSpec> entry : specs.entrySet()) {
      Kind kind = entry.getKey().kind();
      List<ComponentSpec> chain =
          new ArrayList<>(kind.isChainable() ? settings.get(kind) : List.of());
      chain.add(entry.getValue());
      settings = settings.with(kind, chain);
    }
    return settings;
  }
}
