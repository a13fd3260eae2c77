package org.debacl.core.search;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.debacl.api.Execution;
import org.debacl.core.index.BallTree;
import org.debacl.core.index.KdTree;
import org.debacl.core.index.PairwiseSpace;
import org.debacl.core.index.SketchTree;
import org.debacl.core.primitive.IntList;
import org.debacl.core.primitive.MemoryGuard;
import org.jspecify.annotations.Nullable;

/**
 * Each site's r_k and the sites within it, itself included. A list that ties have made long is not
 * kept, nor any if the heap is short: it is searched for again when read. So memory is O(nk) at
 * most.
 */
public final class NeighborLists {
  private static final int MOST_ENTRIES_PER_CHUNK = 1 << 17;
  // A distance is looked up by running through its list.
  private static final int LONGEST_LIST_WITH_DISTANCES = 128;

  private final Sites sites;
  private final int k;
  private final int longestList;
  private final int chunkShift;
  private final int[][] chunks;
  // Where each site's list ends within its chunk. An empty list is one that was not kept.
  private final int[] ends;
  private final double[] radii;
  // Beside the lists, their distances, where the metric is slow and the heap has room.
  private final double @Nullable [][] distances;

  private NeighborLists(Sites sites, int k, boolean keepLists) {
    this.sites = sites;
    this.k = k;
    int usualCount = sites.countWeighing(k);
    this.longestList = keepLists ? (int) Math.min(sites.count(), 2L * usualCount + 16) : 0;
    int sitesPerChunk =
        Math.max(1, Math.min(MOST_ENTRIES_PER_CHUNK / usualCount, sites.count() / 128));
    this.chunkShift = 31 - Integer.numberOfLeadingZeros(sitesPerChunk);
    this.chunks = new int[(sites.count() >> chunkShift) + 1][];
    this.ends = new int[sites.count()];
    this.radii = new double[sites.count()];
    boolean keepDistances =
        keepLists
            && sites.tree().space() instanceof PairwiseSpace
            && longestList <= LONGEST_LIST_WITH_DISTANCES
            && hasRoom(sites, k, Integer.BYTES + Double.BYTES);
    this.distances = keepDistances ? new double[chunks.length][] : null;
  }

  private NeighborLists(NeighborLists same, Sites sites) {
    this.sites = sites;
    this.k = same.k;
    this.longestList = same.longestList;
    this.chunkShift = same.chunkShift;
    this.chunks = same.chunks;
    this.ends = same.ends;
    this.radii = same.radii;
    this.distances = same.distances;
  }

  /** Returns these lists for the same sites with their rows {@link Sites#repeated}. */
  public NeighborLists over(Sites repeated) {
    return new NeighborLists(this, repeated);
  }

  /** Searches for the k nearest rows of every site, where k is at most their weight. */
  public static NeighborLists search(Sites sites, int k, Execution execution) {
    return search(sites, k, hasRoom(sites, k, Integer.BYTES), execution);
  }

  private static boolean hasRoom(Sites sites, int k, int bytesPerEntry) {
    long entries = (long) sites.count() * sites.countWeighing(k);
    long laterSteps = 64L * sites.rowCount();
    return MemoryGuard.hasRoomFor(bytesPerEntry * entries + laterSteps);
  }

  static NeighborLists search(Sites sites, int k, boolean keepLists, Execution execution) {
    NeighborLists lists = new NeighborLists(sites, k, keepLists);
    if (sites.tree() instanceof KdTree tree) {
      lists.fill("Finding neighbors", execution, () -> new KdSearch(tree, sites, k));
    } else if (sites.tree() instanceof BallTree tree
        && BlockScreen.fits(tree, sites.countWeighing(k))) {
      BlockScreen screen = BlockScreen.run(tree, sites.countWeighing(k), execution);
      lists.fill("Confirming neighbors", execution, () -> new BlockSearch(screen, sites, k));
    } else if (sites.tree() instanceof SketchTree<?> tree) {
      lists.fill("Finding neighbors", execution, () -> new SketchSearch(tree, sites, k));
    } else if (PairSweep.suits(sites, k)) {
      lists.fill("Confirming neighbors", execution, PairSweep.run(sites, k, execution));
    } else {
      lists.fill("Finding neighbors", execution, () -> new PlainSearch(sites, k));
    }
    return lists;
  }

