package org.debacl.spark.internal;

import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;

/** The background classifier {@code climb}, across cells. */
final class Descent {
  private Descent() {}

  /**
   * Gives a cluster to every site, where some are in the foreground. The marks should be cached.
   */
  static JavaRDD<Marks> label(
      Atlas atlas,
      JavaRDD<Terrain> terrains,
      JavaRDD<Border> borders,
      JavaRDD<Marks> marks,
      Cache cache) {
    JavaRDD<Sources> alongEdges =
        Parts.zip(
            terrains,
            Inbox.deliver(borders.map(Border::offerSources)),
            (terrain, offers) -> terrain.sources.with(offers));
    JavaRDD<Routes> routes = cache.keep(routes(atlas, marks, alongEdges));
    JavaRDD<long[]> exitLeads = routes.map(own -> own.exits);
    while (exitLeads
        .map(leads -> !LongStream.of(leads).allMatch(Routes::isCluster))
        .reduce(Boolean::logicalOr)) {
      exitLeads = jump(routes, exitLeads);
    }
    return Parts.zip(
        marks,
        routes,
        exitLeads,
        (own, ways, leads) ->
            new Marks(
                own.heights,
                own.nodes,
                LongStream.of(ways.follow(leads)).mapToInt(lead -> (int) ~lead).toArray()));
  }

  /** A background site without a higher neighbor searches all cells for the nearest labeled one. */
  private static JavaRDD<Routes> routes(
      Atlas atlas, JavaRDD<Marks> marks, JavaRDD<Sources> alongEdges) {
    Search search = Search.forHigherSite(atlas);
    JavaRDD<Search.Target> targets = Parts.zip(atlas.cells(), marks, Search.Target::new);
    JavaRDD<Outbox> questions =
        Parts.zip(
            targets,
            alongEdges,
            (target, sources) -> {
              Searcher searcher = search.in(target);
              Outbox outbox = new Outbox();
              stranded(target, sources).forEach(site -> searcher.ask(site, outbox));
              return outbox;
            });
    return Parts.zip(
        targets,
        alongEdges,
        search.answer(targets, questions),
        (target, sources, answers) -> {
          Searcher searcher = search.in(target).receive(answers);
          for (int site : stranded(target, sources).toArray()) {
            searcher
                .hits(site)
                .forEach(hit -> sources.offer(site, hit.distance(), hit.height(), hit.address()));
          }
          return new Routes(target.cell().id, Objects.requireNonNull(target.marks()), sources);
        });
  }

  private static IntStream stranded(Search.Target target, Sources sources) {
    int[] clusters = Objects.requireNonNull(target.marks()).clusters;
    return IntStream.range(0, clusters.length)
        .filter(site -> clusters[site] < 0 && sources.isStranded(site));
  }

  /**
   * Replaces each lead by the lead of the site that it names, which doubles the distance covered.
   * Finished leads go by mail too, so that no round's tasks carry the lineage of the one before.
   */
  private static JavaRDD<long[]> jump(JavaRDD<Routes> routes, JavaRDD<long[]> exitLeads) {
    JavaRDD<Inbox> questions = Inbox.deliver(Parts.mapNumbered(exitLeads, Descent::ask));
    JavaRDD<Inbox> answers =
        Inbox.deliver(Parts.zip(routes, exitLeads, questions, Descent::answer));
    return Parts.zip(
        routes,
        answers,
        (own, inbox) -> {
          long[] leads = new long[own.exits.length];
          inbox.forEach((record, in) -> leads[in.getInt()] = in.getLong());
          return leads;
        });
  }

  private static Outbox ask(int cell, long[] exitLeads) {
    Outbox questions = new Outbox();
    for (int exit = 0; exit < exitLeads.length; exit++) {
      long lead = exitLeads[exit];
      if (!Routes.isCluster(lead)) {
        questions.to(Address.cell(lead)).putInt(cell).putInt(exit).putInt(Address.number(lead));
      }
    }
    return questions;
  }

  private static Outbox answer(Routes routes, long[] exitLeads, Inbox questions) {
    long[] leads = routes.follow(exitLeads);
    Outbox answers = new Outbox();
    questions.forEach(
        (record, in) -> answers.to(in.getInt()).putInt(in.getInt()).putLong(leads[in.getInt()]));
    for (int exit = 0; exit < exitLeads.length; exit++) {
      if (Routes.isCluster(exitLeads[exit])) {
        answers.to(routes.cell).putInt(exit).putLong(exitLeads[exit]);
      }
    }
    return answers;
  }
}
