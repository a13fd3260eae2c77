package org.debacl.cd;

import java.util.Arrays;
import org.debacl.api.Execution;
import org.debacl.core.index.Partition;
import org.debacl.core.index.SearchGoal;
import org.debacl.core.index.SearchTree;
import org.debacl.core.search.NeighborLists;

/** What each site knows of its lightest edge out of its component, kept from round to round. */
final class Frontier {
  private static final int MIXED = -1;

  private final SearchTree tree;
  private final Partition partition;
  private final NeighborLists lists;
  private final double alpha;
  // Minus the least r_k in each node of the index.
  private final double[] nodeHeights;

  private final int[] siteComponents;
  private final int[] nodeComponents;
  // No edge out from a site is lighter than its floor. Components only grow, so a floor stays true.
  private final double[] floors;
  // The other end of an edge that weighs just the floor, or -1.
  private final int[] partners;

  interface EdgeVisitor {
    void visit(int site, int other, double weight);
  }

  Frontier(NeighborLists lists, double alpha) {
    this.tree = lists.sites().tree();
    this.partition = tree.partition();
    this.lists = lists;
    this.alpha = alpha;
    int count = lists.sites().count();
    floors = new double[count];
    double[] heights = new double[count];
    for (int site = 0; site < count; site++) {
      floors[site] = lists.radius(site);
      heights[site] = -floors[site];
    }
    nodeHeights = partition.maxima(heights);
    siteComponents = new int[count];
    nodeComponents = new int[partition.nodeCount()];
    partners = new int[count];
    Arrays.fill(partners, -1);
  }

  /** Takes note of the new components, and returns the one with the most sites. */
  int regroup(int[] basinOfSite, int[] componentOfBasin) {
    int[] sizes = new int[componentOfBasin.length];
    for (int node = nodeComponents.length - 1; node >= 0; node--) {
      if (partition.isLeaf(node)) {
        nodeComponents[node] = regroupLeaf(node, basinOfSite, componentOfBasin, sizes);
      } else {
        int left = nodeComponents[partition.left(node)];
        nodeComponents[node] = left == nodeComponents[partition.left(node) + 1] ? left : MIXED;
      }
    }
    int largest = 0;
    for (int component = 0; component < sizes.length; component++) {
      largest = sizes[component] > sizes[largest] ? component : largest;
    }
    return largest;
  }

  private int regroupLeaf(int leaf, int[] basinOfSite, int[] componentOfBasin, int[] sizes) {
    int first = componentOfBasin[basinOfSite[partition.start(leaf)]];
    int differences = 0;
    for (int site = partition.start(leaf); site < partition.end(leaf); site++) {
      siteComponents[site] = componentOfBasin[basinOfSite[site]];
      sizes[siteComponents[site]]++;
      differences |= siteComponents[site] ^ first;
    }
    return differences == 0 ? first : MIXED;
  }

  /** Searches from every site that might have an edge lighter than its component's bound. */
  void search(double[] bounds, Execution execution) {
    int grain = Math.min(4096, 1 + floors.length / 64);
    execution.forEachRange("Spanning the data", floors.length, grain, () -> new EdgeSearch(bounds));
  }

  void forEachEdge(EdgeVisitor visitor) {
    for (int site = 0; site < partners.length; site++) {
      if (partners[site] >= 0) {
        visitor.visit(site, partners[site], floors[site]);
      }
    }
  }

  private final class EdgeSearch implements Execution.RangeTask, SearchGoal {
    private final SearchTree.Probe probe = tree.probe(tree.space());
    // This thread's own copy: each entry is the weight of a real edge, so any of them is safe.
    private final double[] bounds;
    private int component;
    private double floor;
    private double weight;
    private int partner;

    EdgeSearch(double[] bounds) {
      this.bounds = bounds.clone();
    }

    @Override
    public void run(int from, int to) {
      for (int site = from; site < to; site++) {
        if (floors[site] < bounds[siteComponents[site]]) {
          searchFrom(site);
        }
      }
    }

    private void searchFrom(int site) {
      component = siteComponents[site];
      floor = floors[site];
      weight = bounds[component];
      partner = -1;
      probe.search(site, this);
      floors[site] = weight;
      partners[site] = partner;
      bounds[component] = weight;
    }

    @Override
    public double limit() {
      return weight * alpha * (1 + 1e-12) + Double.MIN_NORMAL;
    }

    @Override
    public boolean wantsNode(int node) {
      return nodeComponents[node] != component && -nodeHeights[node] < weight && weight > floor;
    }

    @Override
    public boolean wants(int other) {
      return siteComponents[other] != component && lists.radius(other) < weight;
    }

    @Override
    public void offer(int other, double distance) {
      // The floor stands in for the site's own r_k: no edge out from the site is lighter.
      double found = Math.max(floor, Math.max(lists.radius(other), distance / alpha));
      if (found < weight) {
        weight = found;
        partner = other;
      }
    }
  }
}
