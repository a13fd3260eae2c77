package org.debacl.spark.internal;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.spark.api.java.JavaRDD;
import org.debacl.api.internal.Parts;
import org.debacl.core.shared.DistributedPlan;
import org.debacl.core.shared.DriverSteps;
import org.debacl.core.shared.RegionDensity;
import org.debacl.core.shared.RegionWork;
import org.debacl.core.shared.RowRules;
import org.debacl.spark.internal.neighbors.DistributedSearch;
import org.debacl.spark.internal.neighbors.TrainingNeighbors;
import org.debacl.spark.internal.partitioning.PartitionedRows;
import org.debacl.spark.internal.partitioning.SiteLabels;
import org.debacl.spark.internal.shuffle.CachedRdds;
import org.debacl.spark.internal.shuffle.RddParts;
import org.debacl.spark.internal.shuffle.StageNames;
import org.debacl.spark.internal.tree.ClimbSources;
import org.debacl.spark.internal.tree.DistributedGraph;
import org.debacl.spark.internal.tree.DistributedRanks;
import org.debacl.spark.internal.tree.DistributedTree;
import org.debacl.spark.internal.tree.HaloClimb;
import org.debacl.spark.internal.tree.Regions;

/**
 * The unpruned tree by either estimator, and what labeling needs of it.
 *
 * @param climbSources gives each site's best neighbors, from the labels of the foreground
 * @param withGroups adds to the labels what the rules need to know of each site
 */
record Estimate(
    Parts<double[]> heights,
    DistributedTree tree,
    RowRules rules,
    Function<Parts<SiteLabels>, JavaRDD<ClimbSources>> climbSources,
    UnaryOperator<Parts<SiteLabels>> withGroups) {
  static Estimate geometric(
      PartitionedRows rows,
      Regions regions,
      DriverSteps steps,
      DistributedPlan plan,
      CachedRdds cache,
      StageNames names) {
    names.begin("Finding neighbors");
    TrainingNeighbors neighbors = new TrainingNeighbors(rows, DistributedSearch.forNeighbors(rows));
    DistributedGraph graph = new DistributedGraph(rows, neighbors, plan, cache);
    steps.setDimension(() -> neighbors.intrinsicDimension(graph.heights()));
    RegionWork.BasinGraph basins = graph.basinGraph();

    names.begin("Building the tree");
    Parts<double[]> heights = new RddParts<>(graph.heights(), cache);
    DistributedRanks ranks = regions.ranksOf(heights);
    DistributedTree tree =
        regions.treeOf(
            basins, heights, ranks, steps.levelMap(), steps.cuts(ranks, steps.levelMap()));
    return new Estimate(
        heights, tree, RowRules.PLAIN, foreground -> graph.climbSources(), labels -> labels);
  }

  static Estimate multiscale(
      PartitionedRows rows, Regions regions, DriverSteps steps, StageNames names) {
    names.begin("Finding neighbors");
    regions.halos((int) Math.min(steps.k(), rows.siteCount()));
    steps.setDimension(
        () -> {
          TrainingNeighbors neighbors =
              new TrainingNeighbors(
                  rows,
                  steps.countsWeights()
                      ? DistributedSearch.forDistinct(rows, steps.k())
                      : DistributedSearch.forNeighbors(rows));
          return neighbors.intrinsicDimension(neighbors.heights());
        });

    names.begin("Trying the scales");
    RegionDensity density = steps.density(regions);

    names.begin("Building the tree");
    DistributedRanks ranks = regions.ranksOf(density.heights());
    double[] cuts = steps.cuts(ranks, density.levelMap());
    DistributedTree tree =
        cuts.length == 0
            ? (DistributedTree) density.tree()
            : regions.treeOf(
                density.basinGraph(), density.heights(), ranks, density.levelMap(), cuts);
    return new Estimate(
        density.heights(),
        tree,
        density.rules(),
        foreground -> HaloClimb.sources(regions.halos(density.k()), foreground),
        labels ->
            labels.zip(
                density.groupSizes().with(density.cells()),
                (own, both) -> own.withGroups(both.first(), both.second())));
  }
}
