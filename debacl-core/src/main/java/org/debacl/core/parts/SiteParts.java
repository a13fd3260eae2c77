package org.debacl.core.parts;

import java.util.Optional;
import org.debacl.api.Execution;
import org.debacl.api.data.Points;
import org.debacl.api.internal.Parts;
import org.debacl.api.spi.UnitBall;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.core.index.EuclideanSpace;

/** All sites in parts, and the work on them that crosses from one part to another. */
public interface SiteParts {
  Parts<SitePart> parts();

  /** Returns the number of distinct neighbors that each site has. */
  int k();

  Optional<UnitBall> unitBall();

  /** Returns the number of observations in all rows. */
  long observationCount();

  /** Returns the sites' space without its points, if they have coordinates. */
  Optional<EuclideanSpace> coordinates();

  /** Returns the rows as the metric was given them, if they are points. */
  Optional<Parts<Points>> rows();

  /** Returns some of the {@link #rows} by their numbers, which rise. */
  Points rowsAt(long[] numbers);

  /** Extends a value for each own site by the owners' values for the halo. */
  Parts<double[]> withHalo(Parts<double[]> values);

  /** Builds the tree of all rows, given the height of each own site. */
  SiteTree treeOf(SiteSkeleton skeleton, Parts<double[]> heights, LevelMap levelMap);

  /** Returns the threads of the process that directs the work. */
  Execution execution();

  /** A tree, and where the sites are in it. */
  interface SiteTree {
    LevelSetTree tree();

    /** Returns the id of each own site's root. */
    Parts<int[]> roots();
  }
}
