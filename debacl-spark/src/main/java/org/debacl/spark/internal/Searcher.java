package org.debacl.spark.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.debacl.core.index.EuclideanSpace;
import org.debacl.core.primitive.IntList;
import org.debacl.core.search.NearestQuery;
import org.debacl.core.search.Sites;
import org.jspecify.annotations.Nullable;

/** One task's part in a {@link Search}. Queries are positions in a space of its own. */
final class Searcher {
  private final Search search;
  private final Cell cell;
  private final @Nullable Marks marks;
  private final EuclideanSpace queries;
  private final NearestQuery nearest;
  private final IntList reached = new IntList();
  private final Map<Integer, List<Hit>> fromAbroad = new HashMap<>();
  private double floor;

  Searcher(Search search, Search.Target target, EuclideanSpace queries) {
    this.search = search;
    this.cell = target.cell();
    this.marks = target.marks();
    this.queries = queries;
    Sites sites = cell.sites();
    this.nearest =
        search.climbs()
            ? aboveFloor(Objects.requireNonNull(marks))
            : new NearestQuery(sites.tree(), queries, sites.weights(), search.count());
  }

  private NearestQuery aboveFloor(Marks own) {
    double[] ranks = new double[own.heights.length];
    Arrays.setAll(
        ranks, site -> own.clusters[site] >= 0 ? Double.POSITIVE_INFINITY : own.heights[site]);
    Sites sites = cell.sites();
    double[] nodeRanks = sites.tree().partition().maxima(ranks);
    return new NearestQuery(sites.tree(), queries, sites.weights(), search.count()) {
      @Override
      public boolean wantsNode(int node) {
        return nodeRanks[node] > floor;
      }

      @Override
      public boolean wants(int site) {
        return ranks[site] > floor;
      }
    };
  }

  /** Returns whether a ball around a query reaches another cell. */
  boolean leavesCell(int query, double radius) {
    search.boxes().value().findReached(queries, query, radius, cell.id, reached);
    return reached.size() > 0;
  }

  /**
   * Sends a query to the cells that could improve on this one, and returns whether there are any.
   */
  boolean ask(int query, Outbox questions) {
    double radius = searchAtHome(query);
    boolean leaves = leavesCell(query, radius);
    for (int i = 0; i < reached.size(); i++) {
      questions
          .to(reached.get(i))
          .putPoint(queries, query)
          .putInt(cell.id)
          .putInt(query)
          .putDouble(radius)
          .putDouble(floor);
    }
    return leaves;
  }

  /** Answers other cells' questions, whose points must be this searcher's queries. */
  Outbox answer(Inbox questions) {
    Outbox answers = new Outbox();
    questions.forEach(
        (record, in) -> {
          int asker = in.getInt();
          int query = in.getInt();
          double radius = in.getDouble();
          floor = in.getDouble();
          nearest.search(record, radius);
          for (Hit hit : trim(found())) {
            hit.write(answers.to(asker).putInt(query), marks != null);
          }
        });
    return answers;
  }

  /** Takes in the answers to this cell's questions, and returns this searcher. */
  Searcher receive(Inbox answers) {
    answers.forEach(
        (record, in) ->
            fromAbroad
                .computeIfAbsent(in.getInt(), unused -> new ArrayList<>())
                .add(Hit.read(in, marks != null)));
    return this;
  }

  boolean hasAnswers(int query) {
    return fromAbroad.containsKey(query);
  }

  /** Returns a query's hits in all cells, best first. The last one is at r_k. */
  List<Hit> hits(int query) {
    searchAtHome(query);
    List<Hit> hits = found();
    hits.addAll(fromAbroad.getOrDefault(query, List.of()));
    return trim(hits);
  }

  static double radius(List<Hit> hits) {
    return hits.get(hits.size() - 1).distance();
  }

  private double searchAtHome(int query) {
    floor = marks != null && search.climbs() ? marks.heights[query] : 0;
    return nearest.search(query);
  }

  private List<Hit> found() {
    List<Hit> hits = new ArrayList<>();
    int[] weights = cell.sites().weights();
    nearest.forEachFound(
        (site, distance) ->
            hits.add(
                marks == null
                    ? Hit.unmarked(distance, weights[site])
                    : new Hit(
                        distance,
                        weights[site],
                        Address.of(cell.id, site),
                        marks.heights[site],
                        marks.nodes[site],
                        marks.clusters[site])));
    return hits;
  }

  private List<Hit> trim(List<Hit> hits) {
    return Hit.trim(hits, search.count(), search.climbs());
  }
}
