package org.debacl.checks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.debacl.api.settings.Kind;

/**
 * A plugin with one flaw, as source code.
 *
 * @param kind the kind of its component
 * @param name the component's name
 * @param component the expression that creates the component
 * @param members further members of the provider
 */
record Fault(Kind kind, String name, String component, String members) {
  private static final String SOURCE =
      """
      package com.example.faulty;
      import java.util.*;
      import org.debacl.api.data.*;
      import org.debacl.api.settings.*;
      import org.debacl.api.spi.*;
      import org.debacl.api.tree.*;
      public class %1$s implements %2$sProvider {
        public Declaration declaration() { return Declaration.of("%3$s", "Has a flaw."); }
        public %2$s create(Arguments arguments) { return %4$s; }
        static <T> T fail() { throw new IllegalStateException("on purpose"); }
        @SuppressWarnings("unchecked")
        static <T, E extends Exception> T sneak() throws E { throw (E) new Exception("on purpose"); }
        %5$s
      }
      """;

  Fault(Kind kind, String name, String component) {
    this(kind, name, component, "");
  }

  /** Builds one jar of these plugins in the directory. */
  static Path pack(List<Fault> faults, Path directory) throws IOException {
    Map<String, String> files = new TreeMap<>();
    for (Fault fault : faults) {
      files.put(
          "java/" + fault.className().replace('.', '/') + ".java",
          SOURCE.formatted(
              fault.simpleName(), fault.type(), fault.name, fault.component, fault.members));
      files.merge(
          "resources/META-INF/services/org.debacl.api.spi." + fault.type() + "Provider",
          fault.className() + "\n",
          String::concat);
    }
    return Jars.build(files, List.of(Build.module("api")), directory.resolve("faulty.jar"));
  }

  String className() {
    return "com.example.faulty." + simpleName();
  }

  String simpleName() {
    return type() + "_" + name.replace('-', '_');
  }

  private String type() {
    return switch (kind) {
      case TRANSFORM -> "Transform";
      case METRIC -> "Metric";
      case GRAPH -> "SimilarityGraph";
      case ORDERING -> "OrderingFunction";
      case ESTIMATOR -> "TreeEstimator";
      case GRID -> "Grid";
      case PRUNER -> "Pruner";
      case LABELER -> "Labeler";
      case BACKGROUND -> "BackgroundClassifier";
    };
  }

  @Override
  public String toString() {
    return kind + " " + name;
  }
}
