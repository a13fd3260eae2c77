package org.debacl.plot;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.debacl.Debacl;
import org.debacl.api.model.Model;
import org.debacl.api.tree.HeightRanks;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.debacl.io.DataReader;

/** Data, models and trees for the tests. */
public final class Samples {
  public static final Path ROOT = Path.of(System.getProperty("debacl.root", ".."));

  private Samples() {}

  /** Two groups; every third row is in the smaller, which lies 8 scales away in each column. */
  public static double[][] blobs(int rows, int columns, double scale) {
    Random random = new Random(1);
    double[][] points = new double[rows][columns];
    for (int row = 0; row < rows; row++) {
      double center = row % 3 == 0 ? 8 : 0;
      Arrays.setAll(points[row], column -> scale * (center + random.nextGaussian()));
    }
    return points;
  }

  public static Model fit(double[][] points) {
    return Debacl.builder().k(15).pruner("size-merge:gamma=45").build().fit(points);
  }

  public static Model crater() {
    return Debacl.builder()
        .k(50)
        .pruner("size-merge:gamma=500")
        .build()
        .fit(DataReader.automatic().read(ROOT.resolve("examples/crater.csv")).data());
  }

  /** A forest of chance shape, with tied heights and sizes. */
  public static LevelSetTree randomTree(long seed) {
    Random random = new Random(seed);
    int n = 2 + random.nextInt(150);
    double[][] points = new double[n][];
    Arrays.setAll(points, row -> new double[] {random.nextInt(40), random.nextInt(40)});
    return Debacl.builder()
        .k(Math.min(n, 2 + random.nextInt(5)))
        .estimator(random.nextBoolean() ? "geometric" : "cd")
        .build()
        .fit(points)
        .unprunedTree();
  }

  /** A spine that sheds a leaf of one row at each of this many levels. */
  public static LevelSetTree caterpillar(int depth) {
    int count = 2 * depth + 1;
    int[] parents = new int[count];
    double[] ends = new double[count];
    int[] rowNodes = new int[count];
    Arrays.setAll(parents, node -> node == 0 ? -1 : (node - 1) / 2 * 2);
    Arrays.setAll(ends, node -> node % 2 == 0 ? node : node + 0.5);
    Arrays.setAll(rowNodes, row -> row);
    return LevelSetTree.of(parents, ends, rowNodes, ends, LevelMap.general());
  }

  /** The same nodes as a distributed fit has them: masses are known at their ends alone. */
  public static LevelSetTree withoutRows(LevelSetTree tree) {
    double[] ends = tree.nodes().stream().mapToDouble(Node::endHeight).toArray();
    HeightRanks ranks =
        new HeightRanks() {
          @Override
          public long rowCount() {
            return tree.rowCount();
          }

          @Override
          public long countAtOrBelow(double height) {
            if (Arrays.stream(ends).noneMatch(end -> end == height)) {
              throw new AssertionError("Asked for the mass at " + height);
            }
            return tree.ranks().countAtOrBelow(height);
          }

          @Override
          public double heightAt(long rank) {
            throw new AssertionError("Asked for the height of a row");
          }
        };
    return LevelSetTree.withoutRows(
        tree.nodes().stream().mapToInt(Node::parentId).toArray(),
        ends,
        tree.nodes().stream().mapToLong(Node::size).toArray(),
        tree.nodes().stream().mapToLong(Node::firstRow).toArray(),
        ranks,
        tree.levelMap());
  }
}