  /** Picks the nearest from each site's candidates, which are distinct and include it. */
  public static NeighborLists among(
      Sites sites, int k, IntFunction<int[]> candidates, Execution execution) {
    NeighborLists lists = new NeighborLists(sites, k, hasRoom(sites, k, Integer.BYTES));
    lists.fill("Confirming neighbors", execution, () -> new CandidateSearch(sites, k, candidates));
    return lists;
  }

  /** One thread's way to find neighbors. It is asked about runs of consecutive sites. */
  interface Search {
    /** Returns the site's r_k, and leaves the sites within it in {@link #found}. */
    double search(int site);

    Candidates found();
  }

  private void fill(String stage, Execution execution, Supplier<Search> searches) {
    execution.forEachRange(
        stage,
        sites.count(),
        1 << chunkShift,
        () -> {
          Search search = searches.get();
          int[] buffer = new int[longestList << chunkShift];
          double[] keys = new double[distances == null ? 0 : buffer.length];
          return (from, to) -> {
            int used = 0;
            for (int site = from; site < to; site++) {
              radii[site] = search.search(site);
              Candidates found = search.found();
              if (found.count() <= longestList) {
                System.arraycopy(found.sites(), 0, buffer, used, found.count());
                if (distances != null) {
                  found.copyKeys(keys, used);
                }
                used += found.count();
              }
              ends[site] = used;
            }
            chunks[from >> chunkShift] = Arrays.copyOf(buffer, used);
            if (distances != null) {
              distances[from >> chunkShift] = Arrays.copyOf(keys, used);
            }
          };
        });
  }

  /** Returns the sites. */
  public Sites sites() {
    return sites;
  }

  /** Returns the number of neighbors, counting the row itself. */
  public int k() {
    return k;
  }

  /** Returns a site's r_k. */
  public double radius(int site) {
    return radii[site];
  }

  /** Returns the sites within a site's r_k, itself included. */
  public int[] neighborsOf(int site) {
    int start = startOf(site);
    if (start < ends[site]) {
      return Arrays.copyOfRange(chunks[site >> chunkShift], start, ends[site]);
    }
    IntList found = new IntList();
    forEachNeighbor(site, found::add);
    return found.toArray();
  }

  /**
   * Returns the distance between two sites, at little cost if the second is in the first's list.
   */
  public double distance(int site, int other) {
    if (distances != null) {
      int[] chunk = chunks[site >> chunkShift];
      for (int i = startOf(site); i < ends[site]; i++) {
        if (chunk[i] == other) {
          return distances[site >> chunkShift][i];
        }
      }
    }
    return sites.distance(site, other);
  }

  /**
   * Sets {@code out[i]} to the distance to {@code neighbors[i]}, which are {@link #neighborsOf} the
   * site.
   */
  public void distances(int site, int[] neighbors, double[] out) {
    if (distances != null && startOf(site) < ends[site]) {
      System.arraycopy(distances[site >> chunkShift], startOf(site), out, 0, neighbors.length);
    } else {
      sites.tree().space().distances(site, neighbors, neighbors.length, out);
    }
  }

  private int startOf(int site) {
    return (site & ((1 << chunkShift) - 1)) == 0 ? 0 : ends[site - 1];
  }

  /** Visits the sites within a site's r_k, itself included. */
  public void forEachNeighbor(int site, IntConsumer action) {
    int start = startOf(site);
    int end = ends[site];
    if (start == end) {
      sites.forEachWithin(
          sites.tree().space(), site, radii[site], (other, distance) -> action.accept(other));
    }
    int[] chunk = chunks[site >> chunkShift];
    for (int i = start; i < end; i++) {
      action.accept(chunk[i]);
    }
  }
}
