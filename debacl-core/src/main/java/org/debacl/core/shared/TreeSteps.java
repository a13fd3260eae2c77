package org.debacl.core.shared;

import java.util.function.Consumer;
import org.debacl.api.spi.Graph;
import org.debacl.api.spi.Skeleton;
import org.debacl.core.primitive.Bits;
import org.debacl.core.primitive.Sorting;
import org.debacl.core.tree.Basins;
import org.debacl.core.tree.Saddles;

/** The steps of the tree builder that a task takes on its own part of the rows. */
public final class TreeSteps {
  private TreeSteps() {}

  /** Receives edges between two different basins. */
  @FunctionalInterface
  public interface EdgeSink {
    void add(int basinA, int basinB, double height);
  }

  /** Contracts a graph to its basins and the saddles between them. */
  public static Skeleton contract(Graph graph, double[] heights) {
    return Basins.contract(graph, heights, InTask.EXECUTION);
  }

  /**
   * Returns a maximum spanning forest of the edges that are supplied, as a skeleton without rows.
   */
  public static Skeleton spanningForest(int basinCount, Consumer<EdgeSink> edges) {
    Saddles saddles = new Saddles(basinCount);
    edges.accept(saddles::add);
    Skeleton forest = new Skeleton(new int[0]);
    saddles.addForestTo(forest);
    return forest;
  }

  /** Returns the positions of the heights in rising order. */
  public static int[] risingOrder(double[] heights) {
    return Sorting.risingOrder(heights);
  }

  /** Returns a number for a row that looks random, and is the same in every run. */
  public static long sampleKey(long row) {
    return Bits.mix(row + 1);
  }
}
