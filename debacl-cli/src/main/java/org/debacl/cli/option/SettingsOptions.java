package org.debacl.cli.option;

import java.util.ArrayList;
import java.util.List;
import org.debacl.Debacl;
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
  private static final int USUAL_MIN_SAMPLES = 5;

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

  @Option(
      names = "--eps",
      paramLabel = "D",
      description =
          "Cluster as DBSCAN does: join rows within this distance, and give its noise -1.")
  private @Nullable Double eps;

  @Option(
      names = "--min-cluster-size",
      paramLabel = "N",
      description =
          "Cluster as HDBSCAN does, with this least size. For the automatic rule, see --min-size.")
  private @Nullable Integer minClusterSize;

  @Option(
      names = "--min-samples",
      paramLabel = "N",
      description =
          "The neighbors of a core point, counting itself. Default: 5 with --eps, or the --min-cluster-size.")
  private @Nullable Integer minSamples;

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
    Settings settings = k == null ? ofOtherTools() : ofOtherTools().withK(k);
    for (Kind kind : Kind.values()) {
      List<String> specs = specs(kind);
      if (!specs.isEmpty()) {
        settings = settings.with(kind, specs.toArray(new String[0]));
      }
    }
    return noise == null ? settings : settings.withNoise(noise);
  }

  /** Returns what the flags of DBSCAN and HDBSCAN stand for. Any other flag wins over that. */
  private Settings ofOtherTools() {
    if (eps != null && minClusterSize != null) {
      throw new InvalidSettingException(
          "--eps asks for DBSCAN and --min-cluster-size for HDBSCAN. Keep one; DBSCAN's other setting is --min-samples.");
    }
    if (minSamples != null && k != null) {
      throw new InvalidSettingException("--min-samples and --k are the same setting. Keep one.");
    }
    if (eps != null) {
      return Debacl.builder()
          .dbscan(eps, minSamples == null ? USUAL_MIN_SAMPLES : minSamples)
          .build()
          .settings();
    }
    if (minClusterSize != null) {
      return Debacl.builder()
          .hdbscan(minClusterSize, minSamples == null ? minClusterSize : minSamples)
          .build()
          .settings();
    }
    return minSamples == null ? Settings.automatic() : Settings.automatic().withK(minSamples);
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
