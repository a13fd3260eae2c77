package org.debacl.core.branches;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Dataset;
import org.debacl.api.internal.Weights;
import org.debacl.api.model.BranchSupport;
import org.debacl.api.model.Model;
import org.debacl.api.settings.ComponentSpec;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.debacl.core.plan.Plan;
import org.debacl.core.primitive.Loops;
import org.debacl.core.search.Sites;

/**
 * Fits a model's settings to subsamples of its rows.
 *
 * @param plan the model's, which has any components that were given as objects
 * @param sites the model's distinct rows
 * @param fitting fits a plan to data
 */
public record Refits(
    Model model, Plan plan, Sites sites, BiFunction<Plan, Dataset, Model> fitting) {
  private record Support(LevelSetTree tree, int[] returns, List<Integer> clusterCounts)
      implements BranchSupport {
    @Override
    public double of(Node node) {
      if (!node.tree().equals(tree)) {
        throw new InvalidSettingException(
            "Node "
                + node.id()
                + " belongs to another tree. Give a node of the model that was resampled.");
      }
      return (double) returns[node.id()] / clusterCounts.size();
    }
  }

  /** See {@link Model#resample}. */
  public BranchSupport run(int count, long seed) {
    if (count < 1) {
      throw new InvalidSettingException(
          "The number of resamples is " + count + ". Give 1 or more, such as 20.");
    }
    if (plan.uses(Kind.GRAPH, "edges")) {
      throw new InvalidSettingException(
          "The graph 'edges' joins all rows, so it fits no subsample. Leave out either it or --resamples.");
    }
    Plan pinned =
        new Plan(plan.settings(), plan.steps(), plan.registry(), Loops.quiet(plan.execution()))
            .with(settings());
    SplittableRandom seeds = new SplittableRandom(seed);
    int[] returns = new int[model.tree().nodeCount()];
    int[] clusterCounts = new int[count];
    Loops.inTurn(
        plan.execution(),
        "Resampling",
        count,
        step -> {
          Subsample drawn = draw(seeds);
          Dataset data = drawn.of(model.data(), plan.uses(Kind.METRIC, "precomputed"));
          Model refit = fitting.apply(withKWithin(pinned, data), data);
          // Half the rows make every branch less significant, so pruning would hide true ones.
          new BranchMatch(model.tree(), refit.unprunedTree(), drawn.rows())
              .returning().stream().forEach(id -> returns[id]++);
          clusterCounts[step] = refit.clustering().clusterCount();
        });
    return new Support(
        model.tree(), returns, IntStream.of(clusterCounts).sorted().boxed().toList());
  }

  /** Draws again until there are rows enough for a fit, which only tiny data can lack. */
  private Subsample draw(SplittableRandom seeds) {
    Dataset data = model.data();
    long least = Math.min(2, sites.rowCount());
    return Stream.generate(() -> Subsample.draw(data, sites, seeds.nextLong()))
        .filter(drawn -> drawn.rows().length >= least)
        .findFirst()
        .orElseThrow();
  }

  private static Plan withKWithin(Plan pinned, Dataset data) {
    double most = Math.max(data.rowCount(), Math.floor(Weights.of(data).total()));
    return pinned.settings().k().orElse(0) > most && most >= 2
        ? pinned.with(Settings.automatic().withK(most))
        : pinned;
  }

  /** Returns the resolved settings as they suit a subsample, whose background needs no labels. */
  private Settings settings() {
    model.clustering(); // which resolves the labeler
    Settings settings = model.settings().withNoise(false).with(Kind.BACKGROUND, "none");
    settings =
        settings.with(
            Kind.PRUNER, settings.get(Kind.PRUNER).stream().map(Refits::forSubsample).toList());
    if (plan.uses(Kind.LABELER, "nodes")) {
      settings = settings.with(Kind.LABELER, "all-mode"); // as a refit has other ids
    }
    for (Kind kind : Kind.values()) {
      settings =
          settings.get(kind).contains(ComponentSpec.CUSTOM)
              ? settings.with(kind, List.of())
              : settings;
    }
    return settings;
  }

  private static ComponentSpec forSubsample(ComponentSpec pruner) {
    double gamma =
        pruner.name().equals("size-merge")
            ? Double.parseDouble(pruner.arguments().getOrDefault("gamma", "0"))
            : 0;
    return gamma > 1 ? pruner.with("gamma", Math.max(1, gamma * Subsample.SHARE)) : pruner;
  }
}
