package org.debacl.spark.internal.neighbors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.debacl.core.shared.ScaledPoints;
import org.debacl.core.shared.SiteIndex;
import org.debacl.spark.internal.neighbors.DistributedSearch.Answer;
import org.debacl.spark.internal.neighbors.DistributedSearch.Question;
import org.debacl.spark.internal.partitioning.Region;
import org.debacl.spark.internal.partitioning.SiteLabels;
import org.debacl.spark.internal.shuffle.Inbox;
import org.debacl.spark.internal.shuffle.Outbox;
import org.jspecify.annotations.Nullable;

/** One task's part in a {@link DistributedSearch}. */
public final class RegionSearch {
  private final DistributedSearch search;
  private final DistributedSearch.Target target;
  private final Region region;
  private final @Nullable SiteLabels labels;
  private final ScaledPoints queries;
  private final SiteIndex.Search nearest;
  private final Map<Integer, List<Neighbor>> fromOtherRegions = new HashMap<>();
  private double queryHeight;

  RegionSearch(DistributedSearch search, DistributedSearch.Target target, ScaledPoints queries) {
    this.search = search;
    this.target = target;
    this.region = target.region();
    this.labels = target.labels();
    this.queries = queries;
    this.nearest =
        search.climbs()
            ? region
                .index()
                .nearestAbove(queries, ranks(Objects.requireNonNull(labels)), () -> queryHeight)
            : region
                .index()
                .nearest(queries, search.count(), search.goal() == DistributedSearch.Goal.DISTINCT);
  }

  /** The foreground ranks above every height. */
  public static double[] ranks(SiteLabels own) {
    double[] ranks = new double[own.heights.length];
    Arrays.setAll(
        ranks, site -> own.clusters[site] >= 0 ? Double.POSITIVE_INFINITY : own.heights[site]);
    return ranks;
  }

  /** Returns whether a ball around a query reaches another region. */
  boolean leavesRegion(int query, double radius) {
    return search.boxes().value().forEachReached(queries, query, radius, region.id, other -> {});
  }

  /**
   * Sends a query to the regions that could improve on this one, and returns whether there are any.
   */
  public boolean ask(int query, Outbox<Question> questions) {
    double radius = searchAtHome(query);
    Question question = new Question(region.id, query, radius, queryHeight);
    return search
        .boxes()
        .value()
        .forEachReached(
            queries,
            query,
            radius,
            region.id,
            other -> questions.send(other, question, queries, query));
  }

  /** Answers other regions' questions, whose points must be the queries of this search. */
  Outbox<Answer> answer(Inbox<Question> questions) {
    Outbox<Answer> answers = new Outbox<>();
    questions.forEach(
        (question, number) -> {
          queryHeight = question.height();
          nearest.run(number, question.radius());
          trim(found())
              .forEach(
                  neighbor ->
                      answers.send(question.home(), new Answer(question.query(), neighbor)));
        });
    return answers;
  }

  /** Returns, for each region that asked, the sites here that any of its questions found. */
  Map<Integer, BitSet> sitesFor(Inbox<Question> questions) {
    Map<Integer, BitSet> wanted = new HashMap<>();
    questions.forEach(
        (question, number) -> {
          BitSet sites = wanted.computeIfAbsent(question.home(), home -> new BitSet());
          nearest.run(number, question.radius());
          nearest.forEachFound((site, distance, weight) -> sites.set(site));
        });
    return wanted;
  }

  /** Takes in the answers to this region's questions, and returns this search. */
  public RegionSearch receive(Inbox<Answer> answers) {
    answers.forEach(
        (answer, number) ->
            fromOtherRegions
                .computeIfAbsent(answer.query(), unused -> new ArrayList<>())
                .add(answer.neighbor()));
    return this;
  }

  public boolean hasAnswers(int query) {
    return fromOtherRegions.containsKey(query);
  }

  /** Returns a query's neighbors in all regions, best first. The last one is at r_k. */
  public List<Neighbor> neighbors(int query) {
    searchAtHome(query);
    List<Neighbor> neighbors = found();
    neighbors.addAll(fromOtherRegions.getOrDefault(query, List.of()));
    return trim(neighbors);
  }

  public static double radius(List<Neighbor> neighbors) {
    return neighbors.get(neighbors.size() - 1).distance();
  }

  private double searchAtHome(int query) {
    queryHeight = labels != null && search.climbs() ? labels.heights[query] : 0;
    return nearest.run(query, Double.POSITIVE_INFINITY);
  }

  private List<Neighbor> found() {
    List<Neighbor> neighbors = new ArrayList<>();
    nearest.forEachFound(
        (site, distance, weight) -> neighbors.add(Neighbor.of(target, site, distance, weight)));
    return neighbors;
  }

  private List<Neighbor> trim(List<Neighbor> neighbors) {
    return Neighbor.trim(neighbors, search.goal(), search.count());
  }
}
