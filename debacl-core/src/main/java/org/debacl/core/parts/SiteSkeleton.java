package org.debacl.core.parts;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.debacl.api.internal.Parts;
import org.debacl.api.spi.Skeleton;

/**
 * The basins and saddles of all parts.
 *
 * @param shared present if all parts number their basins alike and have no halo in them. It then
 *     has all edges, and no sites
 */
public record SiteSkeleton(Parts<Contraction> parts, Optional<Contraction> shared) {
  /** A {@link Skeleton} whose rows are sites, in a form that can travel. */
  public record Contraction(int[] basinOfSite, int[] from, int[] to, double[] heights)
      implements Serializable {
    public static Contraction of(Skeleton skeleton) {
      int edges = skeleton.edgeCount();
      int[] basins = new int[skeleton.rowCount()];
      Arrays.setAll(basins, skeleton::groupOf);
      return new Contraction(
          basins,
          IntStream.range(0, edges).map(skeleton::from).toArray(),
          IntStream.range(0, edges).map(skeleton::to).toArray(),
          IntStream.range(0, edges).mapToDouble(skeleton::height).toArray());
    }

    public static Contraction withoutEdges(int[] basinOfSite) {
      return new Contraction(basinOfSite, new int[0], new int[0], new double[0]);
    }

    /** Adds the edges to a skeleton in which this one's first basin has the given number. */
    public void addEdgesTo(Skeleton skeleton, int firstBasin) {
      for (int edge = 0; edge < heights.length; edge++) {
        skeleton.join(firstBasin + from[edge], firstBasin + to[edge], heights[edge]);
      }
    }
  }
}
