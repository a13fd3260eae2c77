package org.debacl.core.component.background;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.debacl.api.Execution;
import org.debacl.api.internal.Weights;
import org.debacl.api.spi.Graph;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.core.primitive.IntList;
import org.debacl.core.primitive.Lazy;
import org.debacl.core.search.NearestQuery;
import org.debacl.core.search.Sites;
import org.debacl.core.tree.Ancestors;

/**
 * Works out the {@link ClimbSources}. As in {@link ClimbLabeling}, a vertex acts as its highest
 * row.
 */
final class ClimbSourceFinder {
  /**
   * A peak with no higher row among this many is prominent, and is hardly ever in the background.
   */
  private static final int MOST_SITES_AROUND_A_PEAK = 2048;

  private static final int FEWEST_SITES_AROUND_A_PEAK = 32;

  private final LevelSetTree tree;
  private final Ancestors ancestors;
  private final Graph graph;
  private final Sites sites;
  private final int[] topRows;

  // By row: the nearest higher neighbor so far, its distance, and any other row that may matter.
  private final int[] steps;
  private final double[] nearest;
  private final Map<Integer, List<Source>> others = new TreeMap<>();

  private record Source(int row, double distance, double height) {
    static final Comparator<Source> PREFERENCE =
        Comparator.comparingDouble(Source::distance)
            .thenComparingDouble(source -> 0 - source.height);
  }

  ClimbSourceFinder(LevelSetTree tree, Graph graph, Sites sites) {
    this.tree = tree;
    this.ancestors = Ancestors.of(tree);
    this.graph = graph;
    this.sites = sites;
    topRows = ClimbLabeling.topRows(graph, tree);
    steps = new int[sites.rowCount()];
    nearest = new double[steps.length];

    Arrays.fill(nearest, Double.POSITIVE_INFINITY);

    Arrays.setAll(
        steps, row -> topRows[graph.vertexOf(row)] == row ? -1 : topRows[graph.vertexOf(row)]);
  }

  ClimbSources find() {
    for (int vertex = 0; vertex < topRows.length; vertex++) {
      Execution.checkCancelled();
      int row = topRows[vertex];
      graph.forEachNeighbor(
          vertex,
          other -> {
            double distance = sites.distance(sites.siteOf(row), sites.siteOf(topRows[other]));
            offer(row, topRows[other], distance);
            offer(topRows[other], row, distance);
          });
    }
    Lazy<List<int[]>> topRowsBySite = new Lazy<>(this::topRowsBySite);
    List<int[]> choices = new ArrayList<>();
    for (int row : topRows) {
      if (steps[row] < 0 || others.containsKey(row)) {
        int[] list = choicesOf(row, topRowsBySite);
        boolean isOneStep = list.length == 2 && tree.height(list[1]) > tree.height(row);
        steps[row] = isOneStep ? list[1] : -1;
        if (!isOneStep && list.length > 1) {
          choices.add(list);
        }
      }
    }
    return new ClimbSources(steps, choices);
  }

  private void offer(int row, int other, double distance) {
    if (distance > nearest[row] || other == steps[row]) {
      return;
    }
    if (tree.height(other) > tree.height(row) && distance < nearest[row]) {
      nearest[row] = distance;
      steps[row] = other;
    } else if (!follows(row, other)) {
      others
          .computeIfAbsent(row, unused -> new ArrayList<>())
          .add(new Source(other, distance, tree.height(other)));
    }
  }

  /** Returns whether a row is in the foreground whenever the other is. */
  private boolean follows(int row, int other) {
    return tree.height(row) >= tree.height(other)
        && ancestors.holding(tree.nodeIdOf(row), tree.height(other)) == tree.nodeIdOf(other);
  }

  private int[] choicesOf(int row, Lazy<List<int[]>> topRowsBySite) {
    List<Source> neighbors = new ArrayList<>(others.getOrDefault(row, List.of()));
    IntList list = new IntList();
    list.add(row);
    if (steps[row] >= 0) {
      neighbors.add(new Source(steps[row], nearest[row], tree.height(steps[row])));
    }
    append(neighbors, list);
    if (steps[row] < 0) {
      append(aroundPeak(row, topRowsBySite.get()), list);
    }
    return list.toArray();
  }

  /** Lists the sources up to the first that is higher, without those that could never be taken. */
  private void append(List<Source> sources, IntList list) {
    double height = tree.height(list.get(0));
    Source last = null;
    int preferred = list.size();
    for (Source source : sources.stream().distinct().sorted(Source.PREFERENCE).toList()) {
      boolean ties = last != null && Source.PREFERENCE.compare(last, source) == 0;
      if (!ties && last != null && last.height > height) {
        return;
      }
      preferred = ties ? preferred : list.size();
      if (IntStream.range(0, preferred)
          .map(list::get)
          .noneMatch(row -> follows(Math.max(row, ~row), source.row))) {
        list.add(ties ? ~source.row : source.row);
        last = source;
      }
    }
  }

  /**
   * Returns the rows around one without a higher neighbor, as far as to a higher row if one is
   * near.
   */
  private List<Source> aroundPeak(int peak, List<int[]> topRowsBySite) {
    for (int count = FEWEST_SITES_AROUND_A_PEAK; ; count *= 8) {
      List<Source> found = new ArrayList<>();
      NearestQuery query =
          new NearestQuery(sites.tree(), sites.tree().space(), Weights.ones(sites.count()), count);
      query.search(sites.siteOf(peak));
      query.forEachFound(
          (site, distance) ->
              IntStream.of(topRowsBySite.get(site))
                  .forEach(row -> found.add(new Source(row, distance, tree.height(row)))));
      if (count >= MOST_SITES_AROUND_A_PEAK
          || found.stream().anyMatch(source -> source.height > tree.height(peak))) {
        return found;
      }
    }
  }

  private List<int[]> topRowsBySite() {
    int[][] bySite = new int[sites.count()][0];
    for (int row : topRows) {
      int[] more = Arrays.copyOf(bySite[sites.siteOf(row)], bySite[sites.siteOf(row)].length + 1);
      more[more.length - 1] = row;
      bySite[sites.siteOf(row)] = more;
    }
    return List.of(bySite);
  }
}
