package org.debacl.core.shared;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.debacl.api.Execution;
import org.debacl.api.internal.Weights;
import org.debacl.core.index.EuclideanSpace;
import org.debacl.core.index.Space;
import org.debacl.core.parts.SitePart;
import org.debacl.core.search.NeighborLists;
import org.debacl.core.search.Sites;
import org.jspecify.annotations.Nullable;

/** A region's sites with their distinct neighbors, and copies of those that other regions own. */
public final class HaloRegion implements SitePart, Serializable {
  private static final long serialVersionUID = 1L;

  private final ScaledMetric metric;
  private final double[] coordinates;
  private final Weights weights;
  private final long[] firstRows;
  private final long[] haloIds;
  private final double[] radii;

  // The neighbors of a site are neighbors[starts[site] .. starts[site + 1]).
  private final int[] starts;
  private final int[] neighbors;

  private transient @Nullable EuclideanSpace space;

  /**
   * Searches among the own sites and the halo, which follows them in every array.
   *
   * @param haloIds what names each site of the halo in its own region
   */
  public HaloRegion(
      ScaledMetric metric,
      double[] coordinates,
      double[] weights,
      long[] firstRows,
      long[] haloIds,
      int k) {
    this.metric = metric;
    this.coordinates = coordinates;
    this.weights = Weights.ofRounded(weights);
    this.firstRows = firstRows;
    this.haloIds = haloIds;
    Sites sites = Sites.of(space(), InTask.EXECUTION);
    NeighborLists lists = NeighborLists.search(sites, k, InTask.EXECUTION);
    radii = new double[weights.length - haloIds.length];
    starts = new int[radii.length + 1];
    for (int site = 0; site < radii.length; site++) {
      radii[site] = lists.radius(sites.siteOf(site));
      starts[site + 1] = Math.addExact(starts[site], lists.neighborsOf(sites.siteOf(site)).length);
    }
    neighbors = new int[starts[radii.length]];
    for (int site = 0; site < radii.length; site++) {
      int at = starts[site];
      for (int other : lists.neighborsOf(sites.siteOf(site))) {
        neighbors[at++] = sites.firstRow(other);
      }
    }
  }

  /** Returns the ids of the halo, which must not be changed. */
  public long[] haloIds() {
    return haloIds;
  }

  @Override
  public Space space() {
    EuclideanSpace known = space;
    if (known == null) {
      known = metric.points(coordinates).space;
      space = known;
    }
    return known;
  }

  @Override
  public int ownCount() {
    return radii.length;
  }

  @Override
  public Weights weights() {
    return weights;
  }

  @Override
  public long firstRow(int site) {
    return firstRows[site];
  }

  @Override
  public double radius(int site) {
    return radii[site];
  }

  @Override
  public int[] neighborsOf(int site) {
    return Arrays.copyOfRange(neighbors, starts[site], starts[site + 1]);
  }

  @Override
  public void forEachNeighbor(int site, IntConsumer action) {
    for (int at = starts[site]; at < starts[site + 1]; at++) {
      action.accept(neighbors[at]);
    }
  }

  @Override
  public Execution execution() {
    return InTask.EXECUTION;
  }
}
