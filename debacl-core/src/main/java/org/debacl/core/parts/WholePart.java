package org.debacl.core.parts;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.LongStream;
import org.debacl.api.Execution;
import org.debacl.api.data.Points;
import org.debacl.api.internal.Parts;
import org.debacl.api.internal.Weights;
import org.debacl.api.spi.Skeleton;
import org.debacl.api.spi.UnitBall;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.core.index.EuclideanSpace;
import org.debacl.core.index.Space;
import org.debacl.core.neighbors.SiteNeighbors;
import org.debacl.core.search.NearestQuery;
import org.debacl.core.search.NeighborLists;
import org.debacl.core.search.Sites;
import org.debacl.core.tree.Observations;
import org.debacl.core.tree.PickedAncestors;
import org.debacl.core.tree.TreeBuilder;

/** The sites of a fit on one machine: one part, without a halo. */
public final class WholePart implements SitePart, SiteParts {
  private final SiteNeighbors rows;
  private final Sites sites;
  private final NeighborLists lists;

  /** Searches for the distinct neighbors, unless that has been done. */
  public WholePart(SiteNeighbors rows) {
    this.rows = rows;
    this.sites = rows.sites();
    this.lists = rows.distinct().lists();
  }

  /** Returns the only value. */
  public static <T> T valueOf(Parts<T> parts) {
    return parts.collect().get(0);
  }

  public Sites sites() {
    return sites;
  }

  /** Prepares searches for the distinct neighbors of new rows. */
  public NearestQuery searchFrom(Space queries) {
    return new NearestQuery(sites.tree(), queries, lists.sites().weights(), lists.k());
  }

  @Override
  public Space space() {
    return sites.tree().space();
  }

  @Override
  public int ownCount() {
    return sites.count();
  }

  @Override
  public Weights weights() {
    return sites.weights();
  }

  @Override
  public long firstRow(int site) {
    return sites.firstRow(site);
  }

  @Override
  public double radius(int site) {
    return lists.radius(site);
  }

  @Override
  public int[] neighborsOf(int site) {
    return lists.neighborsOf(site);
  }

  @Override
  public double distance(int site, int other) {
    return lists.distance(site, other);
  }

  @Override
  public void distances(int site, int[] neighbors, double[] out) {
    lists.distances(site, neighbors, out);
  }

  @Override
  public void forEachNeighbor(int site, IntConsumer action) {
    lists.forEachNeighbor(site, action);
  }

  @Override
  public Execution execution() {
    return rows.execution();
  }

  @Override
  public Parts<SitePart> parts() {
    return Parts.of(this);
  }

  @Override
  public int k() {
    return lists.k();
  }

  @Override
  public Optional<UnitBall> unitBall() {
    return rows.unitBall();
  }

  @Override
  public long observationCount() {
    return Observations.in(Weights.of(rows.data()));
  }

  @Override
  public Optional<EuclideanSpace> coordinates() {
    return space() instanceof EuclideanSpace points ? Optional.of(points) : Optional.empty();
  }

  @Override
  public Optional<Parts<Points>> rows() {
    return rows.data() instanceof Points points ? Optional.of(Parts.of(points)) : Optional.empty();
  }

  @Override
  public Points rowsAt(long[] numbers) {
    return ((Points) rows.data())
        .select(LongStream.of(numbers).mapToInt(Math::toIntExact).toArray());
  }

  @Override
  public Parts<double[]> withHalo(Parts<double[]> values) {
    return values;
  }

  /** Returns the skeleton with each row in the basin of its site. */
  public Skeleton ofRows(SiteSkeleton skeleton) {
    SiteSkeleton.Contraction own = valueOf(skeleton.parts());
    int[] basins = new int[sites.rowCount()];
    Arrays.setAll(basins, row -> own.basinOfSite()[sites.siteOf(row)]);
    Skeleton ofRows = new Skeleton(basins);
    skeleton.shared().orElse(own).addEdgesTo(ofRows, 0);
    return ofRows;
  }

  @Override
  public SiteTree treeOf(SiteSkeleton skeleton, Parts<double[]> heights, LevelMap levelMap) {
    double[] ofSites = valueOf(heights);
    double[] ofRows = new double[sites.rowCount()];
    Arrays.setAll(ofRows, row -> ofSites[sites.siteOf(row)]);
    LevelSetTree plain = TreeBuilder.build(ofRows(skeleton), ofRows, levelMap, execution());
    LevelSetTree tree =
        rows.data().isWeighted() ? plain.withWeights(Weights.givenIn(rows.data())) : plain;
    return new SiteTree() {
      @Override
      public LevelSetTree tree() {
        return tree;
      }

      @Override
      public Parts<int[]> roots() {
        int[] rootOfNode = PickedAncestors.of(tree, tree.roots());
        int[] roots = new int[sites.count()];
        Arrays.setAll(roots, site -> rootOfNode[tree.nodeIdOf(sites.firstRow(site))]);
        return Parts.of(roots);
      }
    };
  }
}
