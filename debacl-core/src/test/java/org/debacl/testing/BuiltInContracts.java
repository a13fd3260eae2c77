package org.debacl.testing;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.debacl.Components;
import org.debacl.api.data.Points;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Parameter;
import org.debacl.api.settings.Settings;
import org.debacl.testkit.ComponentContract;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * What must hold for every registered component. A module that adds some runs it by extending it.
 */
public abstract class BuiltInContracts {
  private static final Map<String, String> REQUIRED_ARGUMENTS =
      Map.of(
          "gamma",
          "5",
          "amount",
          "0.001",
          "k",
          "3",
          "threshold",
          "0.3",
          "ids",
          "0",
          "levels",
          "12",
          "name",
          "score",
          "eps",
          "0.8");

  /** Returns whether this module should check the component. */
  protected boolean covers(Kind kind, Declaration declaration) {
    return true;
  }

  /** Returns the settings that every check starts from. */
  protected Settings base() {
    return Settings.automatic();
  }

  @TestFactory
  Stream<DynamicTest> everyComponent() {
    return Arrays.stream(Kind.values())
        .flatMap(
            kind ->
                Components.installed().declarations(kind).stream()
                    .filter(declaration -> covers(kind, declaration))
                    .flatMap(declaration -> contractOf(kind, declaration).tests()));
  }

  private ComponentContract contractOf(Kind kind, Declaration declaration) {
    ComponentSpec spec = ComponentSpec.of(declaration.name());
    for (Parameter<?> parameter : declaration.parameters()) {
      spec =
          parameter.isRequired()
              ? spec.with(parameter.name(), REQUIRED_ARGUMENTS.get(parameter.name()))
              : spec;
    }
    ComponentContract contract = ComponentContract.of(kind, spec.toString()).withSettings(base());
    return spec.name().equals("precomputed")
        ? contract.withData(points -> Points.of(Naive.distances(points)))
        : contract;
  }
}
