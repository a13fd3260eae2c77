package org.debacl.spark.internal;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.debacl.api.InvalidDataException;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.debacl.api.spi.Selection;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import scala.Tuple2;

/**
 * Saves a model as two Parquet tables: {@code outline}, of one row, and {@code cells}, with a row
 * for each cell. Opening it searches for no neighbors and needs no plugin.
 */
public final class ModelStore {
  private static final int FORMAT = 1;
  private static final String TREE =
      "struct<parents: array<int>, endHeights: array<double>, sizes: array<long>, firstRows: array<long>>";
  private static final StructType OUTLINE =
      StructType.fromDDL(
          "format int, k int, components array<string>, warnings array<string>,"
              + " columnCount int, dimension int, smallest double, largest double,"
              + " axes array<int>, values array<double>, keys array<double>,"
              + " logFactor double, levelDimension double, clusters array<int>, cut double,"
              + " unprunedTree "
              + TREE
              + ", tree "
              + TREE);
  private static final StructType CELLS =
      StructType.fromDDL(
          "id int, coordinates array<double>, weights array<long>, firstRows array<long>,"
              + " heights array<double>, nodes array<int>, clusters array<int>");

  private ModelStore() {}

  /** Writes the tables into a directory. */
  public static void save(DistributedModel model, SparkSession spark, String directory) {
    JavaRDD<Row> cells = Parts.zip(model.atlas.cells(), model.marks, ModelStore::cellRow);
    spark.createDataFrame(cells, CELLS).write().parquet(directory + "/cells");
    // Written last, so that a save that was cut short cannot be opened.
    spark
        .createDataFrame(List.of(outlineRow(model)), OUTLINE)
        .write()
        .parquet(directory + "/outline");
  }

  /** Marks are saved by stored position, because a later index may number sites otherwise. */
  private static Row cellRow(Cell cell, Marks marks) {
    Marks stored = marks.select(cell.sites()::siteOf);
    return RowFactory.create(
        cell.id,
        cell.coordinates,
        cell.weights,
        cell.firstRows,
        stored.heights,
        stored.nodes,
        stored.clusters);
  }

  private static Row outlineRow(DistributedModel model) {
    Outline outline = model.outline();
    Ruler ruler = model.atlas.ruler();
    Layout layout = model.atlas.layout().value();
    String[] components =
        Stream.of(Kind.values())
            .flatMap(
                kind -> outline.settings().get(kind).stream().map(spec -> kind.name() + " " + spec))
            .toArray(String[]::new);
    return RowFactory.create(
        FORMAT,
        model.atlas.k(),
        components,
        outline.warnings().toArray(String[]::new),
        ruler.columnCount,
        ruler.dimension,
        ruler.smallest,
        ruler.largest,
        layout.axes,
        layout.values,
        layout.keys,
        outline.tree().levelMap().logFactor(),
        outline.tree().levelMap().dimension(),
        outline.clusters().nodes().stream().mapToInt(Node::id).toArray(),
        outline.clusters().cut(),
        treeRow(outline.unprunedTree()),
        treeRow(outline.tree()));
  }

  private static Row treeRow(LevelSetTree tree) {
    Forest forest = new Forest(tree);
    return RowFactory.create(
        forest.parents,
        forest.endHeights,
        tree.nodes().stream().mapToLong(Node::size).toArray(),
        tree.nodes().stream().mapToLong(Node::firstRow).toArray());
  }

