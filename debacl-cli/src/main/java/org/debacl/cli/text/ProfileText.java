package org.debacl.cli.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debacl.api.model.ClusterProfile;
import org.debacl.api.model.LabelComparison;
import org.debacl.api.tree.Level;
import org.debacl.cli.terminal.Report;

/** Profiles and comparisons in brief, for a person to read. */
public final class ProfileText {
  private static final int MEASUREMENTS = 3;
  private static final int LABELS = 2;
  private static final int DIGITS = 4;
  private static final int LONGEST_WORD = 24;
  private static final int LONGEST_NAME = 60;
  private static final int WIDEST_TABLE = 8;

  /**
   * Below this, a row of the cluster is on its side of another row less than two times in three.
   */
  private static final double LEAST_SEPARATION = 0.33;

  private ProfileText() {}

  /** Returns a line for each of the first clusters. */
  public static String brief(List<ClusterProfile> profiles, boolean isSampled) {
    StringJoiner text = new StringJoiner("\n");
    text.add(
        "What sets each apart, as its median or share vs. the rest's"
            + (isSampled ? " in a sample:" : ":"));
    for (ClusterProfile profile :
        profiles.subList(0, Math.min(ClusterTable.BRIEF_CLUSTERS, profiles.size()))) {
      StringJoiner parts = new StringJoiner("; ").setEmptyValue("no single column");
      List<ClusterProfile.Trait> marked =
          profile.traits().stream()
              .filter(trait -> Math.abs(trait.separation()) >= LEAST_SEPARATION)
              .toList();
      marked.stream()
          .filter(trait -> trait.label().isEmpty())
          .limit(MEASUREMENTS)
          .forEach(trait -> parts.add(describe(trait)));
      marked.stream()
          .filter(trait -> trait.label().isPresent() && trait.separation() > 0)
          .limit(LABELS)
          .forEach(trait -> parts.add(describe(trait)));
      profile.centralNames().stream()
          .limit(1)
          .forEach(name -> parts.add("central: " + TextColumns.shortened(name, LONGEST_NAME)));
      text.add("  " + profile.cluster() + ": " + parts);
    }
    return text.toString();
  }

  private static String describe(ClusterProfile.Trait trait) {
    String variable = TextColumns.shortened(trait.variable(), LONGEST_WORD);
    return trait
        .label()
        .map(
            label ->
                "%s %s %s%% vs. %s%%"
                    .formatted(
                        variable,
                        TextColumns.shortened(label, LONGEST_WORD),
                        Math.round(100 * trait.inCluster()),
                        Math.round(100 * trait.inRest())))
        .orElseGet(
            () ->
                variable
                    + " "
                    + Level.of(trait.inCluster()).format(DIGITS)
                    + " vs. "
                    + Level.of(trait.inRest()).format(DIGITS));
  }

  /** Returns the two scores, and the cross-table if it is small. */
  public static String brief(LabelComparison comparison, String variable) {
    String scores =
        String.format(
            Locale.ROOT,
            "Against %s: ARI %.3f, NMI %.3f.",
            TextColumns.shortened(variable, LONGEST_NAME),
            comparison.adjustedRandIndex(),
            comparison.normalizedMutualInformation());
    List<String> labels = comparison.labels();
    if (labels.size() > WIDEST_TABLE
        || comparison.clusters().size() > 2 * ClusterTable.BRIEF_CLUSTERS) {
      return scores
          + " It has "
          + Report.count(labels.size(), "label", "labels")
          + "; --cross-table FILE counts them in each cluster.";
    }
    List<List<String>> lines = new ArrayList<>();
    lines.add(
        Stream.concat(
                Stream.of("cluster"),
                labels.stream().map(label -> TextColumns.shortened(label, LONGEST_WORD)))
            .toList());
    for (int cluster : comparison.clusters()) {
      Stream<String> counts =
          IntStream.range(0, labels.size())
              .mapToObj(label -> Level.of(comparison.count(cluster, label)).format(7));
      lines.add(Stream.concat(Stream.of(Integer.toString(cluster)), counts).toList());
    }
    return scores + "\n" + String.join("\n", TextColumns.aligned(lines));
  }
}
