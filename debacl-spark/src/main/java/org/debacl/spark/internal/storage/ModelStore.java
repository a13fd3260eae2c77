package org.debacl.spark.internal.storage;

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
import org.debacl.core.shared.ScaledMetric;
import org.debacl.spark.internal.labels.DistributedModel;
import org.debacl.spark.internal.labels.DriverState;
import org.debacl.spark.internal.partitioning.KdPartitioner;
import org.debacl.spark.internal.partitioning.PartitionedRows;
import org.debacl.spark.internal.partitioning.Region;
import org.debacl.spark.internal.partitioning.SiteLabels;
import org.debacl.spark.internal.shuffle.CachedRdds;
import org.debacl.spark.internal.shuffle.PerPartition;
import org.debacl.spark.internal.tree.DistributedRanks;
import scala.Tuple2;

/**
 * Saves a model as two Parquet tables: {@code outline}, of one row, and {@code cells}, with a row
 * for each region. Opening it searches for no neighbors and needs no plugin.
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
    JavaRDD<Row> regions =
        PerPartition.zip(model.rows.regions(), model.labels, ModelStore::regionRow);
    spark.createDataFrame(regions, CELLS).write().parquet(directory + "/cells");
    // Written last, so that a save that was cut short cannot be opened.
    spark
        .createDataFrame(List.of(outlineRow(model)), OUTLINE)
        .write()
        .parquet(directory + "/outline");
  }

  /** Labels are saved by stored position, because a later index may number sites otherwise. */
  private static Row regionRow(Region region, SiteLabels labels) {
    SiteLabels stored = labels.select(region.index()::siteOf);
    return RowFactory.create(
        region.id,
        region.coordinates,
        region.weights,
        region.firstRows,
        stored.heights,
        stored.nodes,
        stored.clusters);
  }

  private static Row outlineRow(DistributedModel model) {
    DriverState state = model.driverState();
    ScaledMetric metric = model.rows.metric();
    KdPartitioner partitioner = model.rows.partitioner().value();
    String[] components =
        Stream.of(Kind.values())
            .flatMap(
                kind -> state.settings().get(kind).stream().map(spec -> kind.name() + " " + spec))
            .toArray(String[]::new);
    return RowFactory.create(
        FORMAT,
        model.rows.k(),
        components,
        state.warnings().toArray(String[]::new),
        metric.columnCount,
        metric.dimension,
        metric.smallest,
        metric.largest,
        partitioner.axes,
        partitioner.values,
        partitioner.keys,
        state.tree().levelMap().logFactor(),
        state.tree().levelMap().dimension(),
        state.clusters().nodes().stream().mapToInt(Node::id).toArray(),
        state.clusters().cut(),
        treeRow(state.unprunedTree()),
        treeRow(state.tree()));
  }

  private static Row treeRow(LevelSetTree tree) {
    return RowFactory.create(
        tree.nodes().stream().mapToInt(Node::parentId).toArray(),
        tree.nodes().stream().mapToDouble(Node::endHeight).toArray(),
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
    CachedRdds cache = new CachedRdds();
    ScaledMetric metric =
        new ScaledMetric(
            settings.get(Kind.METRIC).get(0).toString(),
            saved.<Integer>getAs("columnCount"),
            saved.<Integer>getAs("dimension"),
            saved.<Double>getAs("smallest"),
            saved.<Double>getAs("largest"));
    int k = saved.<Integer>getAs("k");
    KdPartitioner partitioner =
        new KdPartitioner(ints(saved, "axes"), doubles(saved, "values"), doubles(saved, "keys"));
    Dataset<Row> table = spark.read().schema(CELLS).parquet(directory + "/cells");
    if (table.count() != partitioner.regionCount()) {
      throw new InvalidDataException(
          "The model in " + directory + " lacks part of its table 'cells'. Copy it again, whole.");
    }
    JavaRDD<Tuple2<Region, SiteLabels>> stored =
        table
            .javaRDD()
            .mapToPair(row -> new Tuple2<>(row.getInt(0), storedRegion(row, metric, k)))
            .partitionBy(new HashPartitioner(partitioner.regionCount()))
            .values();
    JavaRDD<Region> regions = cache.keep(stored.map(pair -> pair._1().indexed()));
    JavaRDD<SiteLabels> labels =
        cache.keep(
            PerPartition.zip(
                regions, stored, (region, pair) -> pair._2().select(region.index()::positionOf)));
    PartitionedRows rows =
        PartitionedRows.of(regions, PerPartition.broadcast(regions, partitioner), metric, k);
    DistributedRanks ranks = new DistributedRanks(regions, labels.map(own -> own.heights), cache);
    return new DistributedModel(rows, labels, ranks, cache, outline(saved, settings, ranks));
  }

  private static Tuple2<Region, SiteLabels> storedRegion(Row row, ScaledMetric metric, int k) {
    return new Tuple2<>(
        new Region(
            row.getInt(0),
            metric,
            k,
            doubles(row, "coordinates"),
            longs(row, "weights"),
            longs(row, "firstRows")),
        new SiteLabels(doubles(row, "heights"), ints(row, "nodes"), ints(row, "clusters")));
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

  private static DriverState outline(Row saved, Settings settings, DistributedRanks ranks) {
    LevelMap levelMap =
        LevelMap.radiusDensity(
            saved.<Double>getAs("logFactor"), saved.<Double>getAs("levelDimension"));
    Row unpruned = saved.getAs("unprunedTree");
    ranks.fetchCounts(doubles(unpruned, "endHeights"));
    LevelSetTree tree = tree(saved.getAs("tree"), ranks, levelMap);
    Selection clusters =
        Selection.of(IntStream.of(ints(saved, "clusters")).mapToObj(tree::node).toList())
            .above(saved.<Double>getAs("cut"));
    return new DriverState(
        tree(unpruned, ranks, levelMap),
        tree,
        clusters,
        settings,
        List.copyOf(list(saved, "warnings")));
  }

  private static LevelSetTree tree(Row row, DistributedRanks ranks, LevelMap levelMap) {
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
