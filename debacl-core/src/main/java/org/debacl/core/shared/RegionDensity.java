package org.debacl.core.shared;

import java.util.List;
import org.debacl.api.internal.Parts;
import org.debacl.api.tree.LevelMap;
import org.debacl.core.scale.ScaledDensity;

/** The density that {@code multiscale} chose for rows in regions. */
public final class RegionDensity {
  private final RegionSites sites;
  private final ScaledDensity density;

  RegionDensity(RegionSites sites, ScaledDensity density) {
    this.sites = sites;
    this.density = density;
  }

  /** Returns the number of distinct neighbors that it was measured on. */
  public int k() {
    return sites.k();
  }

  public Parts<double[]> heights() {
    return density.heights();
  }

  /** Returns each site's {@link RowRules.Site#groupSize}. */
  public Parts<int[]> groupSizes() {
    return density.groupSizes();
  }

  /** Returns each site's {@link RowRules.Site#cell}, or nothing where there are no cells. */
  public Parts<int[]> cells() {
    return density.cells();
  }

  public LevelMap levelMap() {
    return density.levelMap();
  }

  /** Returns the exact tree, which was built to choose the scale. */
  public RegionWork.Tree tree() {
    return ((RegionSites.RegionTree) density.tree()).built();
  }

  /** Returns the basins and saddles, to build the tree again on a grid. */
  public RegionWork.BasinGraph basinGraph() {
    return sites.basinGraph(density.skeleton(), heights());
  }

  public RowRules rules() {
    return new RowRules(density.rule(), null, List.of());
  }
}
