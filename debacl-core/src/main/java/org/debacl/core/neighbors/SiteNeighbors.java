package org.debacl.core.neighbors;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.debacl.api.Execution;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Dataset;
import org.debacl.api.internal.Weights;
import org.debacl.api.spi.Geometry;
import org.debacl.api.spi.Graph;
import org.debacl.api.spi.NeighborVisitor;
import org.debacl.api.spi.Neighborhood;
import org.debacl.api.spi.Neighbors;
import org.debacl.api.spi.UnitBall;
import org.debacl.api.weight.GivenWeights;
import org.debacl.core.index.Space;
import org.debacl.core.primitive.Lazy;
import org.debacl.core.search.NeighborLists;
import org.debacl.core.search.Sites;
import org.jspecify.annotations.Nullable;

/**
 * The one implementation of {@link Neighbors}. Indexing and searching wait until they are needed.
 */
public final class SiteNeighbors implements Neighbors {
  private final Dataset data;
  private final Geometry geometry;
  private final int k;
  private final Execution execution;
  private final Lazy<Sites> sites;
  private final Lazy<NeighborLists> lists;
  private final Known known;
  private final Lazy<SiteNeighbors> distinct = new Lazy<>(this::withoutCopies);

  /** What spares a search. All neighbors that differ in k alone share it. */
  private static final class Known {
    final Optional<GivenNeighbors> given;
    volatile @Nullable NeighborLists longest;

    Known(Optional<GivenNeighbors> given) {
      this.given = given;
    }
  }

  /** Sets up the search with the automatic choice of method. */
  public SiteNeighbors(Dataset data, Geometry geometry, int k, Execution execution) {
    this(data, geometry, k, execution, rows -> Sites.of(rows, execution));
  }

  /** Sets up the search with the caller's way to index. */
  public SiteNeighbors(
      Dataset data, Geometry geometry, int k, Execution execution, Function<Space, Sites> indexer) {
    this(
        data,
        geometry,
        k,
        execution,
        new Lazy<>(
            () ->
                indexer
                    .apply(Space.of(geometry, data, execution))
                    .withRowWeights(Weights.of(data))),
        new Known(Optional.empty()));
  }

  private SiteNeighbors(
      Dataset data, Geometry geometry, int k, Execution execution, Lazy<Sites> sites, Known known) {
    this.known = known;
    this.data = data;
    this.geometry = geometry;
    this.k = k;
    this.execution = execution;
    this.sites = sites;
    this.lists = new Lazy<>(this::search);
  }

  private SiteNeighbors(SiteNeighbors weighted, Dataset copies, int[] rows) {
    this.known = new Known(weighted.known.given);
    this.data = copies;
    this.geometry = weighted.geometry;
    this.k = weighted.k;
    this.execution = weighted.execution;
    this.sites = new Lazy<>(() -> weighted.sites().repeated(rows));
    this.lists = new Lazy<>(() -> weighted.lists().over(sites()));
  }

  /** Returns the same search for data in which these rows stand for the whole weights. */
  public SiteNeighbors repeated(Dataset copies, int[] rows) {
    return new SiteNeighbors(this, copies, rows);
  }

  private NeighborLists search() {
    requireWeight(k, sites().weights().total());
    NeighborLists longer = known.longest;
    if (longer != null && longer.k() >= k) {
      return longer.k() == k
          ? longer
          : NeighborLists.among(sites(), k, longer::neighborsOf, execution);
    }
    NeighborLists found =
        known.given.isPresent()
            ? NeighborLists.among(
                sites(), k, site -> known.given.get().sitesAround(site, sites()), execution)
            : NeighborLists.search(sites(), k, execution);
    known.longest = found;
    return found;
  }

  /** Returns these rows with another k, on the same index. */
  public SiteNeighbors withK(int otherK) {
    return otherK == k ? this : new SiteNeighbors(data, geometry, otherK, execution, sites, known);
  }

  /** Returns these rows with the user's lists to pick their neighbors from. */
  public SiteNeighbors among(GivenNeighbors given) {
    return new SiteNeighbors(data, geometry, k, execution, sites, new Known(Optional.of(given)));
  }

  /** Returns these rows with every site weighing 1, so that k counts distinct rows. */
  public SiteNeighbors distinct() {
    return distinct.get();
  }

