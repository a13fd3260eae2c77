package org.debacl.core.plan;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Dataset;
import org.debacl.api.internal.Weights;
import org.debacl.api.spi.Graph;
import org.debacl.api.spi.Neighbors;
import org.debacl.api.spi.Skeleton;
import org.debacl.api.tree.HeightRanks;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.debacl.core.neighbors.SiteNeighbors;
import org.debacl.core.primitive.MemoryGuard;
import org.debacl.core.primitive.UnionFind;
import org.debacl.core.registry.Blame;

/**
 * Weighted rows as repeated ones, and the way back. Each row keeps its number, and its further
 * copies come after the last row, so nodes keep their ids too.
 */
final class RepeatedRows {
  private static final long BYTES_PER_COPY = 64;

  private final int rowCount;

  /** The row that each repeated row is a copy of. */
  private final int[] originals;

  RepeatedRows(Weights weights, Blame blame) {
    requireWhole(weights.areWhole(), blame);
    MemoryGuard.require(
        weights.total() > Integer.MAX_VALUE
            ? Long.MAX_VALUE / 4
            : BYTES_PER_COPY * (long) weights.total(),
        blame.who() + " does not know weights, and repeating the rows for it");
    rowCount = weights.count();
    originals = weights.copies();
  }

  private static void requireWhole(boolean areWhole, Blame blame) {
    if (!areWhole) {
      throw new InvalidSettingException(
          blame.who()
              + " counts rows, and cannot take weights that are not whole numbers. Round the weights, or use a component that is WeightAware.");
    }
  }

  Dataset of(Dataset data) {
    double[] ones = new double[originals.length];
    Arrays.fill(ones, 1);
    return data.select(originals).withWeights(ones);
  }

  Neighbors of(Neighbors neighbors) {
    return SiteNeighbors.of(neighbors).repeated(of(neighbors.data()), originals);
  }

  double[] of(double[] values) {
    return IntStream.of(originals).mapToDouble(row -> values[row]).toArray();
  }

  int[] of(int[] values) {
    return IntStream.of(originals).map(row -> values[row]).toArray();
  }

  Graph of(Graph graph) {
    return new Graph() {
      @Override
      public int vertexCount() {
        return graph.vertexCount();
      }

      @Override
      public int vertexOf(int row) {
        return graph.vertexOf(originals[row]);
      }

      @Override
      public void forEachNeighbor(int vertex, IntConsumer action) {
        graph.forEachNeighbor(vertex, action);
      }
    };
  }

  /** Takes a tree with or without rows. */
  static LevelSetTree of(LevelSetTree tree, Blame blame) {
    int[] parents = tree.nodes().stream().mapToInt(Node::parentId).toArray();
    double[] ends = tree.nodes().stream().mapToDouble(Node::endHeight).toArray();
    if (!tree.hasRows()) {
      return LevelSetTree.withoutRows(
          parents,
          ends,
          tree.nodes().stream().mapToLong(node -> (long) node.weight()).toArray(),
          tree.nodes().stream().mapToLong(Node::firstRow).toArray(),
          of(tree.ranks(), blame),
          tree.levelMap());
    }
    int[] rows = new RepeatedRows(weightsOf(tree), blame).originals;
    return LevelSetTree.of(
        parents,
        ends,
        IntStream.of(rows).map(tree::nodeIdOf).toArray(),
        IntStream.of(rows).mapToDouble(tree::height).toArray(),
        tree.levelMap());
  }

  static HeightRanks of(HeightRanks ranks, Blame blame) {
    requireWhole(ranks.hasWholeWeights(), blame);
    return new HeightRanks() {
      @Override
      public long rowCount() {
        return (long) ranks.totalWeight();
      }

      @Override
      public long countAtOrBelow(double height) {
        return (long) ranks.weightAtOrBelow(height);
      }

      @Override
      public double heightAt(long rank) {
        return heightsAt(new long[] {rank})[0];
      }

      @Override
      public double[] heightsAt(long[] places) {
        return ranks.heightsAtWeights(
            LongStream.of(places).mapToDouble(rank -> (double) (rank + 1)).toArray());
      }
    };
  }

  static Weights weightsOf(LevelSetTree tree) {
    return Weights.ofRounded(
        IntStream.range(0, (int) tree.rowCount()).mapToDouble(tree::weight).toArray());
  }

  /** Returns a graph of the repeated rows as one of the rows, in which copies share a vertex. */
  Graph back(Graph graph, Blame blame) {
    Graph checked = CheckedGraph.of(graph, originals.length, blame);
    int[] merged = mergeCopies(checked::vertexOf);
    int[] vertices = IntStream.range(0, checked.vertexCount()).toArray();
    int count = IntStream.of(vertices).map(vertex -> merged[vertex]).max().orElseThrow() + 1;
    Graph parts = Graph.ofEdges(vertices.length, Arrays.copyOf(merged, vertices.length), vertices);
    return new Graph() {
      @Override
      public int vertexCount() {
        return count;
      }

      @Override
      public int vertexOf(int row) {
        return merged[checked.vertexOf(row)];
      }

      @Override
      public void forEachNeighbor(int vertex, IntConsumer action) {
        parts.forEachNeighbor(
            vertex, part -> checked.forEachNeighbor(part, other -> action.accept(merged[other])));
      }
    };
  }

  /** Returns a skeleton of the repeated rows as one of the rows, in which copies share a group. */
  Skeleton back(Skeleton skeleton) {
    int[] merged = mergeCopies(skeleton::groupOf);
    Skeleton ofRows =
        new Skeleton(
            IntStream.range(0, rowCount).map(row -> merged[skeleton.groupOf(row)]).toArray());
    for (int edge = 0; edge < skeleton.edgeCount(); edge++) {
      ofRows.join(merged[skeleton.from(edge)], merged[skeleton.to(edge)], skeleton.height(edge));
    }
    return ofRows;
  }

  /** Returns a new number from 0 for each group, the same for those that hold copies of one row. */
  private int[] mergeCopies(IntUnaryOperator groupOf) {
    UnionFind joined = new UnionFind(originals.length);
    for (int copy = rowCount; copy < originals.length; copy++) {
      joined.union(groupOf.applyAsInt(copy), groupOf.applyAsInt(originals[copy]));
    }
    Map<Integer, Integer> numbers = new HashMap<>();
    int[] merged = new int[originals.length];
    for (int row = 0; row < originals.length; row++) {
      int group = groupOf.applyAsInt(row);
      merged[group] = numbers.computeIfAbsent(joined.find(group), root -> numbers.size());
    }
    return merged;
  }
}
