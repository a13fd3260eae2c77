package org.debacl.spark.internal;

import java.util.List;
import org.debacl.api.DebaclException;
import org.debacl.api.settings.Kind;
import org.debacl.api.spi.Graph;
import org.debacl.api.spi.Neighbors;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.core.fit.FitSource;
import org.debacl.core.fit.Journal;
import org.debacl.core.fit.Plan;
import org.debacl.core.fit.StepRunner;
import org.debacl.core.registry.Step;

/** Tries a pruner or labeler on a toy tree, since a plugin does not declare what it reads. */
final class Trial implements FitSource {
  private static final int[] PARENTS = {-1, 0, 0};
  private static final double[] ENDS = {-3, -1, -1};
  private static final LevelSetTree WITH_ROWS =
      LevelSetTree.of(
          PARENTS,
          ENDS,
          new int[] {0, 1, 1, 2, 2},
          new double[] {-3, -2, -1, -2, -1},
          LevelMap.radiusDensity(0, 2));
  private static final LevelSetTree WITHOUT_ROWS =
      LevelSetTree.withoutRows(
          PARENTS,
          ENDS,
          new long[] {5, 2, 2},
          new long[] {0, 1, 3},
          WITH_ROWS.ranks(),
          WITH_ROWS.levelMap());

  private boolean askedForData;

  private Trial() {}

  static boolean needsRows(Plan plan, Step step) {
    Trial trial = new Trial();
    Plan alone = plan.with(step.kind(), List.of(step));
    // A step that fails on both trees, as one that names node 7 does, is given the real one.
    boolean missesRows =
        trial.runs(alone, step.kind(), WITH_ROWS) && !trial.runs(alone, step.kind(), WITHOUT_ROWS);
    return missesRows || trial.askedForData;
  }

  private boolean runs(Plan plan, Kind kind, LevelSetTree tree) {
    StepRunner runner = new StepRunner(this, new Journal(), plan.execution());
    try {
      if (kind == Kind.PRUNER) {
        runner.prune(plan, tree);
      } else {
        runner.select(plan, tree);
      }
      return true;
    } catch (DebaclException failed) {
      return false;
    }
  }

  @Override
  public int k() {
    return 2;
  }

  @Override
  public double intrinsicDimension() {
    return 2;
  }

  @Override
  public Neighbors neighbors() {
    askedForData = true;
    return FitSource.super.neighbors();
  }

  @Override
  public Graph graph() {
    askedForData = true;
    return FitSource.super.graph();
  }
}