  private SiteNeighbors withoutCopies() {
    Sites all = sites();
    if (all.weights().areOnes()) {
      return this;
    }
    Weights ones = Weights.ones(all.count());
    return new SiteNeighbors(
        data,
        geometry,
        Math.min(k, ones.count()),
        execution,
        new Lazy<>(() -> all.withWeights(ones)),
        new Known(known.given));
  }

  /** Returns the implementation behind the interface. */
  public static SiteNeighbors of(Neighbors neighbors) {
    if (neighbors instanceof SiteNeighbors own) {
      return own;
    }
    if (neighbors instanceof NeighborsView view) {
      return view.rows();
    }
    throw new InvalidSettingException(
        "These neighbors did not come from a pipeline. Get them from Pipeline.neighbors.");
  }

  /** Returns whether this is a knn graph of that many rows, which runs no component's code. */
  public static boolean isPlainGraphOver(Graph graph, int rowCount) {
    return graph instanceof KnnSiteGraph plain && plain.sites.rowCount() == rowCount;
  }

  /** Returns the distinct rows and their index. */
  public Sites sites() {
    return sites.get();
  }

  /** Returns the neighbors of every site. */
  public NeighborLists lists() {
    return lists.get();
  }

  /** Returns whether the search has run. */
  public boolean hasSearched() {
    return lists.isKnown();
  }

  /** Returns the threads that the search uses. */
  public Execution execution() {
    return execution;
  }

  @Override
  public Dataset data() {
    return data;
  }

  @Override
  public int k() {
    return k;
  }

  @Override
  public Optional<UnitBall> unitBall() {
    return geometry.unitBall();
  }

  @Override
  public double distance(int rowA, int rowB) {
    Sites all = sites();
    return all.distance(all.siteOf(rowA), all.siteOf(rowB));
  }

  @Override
  public double radius(int row) {
    return lists().radius(sites().siteOf(row));
  }

  @Override
  public Neighborhood around(int row) {
    return new TrainingNeighborhood(this, row, sites().siteOf(row));
  }

  @Override
  public Graph knnGraph() {
    return new KnnSiteGraph(lists());
  }

  @Override
  public Graph knnGraph(EdgeFilter filter) {
    NeighborLists all = lists();
    return new SiteGraph(sites()) {
      @Override
      public void forEachNeighbor(int site, IntConsumer action) {
        all.forEachNeighbor(
            site,
            other -> {
              if (other != site
                  && filter.keep(
                      sites.firstRow(site), sites.firstRow(other), sites.distance(site, other))) {
                action.accept(other);
              }
            });
      }
    };
  }

  @Override
  public Graph epsilonGraph(double distance) {
    return new SiteGraph(sites()) {
      @Override
      public void forEachNeighbor(int site, IntConsumer action) {
        sites.forEachWithin(
            sites.tree().space(), site, distance, (other, found) -> action.accept(other));
      }
    };
  }

  @Override
  public Subset among(IntPredicate rows) {
    return new RowSubset(sites(), Weights.of(data), rows);
  }

  /** Adapts a visitor of rows to a search of sites. */
  Sites.SiteVisitor byRow(NeighborVisitor visitor) {
    Sites all = sites();
    return (site, distance) ->
        visitor.visitWeighted(all.firstRow(site), distance, all.weights().get(site));
  }

  private static final class KnnSiteGraph extends SiteGraph {
    private final NeighborLists lists;

    KnnSiteGraph(NeighborLists lists) {
      super(lists.sites());
      this.lists = lists;
    }

    @Override
    public void forEachNeighbor(int site, IntConsumer action) {
      lists.forEachNeighbor(site, action);
    }
  }

  private abstract static class SiteGraph implements Graph {
    final Sites sites;

    SiteGraph(Sites sites) {
      this.sites = sites;
    }

    @Override
    public int vertexCount() {
      return sites.count();
    }

    @Override
    public int vertexOf(int row) {
      return sites.siteOf(row);
    }
  }

  /** Refuses a k that no ball can hold. */
  public static void requireWeight(int k, double total) {
    if (k > total) {
      throw new InvalidSettingException(
          "k is %s, but the weights add up to only %s. Multiply them all by one number, so that a typical row weighs about 1."
              .formatted(k, GivenWeights.text(total)));
    }
  }
}
