package org.debacl.core.shared;

import org.debacl.api.internal.Parts;
import org.debacl.api.spi.Skeleton;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.tree.LevelSetTree;

/** What Spark does for the rules that are written on {@link Parts}. */
public interface RegionWork {
  ScaledMetric metric();

  long siteCount();

  /** Returns the regions with this many distinct neighbors for each site. */
  Halos halos(int k);

  /** Builds the exact tree of all rows, given each site's height. */
  Tree treeOf(BasinGraph graph, Parts<double[]> heights, LevelMap levelMap);

  /** Regions with their halos. */
  interface Halos {
    Parts<HaloRegion> regions();

    /** Extends a value for each own site by the owners' values for the halo. */
    Parts<double[]> withHalo(Parts<double[]> values);
  }

  /**
   * The basins of all regions, and their saddles.
   *
   * @param skeleton has a row for each basin
   * @param basinOfSite for each region, the basin of each of its sites
   */
  record BasinGraph(Skeleton skeleton, double[] peaks, Parts<int[]> basinOfSite) {}

  /** A tree on the driver, whose rows are in the regions. */
  interface Tree {
    LevelSetTree unpruned();

    /** Returns each site's deepest node in the tree or a pruned one, or -1. */
    Parts<int[]> siteNodesIn(LevelSetTree pruned);
  }
}
