package org.debacl.bench.speed;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.debacl.api.Execution;
import org.debacl.api.data.Points;
import org.debacl.api.spi.Geometry;
import org.debacl.bench.data.Shape;
import org.debacl.core.index.Space;
import org.debacl.core.search.NeighborLists;
import org.debacl.core.search.SearchMethod;
import org.debacl.core.search.Sites;

/** Looks for cliffs: the automatic choice of search method against the best one, by dimension. */
public final class Methods {
  private static final int K = 20;
  private static final List<Integer> DIMENSIONS = List.of(1, 2, 3, 4, 5, 6, 8, 12, 20, 50, 200);

  private Methods() {}

  /** Takes the number of rows and perhaps dimensions, and prints a Markdown table. */
  public static void main(String[] arguments) {
    int rows = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 30_000;
    List<Integer> dimensions =
        arguments.length > 1
            ? Arrays.stream(arguments).skip(1).map(Integer::valueOf).toList()
            : DIMENSIONS;
    System.out.println(
        "| Data | d | kd-tree, s | Blocks, s | Automatic, s | Automatic / best |\n|---|--:|--:|--:|--:|--:|");
    for (Shape shape : List.of(Shape.CLUSTERED, Shape.UNIFORM, Shape.LOW_RANK)) {
      for (int dimension : dimensions) {
        Points points = shape.draw(rows, dimension);
        double[] seconds =
            Warm.medians(
                search(points, SearchMethod.KD_TREE),
                search(points, SearchMethod.BLOCKS),
                search(points, SearchMethod.AUTOMATIC));
        System.out.printf(
            Locale.ROOT,
            "| %s | %d | %.3f | %.3f | %.3f | %.2f |%n",
            shape.name().toLowerCase(Locale.ROOT),
            dimension,
            seconds[0],
            seconds[1],
            seconds[2],
            seconds[2] / Math.min(seconds[0], seconds[1]));
      }
    }
  }

  private static Runnable search(Points points, SearchMethod method) {
    Execution execution = Execution.defaults();
    Geometry.Embedding euclidean = data -> points;
    return () ->
        NeighborLists.search(
            Sites.of(Space.of(euclidean, points, execution), method, Optional.empty(), execution),
            K,
            execution);
  }
}
