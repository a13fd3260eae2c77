package org.debacl.cli.option;

import java.util.ArrayList;
import java.util.List;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.model.Model;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The flags that determine a result: k, one for each kind of component, and noise. */
public final class SettingsOptions {
  @Option(
      names = {"-k", "--k"},
      paramLabel = "N",
      description = "Neighbors, counting the row itself; below 1, a share of the rows.")
  private @Nullable Double k;

  @Option(
      names = "--transform",
      paramLabel = "C",
      description = "Prepares the data. Repeatable; they run in turn.")
  private List<String> transforms = new ArrayList<>();

  @Option(names = "--metric", paramLabel = "C", description = "The distance between rows.")
  private @Nullable String metric;

  @Option(names = "--graph", paramLabel = "C", description = "Joins similar rows.")
  private @Nullable String graph;

  @Option(names = "--ordering", paramLabel = "C", description = "Gives each row a height.")
  private @Nullable String ordering;

  @Option(
      names = "--estimator",
      paramLabel = "C",
      description = "Decides at which height rows come apart.")
  private @Nullable String estimator;

  @Option(names = "--grid", paramLabel = "C", description = "Restricts the cuts of the tree.")
  private @Nullable String grid;

  @Option(
      names = "--pruner",
      paramLabel = "C",
      description = "Chooses the nodes to keep. Repeatable; they run in turn.")
  private List<String> pruners = new ArrayList<>();

  @Option(
      names = "--labeler",
      paramLabel = "C",
      description = "Chooses the nodes that are clusters.")
  private @Nullable String labeler;

  @Option(
      names = "--background",
      paramLabel = "C",
      description = "Gives clusters to the rows outside those nodes.")
  private @Nullable String background;

  @Option(
      names = "--noise",
      negatable = true,
      description = "Give -1 to rows that belong to no cluster, such as strays or a sparse field.")
  private @Nullable Boolean noise;

  private int leastSize;

  @Option(
      names = "--gamma",
      paramLabel = "N",
      description = "Short for --pruner size-merge:gamma=N, the least size of a node.")
  void addSizeMerge(String gamma) {
    pruners.add("size-merge:gamma=" + gamma);
  }

  @Option(
      names = "--clusters",
      paramLabel = "N",
      description = "Short for --pruner contrast:leaves=N, the N most distinct clusters.")
  void addContrast(int count) {
    pruners.add("contrast:leaves=" + atLeastOne("--clusters", count));
  }

  @Option(
      names = "--min-size",
      paramLabel = "N",
      description = "Prune as usual, and then merge the nodes of fewer than N rows.")
  void setLeastSize(int rows) {
    leastSize = atLeastOne("--min-size", rows);
  }

  static int atLeastOne(String flag, int value) {
    if (value < 1) {
      throw new InvalidSettingException(flag + " is " + value + ". Give a whole number from 1.");
    }
    return value;
  }

  public boolean hasLeastSize() {
    return leastSize > 0;
  }

  /** Applies --min-size, which follows pruners that are known only once there is a model. */
  public Model withLeastSize(Model model) {
    if (!hasLeastSize()) {
      return model;
    }
    List<ComponentSpec> chain = new ArrayList<>(model.settings().get(Kind.PRUNER));
    // That of a saved model gives way, so that a smaller size can be asked for.
    if (pruners.isEmpty() && chain.size() > 1) {
      chain.removeIf(spec -> spec.name().equals("size-merge"));
    }
    chain.add(ComponentSpec.of("size-merge").with("gamma", leastSize));
    return model.with(Settings.automatic().with(Kind.PRUNER, chain));
  }

  @Option(names = "--standardize", description = "Short for --transform standardize.")
  void addStandardize(boolean isWanted) {
    if (isWanted) {
      transforms.add("standardize");
    }
  }

  /** Returns what the flags set, and nothing else. */
  public Settings settings() {
    Settings settings = k == null ? Settings.automatic() : Settings.automatic().withK(k);
    for (Kind kind : Kind.values()) {
      List<String> specs = specs(kind);
      if (!specs.isEmpty()) {
        settings = settings.with(kind, specs.toArray(new String[0]));
      }
    }
    return noise == null ? settings : settings.withNoise(noise);
  }

  /** Returns the help of a kind's flag. */
  public static String describe(Kind kind) {
    return CommandSpec.forAnnotatedObject(new SettingsOptions())
        .findOption("--" + kind)
        .description()[0];
  }

  private List<String> specs(Kind kind) {
    return switch (kind) {
      case TRANSFORM -> transforms;
      case METRIC -> listOf(metric);
      case GRAPH -> listOf(graph);
      case ORDERING -> listOf(ordering);
      case ESTIMATOR -> listOf(estimator);
      case GRID -> listOf(grid);
      case PRUNER -> pruners;
      case LABELER -> listOf(labeler);
      case BACKGROUND -> listOf(background);
    };
  }

  private static List<String> listOf(@Nullable String spec) {
    return spec == null ? List.of() : List.of(spec);
  }
}
