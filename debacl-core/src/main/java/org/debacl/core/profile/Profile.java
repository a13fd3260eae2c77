package org.debacl.core.profile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.debacl.api.Execution;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.lookup.Variables;
import org.debacl.api.model.ClusterProfile;
import org.debacl.api.model.ClusterSummary;
import org.debacl.api.model.Model;
import org.debacl.api.model.Variable;
import org.debacl.core.primitive.Loops;

/** The one implementation of {@link ClusterProfile}. */
public record Profile(int cluster, List<Trait> traits, List<String> centralNames)
    implements ClusterProfile {
  private static final int COMMONEST_LABELS = 3;

  /** See {@link Model#profiles(List, int)}. */
  public static List<ClusterProfile> of(
      Model model, List<Variable> others, int sampleSize, Execution execution) {
    if (sampleSize < 1) {
      throw new InvalidSettingException(
          "The sample size is " + sampleSize + ". Give 1 or more rows.");
    }
    List<Variable> variables = Variables.with(model.data(), others);
    Members members = Members.sample(model.clustering(), model.data(), sampleSize);
    int count = model.clustering().clusterCount();
    List<List<List<Difference>>> byVariable =
        new ArrayList<>(Collections.nCopies(variables.size(), List.of()));
    Loops.overRanges(
        execution,
        variables.size(),
        1,
        (at, next) -> byVariable.set(at, describe(variables.get(at), members, count)));
    Optional<Variable> names = Variables.names(variables);
    List<ClusterProfile> profiles = new ArrayList<>();
    for (ClusterSummary summary : model.clusterSummaries()) {
      List<Trait> traits = new ArrayList<>();
      byVariable.forEach(byCluster -> traits.addAll(byCluster.get(summary.cluster())));
      traits.sort(Comparator.comparingDouble(trait -> -Math.abs(trait.separation())));
      profiles.add(
          new Profile(
              summary.cluster(),
              List.copyOf(traits),
              names
                  .map(column -> summary.centralRows().stream().map(column::text).toList())
                  .orElse(List.of())));
    }
    return List.copyOf(profiles);
  }

  private static List<List<Difference>> describe(Variable variable, Members members, int count) {
    IntStream clusters = IntStream.range(0, count);
    return switch (variable.type()) {
      case NUMBERS -> {
        RankedValues ranked = new RankedValues(members, variable, count);
        yield clusters.mapToObj(cluster -> ranked.of(cluster).stream().toList()).toList();
      }
      case LABELS -> {
        CrossTable table = new CrossTable(members, variable);
        yield clusters
            .mapToObj(cluster -> table.commonest(variable.name(), cluster, COMMONEST_LABELS))
            .toList();
      }
      case NAMES -> Collections.nCopies(count, List.of());
    };
  }
}
