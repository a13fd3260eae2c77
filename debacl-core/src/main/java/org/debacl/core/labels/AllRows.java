package org.debacl.core.labels;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import org.debacl.api.internal.Weights;
import org.debacl.api.model.Clustering;
import org.debacl.api.model.RowScores;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.debacl.core.fit.Fit;
import org.debacl.core.index.Space;
import org.debacl.core.search.NearestQuery;
import org.debacl.core.search.Sites;
import org.debacl.core.tree.LabeledRows;

/** Results for the fitted rows, extended to the rows of weight 0, which are placed as new rows. */
public final class AllRows {
  private final Fit fit;
  private final Dataset all;

  /** Each row's number among the fitted rows, or the complement of that among the others. */
  private final int[] places;

  private final Dataset weightless;

  /** Takes a fit that has rows of weight 0. */
  public AllRows(Fit fit) {
    this.fit = fit;
    all = fit.input().givenRows();
    places = new int[all.rowCount()];
    for (int row = 0, fitted = 0; row < places.length; row++) {
      places[row] = all.weight(row) > 0 ? fitted++ : ~(row - fitted);
    }
    int[] others = IntStream.range(0, places.length).filter(row -> places[row] < 0).toArray();
    weightless =
        all.select(others)
            .withWeights(DoubleStream.generate(() -> 1).limit(others.length).toArray());
  }

  /** Returns the rows of weight 0, as new rows. */
  public Dataset weightless() {
    return weightless;
  }

  /** Returns a tree of all rows, given where the weightless ones lie in it. Ids stay the same. */
  public LevelSetTree tree(LabeledRows placed) {
    LevelSetTree tree = placed.tree();
    return LevelSetTree.of(
            tree.nodes().stream().mapToInt(Node::parentId).toArray(),
            tree.nodes().stream().mapToDouble(Node::endHeight).toArray(),
            IntStream.of(places)
                .map(at -> at >= 0 ? tree.nodeIdOf(at) : placed.nodeId(~at))
                .toArray(),
            IntStream.of(places)
                .mapToDouble(at -> at >= 0 ? tree.height(at) : finite(placed.height(~at)))
                .toArray(),
            tree.levelMap())
        .withWeights(Weights.givenIn(all));
  }

  private static double finite(double height) {
    return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, height));
  }

  public LabeledRows clustering(LabeledRows fitted, LabeledRows placed) {
    int[] labels =
        IntStream.of(places)
            .map(at -> at >= 0 ? fitted.cluster(at) : placed.cluster(~at))
            .toArray();
    return new LabeledRows(tree(placed), labels) {
      private final List<Node> nodes =
          fitted.nodes().stream().map(node -> tree.node(node.id())).toList();

      @Override
      public boolean isForeground(int row) {
        return places[row] >= 0
            ? fitted.isForeground(places[row])
            : placed.isForeground(~places[row]);
      }

      @Override
      public int nodeId(int row) {
        return tree.nodeIdOf(row);
      }

      @Override
      public double height(int row) {
        return tree.height(row);
      }

      @Override
      public double mass(int row) {
        return tree.massAt(tree.height(row));
      }

      @Override
      public List<Node> nodes() {
        return nodes;
      }
    };
  }

  public RowScores scores(RowScores fitted, RowScores placed, Clustering ofAll) {
    return new RowScores() {
      @Override
      public Clustering clustering() {
        return ofAll;
      }

      @Override
      public double strength(int row) {
        return places[row] >= 0 ? fitted.strength(places[row]) : placed.strength(~places[row]);
      }

      @Override
      public int runnerUp(int row) {
        return places[row] >= 0 ? fitted.runnerUp(places[row]) : placed.runnerUp(~places[row]);
      }

      @Override
      public double outlier(int row) {
        return places[row] >= 0 ? fitted.outlier(places[row]) : placed.outlier(~places[row]);
      }
    };
  }

  /** Draws each weightless row where its nearest fitted row is. */
  public Points layout(Points fitted) {
    Sites sites = fit.neighbors().sites();
    Space queries =
        sites
            .tree()
            .space()
            .prepare(fit.transforms().apply(weightless), fit.neighbors().execution());
    NearestQuery query = new NearestQuery(sites.tree(), queries, Weights.ones(sites.count()), 1);
    int[] nearest = places.clone();
    for (int row = 0; row < nearest.length; row++) {
      if (places[row] < 0) {
        int target = row;
        query.search(~places[row]);
        query.forEachFound(
            (site, distance) -> nearest[target] = Math.max(nearest[target], sites.firstRow(site)));
      }
    }
    return fitted.select(nearest).withLeftOutRows(all.leftOutRows());
  }
}
