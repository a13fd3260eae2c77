package org.debacl.core.labels;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debacl.api.model.ClusterSummary;
import org.debacl.api.model.Clustering;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;

/** The one implementation of {@link ClusterSummary}. */
public record ClusterSummaries(
    int cluster,
    Node node,
    int size,
    int foregroundSize,
    double weight,
    double foregroundWeight,
    List<Integer> centralRows)
    implements ClusterSummary {
  private static final int CENTRAL_ROWS = 5;

  public static List<ClusterSummary> of(Clustering clustering) {
    LevelSetTree tree = clustering.tree();
    int count = clustering.clusterCount();
    int[] sizes = new int[count];
    int[] foregroundSizes = new int[count];
    double[] weights = new double[count];
    double[] foregroundWeights = new double[count];
    List<List<Integer>> central =
        Stream.<List<Integer>>generate(ArrayList::new).limit(count).toList();
    for (int row = 0; row < clustering.rowCount(); row++) {
      int cluster = clustering.cluster(row);
      if (cluster != Clustering.NO_CLUSTER) {
        sizes[cluster]++;
        weights[cluster] += tree.weight(row);
        if (clustering.isForeground(row)) {
          foregroundSizes[cluster]++;
          foregroundWeights[cluster] += tree.weight(row);
          keepIfHigh(row, central.get(cluster), tree);
        }
      }
    }
    return IntStream.range(0, count)
        .<ClusterSummary>mapToObj(
            cluster ->
                new ClusterSummaries(
                    cluster,
                    clustering.nodes().get(cluster),
                    sizes[cluster],
                    foregroundSizes[cluster],
                    weights[cluster],
                    foregroundWeights[cluster],
                    List.copyOf(central.get(cluster))))
        .toList();
  }

  private static void keepIfHigh(int row, List<Integer> highestFirst, LevelSetTree tree) {
    int place = highestFirst.size();
    while (place > 0 && tree.height(highestFirst.get(place - 1)) < tree.height(row)) {
      place--;
    }
    if (place < CENTRAL_ROWS) {
      highestFirst.add(place, row);
      if (highestFirst.size() > CENTRAL_ROWS) {
        highestFirst.remove(CENTRAL_ROWS);
      }
    }
  }
}
