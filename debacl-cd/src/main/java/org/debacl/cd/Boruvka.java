package org.debacl.cd;

import java.util.Arrays;
import org.debacl.api.Execution;
import org.debacl.api.InvalidDataException;
import org.debacl.api.spi.Skeleton;
import org.debacl.core.primitive.UnionFind;
import org.debacl.core.search.NeighborLists;
import org.debacl.core.search.Sites;

/**
 * Borůvka's minimum spanning tree between basins, under the weight max(r_k(i), r_k(j), d(i,j)/α).
 * In each round every component takes its lightest edge to another. The saddles of the knn graph
 * give a first bound on that edge, so only the sites with a smaller r_k need to search.
 */
final class Boruvka {
  private final Sites sites;
  private final Skeleton saddles;
  private final Execution execution;
  private final int[] basinOfSite;
  private final int basinCount;
  private final UnionFind joined;
  private final Frontier frontier;

  // Each component's lightest edge in this round, as two basins.
  private final double[] lightest;
  private final int[] lightestFrom;
  private final int[] lightestTo;

  Boruvka(NeighborLists lists, Skeleton saddles, double alpha, Execution execution) {
    this.sites = lists.sites();
    this.saddles = saddles;
    this.execution = execution;
    basinOfSite = new int[sites.count()];
    int lastBasin = 0;
    for (int site = 0; site < basinOfSite.length; site++) {
      basinOfSite[site] = saddles.groupOf(sites.firstRow(site));
      lastBasin = Math.max(lastBasin, basinOfSite[site]);
    }
    basinCount = lastBasin + 1;
    joined = new UnionFind(basinCount);
    frontier = new Frontier(lists, alpha);
    lightest = new double[basinCount];
    lightestFrom = new int[basinCount];
    lightestTo = new int[basinCount];
  }

  Skeleton spanningTree() {
    int[] rowGroups = new int[saddles.rowCount()];
    Arrays.setAll(rowGroups, saddles::groupOf);
    Skeleton tree = new Skeleton(rowGroups);
    while (tree.edgeCount() < basinCount - 1) {
      int[] componentOf = new int[basinCount];
      Arrays.setAll(componentOf, joined::find);
      int resting = findLightestEdges(componentOf);
      int before = tree.edgeCount();
      for (int component = 0; component < basinCount; component++) {
        if (component != resting
            && lightest[component] < Double.POSITIVE_INFINITY
            && joined.union(lightestFrom[component], lightestTo[component])) {
          tree.join(lightestFrom[component], lightestTo[component], -lightest[component]);
        }
      }
      if (tree.edgeCount() == before) {
        throw new InvalidDataException(
            "Some rows are infinitely far from all others. Use a metric with finite distances.");
      }
    }
    return tree;
  }

  /** Returns the largest component, which is spared the search: the others will reach it anyway. */
  private int findLightestEdges(int[] componentOf) {
    Arrays.fill(lightest, Double.POSITIVE_INFINITY);
    for (int edge = 0; edge < saddles.edgeCount(); edge++) {
      propose(componentOf, saddles.from(edge), saddles.to(edge), -saddles.height(edge));
    }
    proposeFound(componentOf);
    int largest = frontier.regroup(basinOfSite, componentOf);
    double[] bounds = lightest.clone();
    bounds[largest] = 0;
    frontier.search(bounds, execution);
    proposeFound(componentOf);
    return largest;
  }

  private void proposeFound(int[] componentOf) {
    frontier.forEachEdge(
        (site, other, weight) ->
            propose(componentOf, basinOfSite[site], basinOfSite[other], weight));
  }

  private void propose(int[] componentOf, int basinA, int basinB, double weight) {
    if (componentOf[basinA] != componentOf[basinB]) {
      offer(componentOf[basinA], basinA, basinB, weight);
      offer(componentOf[basinB], basinA, basinB, weight);
    }
  }

  private void offer(int component, int basinA, int basinB, double weight) {
    if (weight < lightest[component]) {
      lightest[component] = weight;
      lightestFrom[component] = basinA;
      lightestTo[component] = basinB;
    }
  }
}
