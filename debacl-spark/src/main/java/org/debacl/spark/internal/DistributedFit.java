package org.debacl.spark.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.debacl.api.Execution;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.debacl.api.spi.Selection;
import org.debacl.api.tree.HeightRanks;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.debacl.core.fit.Diagnostics;
import org.debacl.core.fit.FitSource;
import org.debacl.core.fit.Journal;
import org.debacl.core.fit.StepRunner;
import org.debacl.core.primitive.Lazy;
import org.debacl.core.registry.Step;

/** A pruned tree of distributed rows. Closing it frees what only labeling needs. */
public final class DistributedFit implements AutoCloseable {
  private static final int ROWS_PER_CELL = 250_000;
  private static final int VALUES_PER_CELL = 4_000_000;
  private static final int ENTRIES_PER_CELL = 16_000_000;
  private static final int LEAST_ROWS_PER_CELL = 1_000;

  private final Recipe recipe;
  private final Cache scratch;
  private final Cache lasting;
  private final Journal journal = new Journal();
  private final List<String> warnings = new ArrayList<>();
  private final Atlas atlas;
  private final JavaRDD<Terrain> terrains;
  private final JavaRDD<Border> borders;
  private final Ranks ranks;
  private final StepRunner runner;
  private final Broadcast<BasinTree> basinTree;
  private final Tally members;
  private final LevelSetTree unprunedTree;
  private final LevelSetTree tree;
  private boolean isLabeled;

  /**
   * Builds and prunes the tree.
   *
   * @param rows the rows; one without values is left out
   * @param partitions the number of cells, or 0 to have it chosen
   */
  public static DistributedFit of(JavaRDD<double[]> rows, Recipe recipe, int partitions) {
    Cache scratch = new Cache();
    Cache lasting = new Cache();
    DistributedFit fit = null;
    try {
      fit = new DistributedFit(rows, recipe, partitions, scratch, lasting);
      return fit;
    } finally {
      // Not a catch, because Spark throws checked exceptions that it does not declare.
      if (fit == null) {
        scratch.close();
        lasting.close();
      }
    }
  }

  private DistributedFit(
      JavaRDD<double[]> rows, Recipe recipe, int partitions, Cache scratch, Cache lasting) {
    this.recipe = recipe;
    this.scratch = scratch;
    this.lasting = lasting;
    atlas = distribute(rows, recipe, partitions, lasting, warnings);
    Neighborhoods neighborhoods = new Neighborhoods(atlas);
    GraphRule rule = recipe.graph;
    boolean climbs = recipe.climbs;
    terrains =
        scratch.keep(
            Parts.zip(
                atlas.cells(),
                neighborhoods.searchers(),
                (cell, searcher) -> new Terrain(cell, searcher, rule, climbs)));
    borders = Border.of(atlas, terrains, rule);
    JavaRDD<double[]> heights = terrains.map(terrain -> terrain.heights);
    ranks = new Ranks(atlas.cells(), heights, lasting);
    Execution execution = recipe.plan.execution();
    runner =
        new StepRunner(
            new Source(atlas.k(), new Lazy<>(() -> neighborhoods.intrinsicDimension(heights))),
            journal,
            execution);

    LevelMap levelMap = recipe.levelMap(atlas);
    BasinTree shape =
        new BasinTree(borders.map(Border::contract).collect(), levelMap, cuts(levelMap), execution);
    Forest forest = shape.forest;
    basinTree = Parts.broadcast(terrains, shape);
    members = Tally.of(atlas.cells(), unprunedNodes(), forest.parents.length);
    shape.accumulate(members);
    ranks.fetchCounts(forest.endHeights);
    unprunedTree =
        LevelSetTree.withoutRows(
            forest.parents, forest.endHeights, members.sizes, members.firstRows, ranks, levelMap);
    tree = runner.prune(recipe.plan, unprunedTree);
    if (!recipe.plan.settings().pinsData()) {
      warnings.add(
          "Spark takes the columns as they are and uses one k, so its clusters may differ from those"
              + " found automatically on one machine. Give --k to get the same on both.");
    }
    warnings.addAll(Diagnostics.ofTree(tree, settings()));
  }

  private record Source(int k, Lazy<Double> dimension) implements FitSource {
    @Override
    public double intrinsicDimension() {
      return dimension.get();
    }
  }

