package org.debacl.cli.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.debacl.Components;
import org.debacl.api.model.Model;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Parameter;
import org.debacl.api.settings.Settings;
import org.debacl.io.DataReader;

/** What the components of some settings need from the input, going by their declarations. */
public final class Requirements {
  private final List<String> attributes = new ArrayList<>();
  private final List<Path> files = new ArrayList<>();

  /** The kind and name of each component. */
  private final Set<String> components = new HashSet<>();

  private Requirements() {}

  /** Also checks each name and argument. */
  public static Requirements of(Settings settings, Components components) {
    Requirements requirements = new Requirements();
    for (Kind kind : Kind.values()) {
      for (ComponentSpec spec : settings.get(kind)) {
        Declaration declaration = components.declaration(kind, spec.name());
        requirements.add(declaration, declaration.bind(spec).spec());
        requirements.components.add(kind + " " + declaration.name());
      }
    }
    return requirements;
  }

  /** Passes over components whose plugin is absent: a model needs only those that run again. */
  static Requirements ofSaved(Model model, Components components) {
    Settings available = Settings.automatic();
    for (Kind kind : Kind.values()) {
      List<String> known = components.declarations(kind).stream().map(Declaration::name).toList();
      available =
          available.with(
              kind,
              model.settings().get(kind).stream()
                  .filter(spec -> known.contains(spec.name()))
                  .toList());
    }
    return of(available, components);
  }

  private void add(Declaration declaration, ComponentSpec complete) {
    for (Parameter<?> parameter : declaration.parameters()) {
      String value = complete.arguments().get(parameter.name());
      if (value == null) {
        continue;
      }
      if (parameter.type() == Parameter.Type.COLUMN && !attributes.contains(value)) {
        attributes.add(value);
      } else if (parameter.type() == Parameter.Type.FILE) {
        files.add(Path.of(value));
      }
    }
  }

  /** Returns the files that the components read. */
  public List<Path> files() {
    return files;
  }

  public DataReader applyTo(DataReader reader) {
    return reader
        .withAttributes(attributes)
        .withMatrix(uses("metric precomputed"))
        .withSeries(uses("metric dtw", "metric frechet", "transform resample"))
        .withBooleans(uses("metric jaccard", "metric hamming"));
  }

  private boolean uses(String... any) {
    return !Collections.disjoint(components, List.of(any));
  }
}