  /**
   * Reads the tables in a directory.
   *
   * @throws InvalidDataException if they are of a later format, or incomplete
   */
  public static DistributedModel load(SparkSession spark, String directory) {
    Row saved = spark.read().parquet(directory + "/outline").first();
    if (saved.<Integer>getAs("format") != FORMAT) {
      throw new InvalidDataException(
          "The model in " + directory + " was saved by a later release. Upgrade debacl-spark.");
    }
    Settings settings = settings(saved);
    Cache cache = new Cache();
    Ruler ruler =
        new Ruler(
            settings.get(Kind.METRIC).get(0).toString(),
            saved.<Integer>getAs("columnCount"),
            saved.<Integer>getAs("dimension"),
            saved.<Double>getAs("smallest"),
            saved.<Double>getAs("largest"));
    int k = saved.<Integer>getAs("k");
    Layout layout =
        new Layout(ints(saved, "axes"), doubles(saved, "values"), doubles(saved, "keys"));
    Dataset<Row> table = spark.read().schema(CELLS).parquet(directory + "/cells");
    if (table.count() != layout.cellCount()) {
      throw new InvalidDataException(
          "The model in " + directory + " lacks some of its cells. Copy it again, whole.");
    }
    JavaRDD<Tuple2<Cell, Marks>> stored =
        table
            .javaRDD()
            .mapToPair(row -> new Tuple2<>(row.getInt(0), storedCell(row, ruler, k)))
            .partitionBy(new HashPartitioner(layout.cellCount()))
            .values();
    JavaRDD<Cell> cells = cache.keep(stored.map(pair -> pair._1().indexed()));
    JavaRDD<Marks> marks =
        cache.keep(
            Parts.zip(cells, stored, (cell, pair) -> pair._2().select(cell.sites()::firstRow)));
    Atlas atlas = Atlas.of(cells, Parts.broadcast(cells, layout), ruler, k);
    Ranks ranks = new Ranks(cells, marks.map(own -> own.heights), cache);
    return new DistributedModel(atlas, marks, ranks, cache, outline(saved, settings, ranks));
  }

  private static Tuple2<Cell, Marks> storedCell(Row row, Ruler ruler, int k) {
    return new Tuple2<>(
        new Cell(
            row.getInt(0),
            ruler,
            k,
            doubles(row, "coordinates"),
            longs(row, "weights"),
            longs(row, "firstRows")),
        new Marks(doubles(row, "heights"), ints(row, "nodes"), ints(row, "clusters")));
  }

  private static Settings settings(Row saved) {
    int k = saved.<Integer>getAs("k");
    Settings settings = k < 2 ? Settings.automatic() : Settings.automatic().withK(k);
    List<String> components = list(saved, "components");
    for (Kind kind : Kind.values()) {
      String prefix = kind.name() + " ";
      settings =
          settings.with(
              kind,
              components.stream()
                  .filter(text -> text.startsWith(prefix))
                  .map(text -> text.substring(prefix.length()))
                  .toArray(String[]::new));
    }
    return settings;
  }

  private static Outline outline(Row saved, Settings settings, Ranks ranks) {
    LevelMap levelMap =
        LevelMap.radiusDensity(
            saved.<Double>getAs("logFactor"), saved.<Double>getAs("levelDimension"));
    Row unpruned = saved.getAs("unprunedTree");
    ranks.fetchCounts(doubles(unpruned, "endHeights"));
    LevelSetTree tree = tree(saved.getAs("tree"), ranks, levelMap);
    Selection clusters =
        Selection.of(IntStream.of(ints(saved, "clusters")).mapToObj(tree::node).toList())
            .above(saved.<Double>getAs("cut"));
    return new Outline(
        tree(unpruned, ranks, levelMap),
        tree,
        clusters,
        settings,
        List.copyOf(list(saved, "warnings")));
  }

  private static LevelSetTree tree(Row row, Ranks ranks, LevelMap levelMap) {
    return LevelSetTree.withoutRows(
        ints(row, "parents"),
        doubles(row, "endHeights"),
        longs(row, "sizes"),
        longs(row, "firstRows"),
        ranks,
        levelMap);
  }

  private static <T> List<T> list(Row row, String field) {
    return row.getList(row.fieldIndex(field));
  }

  private static int[] ints(Row row, String field) {
    return ModelStore.<Integer>list(row, field).stream().mapToInt(Integer::intValue).toArray();
  }

  private static long[] longs(Row row, String field) {
    return ModelStore.<Long>list(row, field).stream().mapToLong(Long::longValue).toArray();
  }

  private static double[] doubles(Row row, String field) {
    return ModelStore.<Double>list(row, field).stream().mapToDouble(Double::doubleValue).toArray();
  }
}