  private static Atlas distribute(
      JavaRDD<double[]> rows, Recipe recipe, int partitions, Cache lasting, List<String> warnings) {
    try (Cache input = new Cache()) {
      JavaRDD<Batch> batches = input.keep(Batch.read(rows, recipe.metric));
      Survey survey = Survey.of(batches, recipe.metric);
      if (survey.leftOutCount() > 0) {
        warnings.add("Rows left out for missing values: " + survey.leftOutCount() + ".");
      }
      int k = recipe.plan.k(survey.rowCount(), survey.ruler().columnCount);
      int cells =
          partitions > 0 ? partitions : cellCount(survey, k, rows.context().defaultParallelism());
      Broadcast<Layout> layout = Parts.broadcast(rows, Layout.of(batches, survey, cells));
      Atlas atlas =
          Atlas.of(
              lasting.keep(Cell.gather(batches, survey, layout, k)), layout, survey.ruler(), k);
      if (atlas.rowCount() != survey.rowCount()) {
        throw Atlas.inputChanged();
      }
      return atlas;
    }
  }

  /** Enough cells that each fits a task's memory, and that every core has one if rows allow. */
  private static int cellCount(Survey survey, int k, int cores) {
    long rowsPerCell =
        Math.min(
            ROWS_PER_CELL,
            Math.min(VALUES_PER_CELL / survey.ruler().dimension, ENTRIES_PER_CELL / k));
    long toFit = (survey.rowCount() - 1) / Math.max(LEAST_ROWS_PER_CELL, rowsPerCell) + 1;
    return Math.toIntExact(Math.max(toFit, Math.min(cores, survey.rowCount())));
  }

  private double[] cuts(LevelMap levelMap) {
    List<Step> grids = recipe.plan.steps(Kind.GRID);
    if (grids.isEmpty()) {
      return new double[0];
    }
    if (grids.get(0).complete().name().equals("mass")) {
      // It asks for one height at a time. A dry run learns which, so that one job fetches all.
      AskedRanks asked = new AskedRanks(ranks.rowCount(), LongStream.builder());
      runner.cuts(recipe.plan, asked, levelMap);
      ranks.fetchHeights(asked.ranks().build().toArray());
    }
    return runner.cuts(recipe.plan, ranks, levelMap);
  }

  private record AskedRanks(long rowCount, LongStream.Builder ranks) implements HeightRanks {
    @Override
    public long countAtOrBelow(double height) {
      return 0;
    }

    @Override
    public double heightAt(long rank) {
      ranks.add(rank);
      return 0;
    }
  }

  private JavaRDD<int[]> unprunedNodes() {
    Broadcast<BasinTree> shape = basinTree;
    return Parts.mapNumbered(terrains, (cell, terrain) -> shape.value().nodesOf(cell, terrain));
  }

  /** Runs the labeler and the background classifier. The model outlives this fit. */
  public DistributedModel label() {
    Broadcast<int[]> pruning = Parts.broadcast(terrains, basinTree.value().nodesIn(tree, members));
    JavaRDD<int[]> nodes =
        scratch.keep(
            unprunedNodes()
                .map(own -> IntStream.of(own).map(node -> pruning.value()[node]).toArray()));
    Selection clusters = numbered(runner.select(recipe.plan, tree), nodes);
    JavaRDD<Marks> marks = foreground(clusters, nodes);
    if (recipe.climbs && !clusters.nodes().isEmpty()) {
      marks = Descent.label(atlas, terrains, borders, marks, scratch);
    }
    warnings.addAll(Diagnostics.ofClusters(clusters.nodes(), tree, unprunedTree, settings()));
    DistributedModel model =
        new DistributedModel(
            atlas,
            lasting.keep(marks),
            ranks,
            lasting,
            new Outline(unprunedTree, tree, clusters, settings(), warnings()));
    isLabeled = true;
    return model;
  }

  private JavaRDD<Marks> foreground(Selection clusters, JavaRDD<int[]> nodes) {
    Broadcast<Legend> legend = Parts.broadcast(terrains, new Legend(tree, clusters));
    return Parts.zip(terrains, nodes, (terrain, own) -> legend.value().mark(terrain.heights, own));
  }

  /** Orders the picked nodes that have foreground rows by their number, and then by the first. */
  private Selection numbered(Selection picked, JavaRDD<int[]> nodes) {
    int count = picked.nodes().size();
    Tally rows =
        Tally.of(atlas.cells(), foreground(picked, nodes).map(marks -> marks.clusters), count);
    List<Node> ordered =
        IntStream.range(0, count)
            .filter(i -> rows.sizes[i] > 0)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingLong(i -> -rows.sizes[i])
                    .thenComparingLong(i -> rows.firstRows[i]))
            .map(picked.nodes()::get)
            .toList();
    return Selection.of(ordered).above(picked.cut());
  }

  /** Returns the pruned tree. */
  public LevelSetTree tree() {
    return tree;
  }

  /** Returns the settings with the automatic choices so far written out. */
  public Settings settings() {
    return recipe.resolved(atlas.k(), journal);
  }

  /** Returns the warnings so far. */
  public List<String> warnings() {
    return Stream.concat(warnings.stream(), journal.warnings().stream()).toList();
  }

  @Override
  public void close() {
    scratch.close();
    if (!isLabeled) {
      lasting.close();
    }
  }
}
