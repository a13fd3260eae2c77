package org.debacl.spark.internal.labels;

import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import org.debacl.spark.internal.neighbors.DistributedSearch;
import org.debacl.spark.internal.neighbors.DistributedSearch.Question;
import org.debacl.spark.internal.neighbors.DistributedSearch.Target;
import org.debacl.spark.internal.neighbors.RegionSearch;
import org.debacl.spark.internal.partitioning.GlobalId;
import org.debacl.spark.internal.partitioning.PartitionedRows;
import org.debacl.spark.internal.partitioning.SiteLabels;
import org.debacl.spark.internal.shuffle.CachedRdds;
import org.debacl.spark.internal.shuffle.Inbox;
import org.debacl.spark.internal.shuffle.Outbox;
import org.debacl.spark.internal.shuffle.PerPartition;
import org.debacl.spark.internal.tree.ClimbSources;

/**
 * The background classifier {@code climb}, across regions. See {@link ClimbPaths} for its terms.
 */
public final class DistributedClimb {
  private DistributedClimb() {}

  /** Asks for the lead of the site that an exit of the asker names. */
  private record LeadRequest(int asker, int exit, int site) {}

  private record ExitLead(int exit, long lead) {}

  /** Gives a cluster to every site, where some are in the foreground. */
  public static JavaRDD<SiteLabels> label(
      PartitionedRows rows,
      JavaRDD<ClimbSources> alongEdges,
      JavaRDD<SiteLabels> foreground,
      CachedRdds cache) {
    JavaRDD<ClimbPaths> paths = cache.keep(paths(rows, foreground, alongEdges));
    JavaRDD<long[]> exitLeads = paths.map(own -> own.exits);
    while (exitLeads
        .map(leads -> !LongStream.of(leads).allMatch(ClimbPaths::isCluster))
        .reduce(Boolean::logicalOr)) {
      exitLeads = jump(paths, exitLeads);
    }
    return PerPartition.zip(
        foreground,
        paths,
        exitLeads,
        (own, ways, leads) ->
            own.withClusters(
                LongStream.of(ways.follow(leads)).mapToInt(lead -> (int) ~lead).toArray()));
  }

  /**
   * A background site without a higher neighbor searches all regions for the nearest labeled one.
   */
  private static JavaRDD<ClimbPaths> paths(
      PartitionedRows rows, JavaRDD<SiteLabels> labels, JavaRDD<ClimbSources> alongEdges) {
    DistributedSearch search = DistributedSearch.forHigherSite(rows);
    JavaRDD<Target> targets = PerPartition.zip(rows.regions(), labels, Target::new);
    JavaRDD<Outbox<Question>> questions =
        PerPartition.zip(
            targets,
            alongEdges,
            (target, sources) -> {
              RegionSearch local = search.in(target);
              Outbox<Question> outbox = new Outbox<>();
              stranded(target, sources).forEach(site -> local.ask(site, outbox));
              return outbox;
            });
    return PerPartition.zip(
        targets,
        alongEdges,
        search.answer(targets, questions),
        (target, sources, answers) -> {
          RegionSearch local = search.in(target).receive(answers);
          for (int site : stranded(target, sources).toArray()) {
            local
                .neighbors(site)
                .forEach(
                    found -> sources.offer(site, found.distance(), found.height(), found.site()));
          }
          return new ClimbPaths(
              target.region().id, Objects.requireNonNull(target.labels()), sources);
        });
  }

  private static IntStream stranded(Target target, ClimbSources sources) {
    int[] clusters = Objects.requireNonNull(target.labels()).clusters;
    return IntStream.range(0, clusters.length)
        .filter(site -> clusters[site] < 0 && sources.isStranded(site));
  }

  /**
   * Replaces each lead by the lead of the site that it names, which doubles the distance covered.
   * Finished leads are shuffled too, so that no round's tasks carry the lineage of the one before.
   */
  private static JavaRDD<long[]> jump(JavaRDD<ClimbPaths> paths, JavaRDD<long[]> exitLeads) {
    JavaRDD<Inbox<LeadRequest>> requests =
        Inbox.deliver(
            LeadRequest.class, PerPartition.mapNumbered(exitLeads, DistributedClimb::ask));
    return PerPartition.zip(
        paths,
        Inbox.deliver(
            ExitLead.class, PerPartition.zip(paths, exitLeads, requests, DistributedClimb::answer)),
        (own, answers) -> {
          long[] leads = new long[own.exits.length];
          answers.forEach((answer, number) -> leads[answer.exit] = answer.lead);
          return leads;
        });
  }

  private static Outbox<LeadRequest> ask(int region, long[] exitLeads) {
    Outbox<LeadRequest> requests = new Outbox<>();
    for (int exit = 0; exit < exitLeads.length; exit++) {
      long lead = exitLeads[exit];
      if (!ClimbPaths.isCluster(lead)) {
        requests.send(GlobalId.region(lead), new LeadRequest(region, exit, GlobalId.number(lead)));
      }
    }
    return requests;
  }

  private static Outbox<ExitLead> answer(
      ClimbPaths paths, long[] exitLeads, Inbox<LeadRequest> requests) {
    long[] leads = paths.follow(exitLeads);
    Outbox<ExitLead> answers = new Outbox<>();
    requests.forEach(
        (request, number) ->
            answers.send(request.asker, new ExitLead(request.exit, leads[request.site])));
    for (int exit = 0; exit < exitLeads.length; exit++) {
      if (ClimbPaths.isCluster(exitLeads[exit])) {
        answers.send(paths.region, new ExitLead(exit, exitLeads[exit]));
      }
    }
    return answers;
  }
}
