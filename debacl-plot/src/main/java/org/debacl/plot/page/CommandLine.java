package org.debacl.plot.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.debacl.api.internal.Shell;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.debacl.api.tree.Level;

/** The parts of the command that gives a selection, quoted for a POSIX shell. */
public final class CommandLine {
  private CommandLine() {}

  /** Returns the flags for k and for every step before pruning. */
  public static List<String> fitArguments(Settings settings) {
    List<String> arguments = new ArrayList<>();
    settings.k().ifPresent(k -> arguments.addAll(List.of("--k", Level.of(k).toString())));
    for (Kind kind : Kind.values()) {
      if (kind.compareTo(Kind.PRUNER) < 0) {
        arguments.addAll(flags(settings, kind));
      }
    }
    return arguments;
  }

  /** A part is empty where it would have to name one of the caller's own components. */
  static Metadata.Command describe(String program, List<String> fitArguments, Settings settings) {
    List<String> tree = new ArrayList<>(List.of(program, "cluster"));
    tree.addAll(fitArguments);

    List<String> labels = new ArrayList<>(flags(settings, Kind.LABELER));
    labels.addAll(flags(settings, Kind.BACKGROUND));
    if (settings.noise().orElse(false)) {
      labels.add("--noise");
    }
    boolean customTree = false;
    boolean customLabels = false;
    for (Kind kind : Kind.values()) {
      boolean isCustom = settings.get(kind).contains(ComponentSpec.CUSTOM);
      customTree |= isCustom && kind.compareTo(Kind.PRUNER) <= 0;
      customLabels |= isCustom;
    }
    return new Metadata.Command(
        customTree ? "" : join(tree), pruners(settings), customLabels ? "" : join(labels));
  }

  static String pruners(Settings settings) {
    return join(flags(settings, Kind.PRUNER));
  }

  private static List<String> flags(Settings settings, Kind kind) {
    List<String> flags = new ArrayList<>();
    settings.get(kind).forEach(spec -> flags.addAll(List.of("--" + kind, spec.toString())));
    return flags;
  }

  private static String join(List<String> words) {
    return words.stream().map(Shell::quote).collect(Collectors.joining(" "));
  }
}
