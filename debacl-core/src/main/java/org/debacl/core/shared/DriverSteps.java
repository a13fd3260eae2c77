package org.debacl.core.shared;

import java.util.List;
import java.util.function.Supplier;
import org.debacl.api.data.Points;
import org.debacl.api.internal.Parts;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.debacl.api.spi.Selection;
import org.debacl.api.spi.Skeleton;
import org.debacl.api.tree.HeightRanks;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.core.automatic.Diagnostics;
import org.debacl.core.automatic.LeastHashes;
import org.debacl.core.neighbors.KnnLevels;
import org.debacl.core.plan.FitSource;
import org.debacl.core.plan.Plan;
import org.debacl.core.plan.StepReports;
import org.debacl.core.plan.StepRunner;
import org.debacl.core.primitive.Lazy;
import org.debacl.core.tree.TreeBuilder;

/** The steps of one distributed fit that need only the tree's nodes, and what they report. */
public final class DriverSteps {
  private final DistributedPlan checked;
  private final Plan plan;
  private final int k;
  private final LevelMap levelMap;
  private final StepReports reports = new StepReports();
  private final StepRunner runner;

  private record Source(int k, Lazy<Double> dimension) implements FitSource {
    @Override
    public double intrinsicDimension() {
      return dimension.get();
    }
  }

  /** The intrinsic dimension is asked for only if a step needs it. */
  public DriverSteps(
      DistributedPlan checked, long rowCount, int columnCount, Supplier<Double> dimension) {
    this.checked = checked;
    plan = checked.plan;
    k = checked.k(rowCount, columnCount);
    levelMap = KnnLevels.of(k, rowCount, checked.unitBall(columnCount));
    runner = new StepRunner(new Source(k, new Lazy<>(dimension)), reports, plan);
  }

  /** Returns the rows that {@link #checkInput} needs. A sample of samples is the sample of all. */
  public static double[] sample(double[] values, int columnCount) {
    return LeastHashes.sample(Parts.of(Points.wrap(values, columnCount)), columnCount);
  }

  /** Warns of what a fit on one machine would have done with the input. */
  public void checkInput(Points sample, long leftOutCount) {
    if (leftOutCount > 0) {
      reports.warn(List.of("Rows left out for missing values: " + leftOutCount + "."));
    }
    if (!plan.settings().pinsData()) {
      reports.warn(
          List.of(
              "Spark takes the columns as they are and uses one k, so its clusters may differ from those"
                  + " found automatically on one machine. Give --k to get the same on both."));
    }
    reports.warn(Diagnostics.ofData(sample, settings(), plan.execution()));
  }

  public LevelMap levelMap() {
    return levelMap;
  }

  /** Builds the tree of a skeleton that has a row for each basin, on the plan's grid. */
  public BasinTree basinTree(Skeleton skeleton, double[] peaks, HeightRanks ranks) {
    double[] cuts = plan.sets(Kind.GRID) ? runner.cuts(ranks, levelMap) : new double[0];
    return new BasinTree(TreeBuilder.build(skeleton, peaks, levelMap, cuts, plan.execution()));
  }

  public LevelSetTree prune(LevelSetTree unpruned) {
    LevelSetTree tree = runner.prune(unpruned);
    reports.warn(Diagnostics.ofTree(tree, settings()));
    return tree;
  }

  /** Runs the labeler. Its nodes are not yet {@link Foreground#numbered}. */
  public Selection select(LevelSetTree tree) {
    return runner.select(tree);
  }

  /** Warns of doubtful clusters. */
  public void checkClusters(Selection clusters, LevelSetTree tree, LevelSetTree unpruned) {
    reports.warn(Diagnostics.ofClusters(clusters.nodes(), tree, unpruned, settings()));
  }

  /** Returns the settings with the automatic choices so far written out. */
  public Settings settings() {
    Settings known = checked.settings.overriddenBy(reports.settings());
    return k < 2 ? known : known.withK(k);
  }

  public List<String> warnings() {
    return reports.warnings();
  }
}
