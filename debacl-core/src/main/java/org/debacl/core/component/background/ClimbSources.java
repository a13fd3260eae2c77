package org.debacl.core.component.background;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.debacl.api.InvalidDataException;
import org.debacl.api.spi.Graph;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.core.neighbors.SiteNeighbors;
import org.debacl.core.primitive.Sorting;

/**
 * For each row, the rows whose cluster climb may give it under any cut of the tree. A saved model
 * keeps them, so that it is labeled anew without a search.
 *
 * <p>A row follows the nearest row that is higher or in the foreground. A lower row can be in the
 * foreground without it only if the two are apart at the lower one's height, which is rare. So most
 * rows have one source.
 *
 * @param steps each row's only source, or -1
 * @param choices for rows with several sources: the row, and then those in order of preference. One
 *     that ties with the one before is complemented
 */
public record ClimbSources(int[] steps, List<int[]> choices) {
  /** Checks that only rows are named, as those from a damaged file may not be. */
  public ClimbSources {
    int rows = steps.length;
    if (IntStream.of(steps).anyMatch(step -> step < -1 || step >= rows)
        || choices.stream()
            .anyMatch(
                list ->
                    list.length < 2
                        || list[0] < 0
                        || IntStream.of(list).anyMatch(row -> Math.max(row, ~row) >= rows))) {
      throw new InvalidDataException("The model's climb names rows that it does not have.");
    }
  }

  /** Finds the sources from the graph and the unpruned tree. */
  public static ClimbSources of(LevelSetTree unpruned, Graph graph, SiteNeighbors neighbors) {
    return new ClimbSourceFinder(unpruned, graph, neighbors.sites()).find();
  }

  /** Returns what climb makes of these foreground labels, unless some row needs a search. */
  public Optional<int[]> classify(int[] foreground, LevelSetTree tree) {
    Map<Integer, int[]> choicesByRow = new HashMap<>();
    choices.forEach(list -> choicesByRow.put(list[0], list));
    int[] labels = foreground.clone();
    double[] depths = new double[labels.length];
    Arrays.setAll(depths, row -> 0 - tree.height(row));
    for (int row : Sorting.risingOrder(depths)) {
      if (labels[row] < 0) {
        int[] list = choicesByRow.get(row);
        labels[row] =
            steps[row] >= 0
                ? labels[steps[row]]
                : list == null ? -1 : choose(list, foreground, labels, depths);
        if (labels[row] < 0) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(labels);
  }

  private static int choose(int[] list, int[] foreground, int[] labels, double[] depths) {
    int cluster = Integer.MAX_VALUE;
    for (int i = 1; i < list.length && (list[i] < 0 || cluster == Integer.MAX_VALUE); i++) {
      int source = Math.max(list[i], ~list[i]);
      if (foreground[source] >= 0 || depths[source] < depths[list[0]]) {
        cluster = Math.min(cluster, labels[source]);
      }
    }
    return cluster == Integer.MAX_VALUE ? -1 : cluster;
  }
}
