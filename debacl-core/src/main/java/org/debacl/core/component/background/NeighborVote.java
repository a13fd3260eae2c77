package org.debacl.core.component.background;

import java.util.Arrays;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.BackgroundClassifier;
import org.debacl.api.spi.BackgroundClassifierProvider;
import org.debacl.api.spi.NeighborVisitor;
import org.debacl.api.spi.Neighbors;
import org.debacl.core.neighbors.SiteNeighbors;
import org.debacl.core.primitive.IntList;

/** The paper's k-nearest-neighbor classifier. */
public final class NeighborVote implements BackgroundClassifierProvider {
  private static final Parameter<Integer> K =
      Parameter.integer(
              "k", "How many foreground rows vote, with any that tie. By default the tree's k.")
          .atLeast(1)
          .optional();

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "knn", "Takes a vote of the nearest foreground rows; a tied vote goes to the nearest.", K);
  }

  @Override
  public BackgroundClassifier create(Arguments arguments) {
    return (labels, tree, context) -> {
      int voters = arguments.find(K).orElseGet(context::k);
      context.resolve(K, voters);
      return classify(labels, voters, SiteNeighbors.of(context.neighbors()));
    };
  }

  private static int[] classify(int[] labels, int voters, SiteNeighbors neighbors) {
    Neighbors.Subset foreground = neighbors.among(row -> labels[row] >= 0);
    int clusterCount = Arrays.stream(labels).max().orElseThrow() + 1;
    return BySite.classify(
        labels,
        neighbors,
        () -> {
          Ballot ballot = new Ballot(labels, clusterCount);
          return site -> {
            foreground.forEachNearest(neighbors.sites().firstRow(site), voters, ballot);
            return ballot.close();
          };
        });
  }

  private static final class Ballot implements NeighborVisitor.Weighted {
    private final int[] labels;
    private final double[] votes;
    private final double[] nearest;
    private final IntList running = new IntList();

    Ballot(int[] labels, int clusterCount) {
      this.labels = labels;
      votes = new double[clusterCount];
      nearest = new double[clusterCount];
    }

    @Override
    public void visitWeighted(int row, double distance, double weight) {
      int cluster = labels[row];
      if (votes[cluster] == 0) {
        running.add(cluster);
        nearest[cluster] = distance;
      }
      votes[cluster] += weight;
      nearest[cluster] = Math.min(nearest[cluster], distance);
    }

    /** Returns the winner, and starts afresh. */
    int close() {
      int winner = running.get(0);
      for (int i = 1; i < running.size(); i++) {
        winner = beats(running.get(i), winner) ? running.get(i) : winner;
      }
      for (int i = 0; i < running.size(); i++) {
        votes[running.get(i)] = 0;
      }
      running.clear();
      return winner;
    }

    private boolean beats(int a, int b) {
      if (votes[a] != votes[b]) {
        return votes[a] > votes[b];
      }
      return nearest[a] != nearest[b] ? nearest[a] < nearest[b] : a < b;
    }
  }
}
