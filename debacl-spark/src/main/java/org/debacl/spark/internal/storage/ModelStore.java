package org.debacl.spark.internal.storage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.debacl.api.InvalidDataException;
import org.debacl.core.shared.RowEmbedding;
import org.debacl.core.shared.RowRules;
import org.debacl.core.shared.ScaledMetric;
import org.debacl.spark.internal.labels.DistributedModel;
import org.debacl.spark.internal.labels.DriverState;
import org.debacl.spark.internal.labels.LocalModel;
import org.debacl.spark.internal.labels.Outline;
import org.debacl.spark.internal.labels.RowLabeler;
import org.debacl.spark.internal.labels.TreeNodes;
import org.debacl.spark.internal.partitioning.KdPartitioner;
import org.debacl.spark.internal.partitioning.PartitionedRows;
import org.debacl.spark.internal.partitioning.Region;
import org.debacl.spark.internal.partitioning.SiteLabels;
import org.debacl.spark.internal.shuffle.Boxed;
import org.debacl.spark.internal.shuffle.CachedRdds;
import org.debacl.spark.internal.shuffle.PerPartition;
import org.debacl.spark.internal.tree.DistributedRanks;
import org.debacl.spark.internal.tree.RowTotals;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;
import scala.collection.Seq;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Saves a model as Parquet. The table {@code outline} has one row. A distributed model also has
 * {@code cells}, with a row for each region, and opens without a search or a plugin.
 */
public final class ModelStore {
  private static final int FORMAT = 2;

  // What format 1 lacks is read as null.
  private static final String TREE =
      "struct<parents: array<int>, endHeights: array<double>, sizes: array<long>, firstRows: array<long>, weights: array<double>>";
  private static final StructType OUTLINE =
      StructType.fromDDL(
          "format int, k int, components array<string>, warnings array<string>,"
              + " columnCount int, dimension int, smallest double, largest double,"
              + " axes array<int>, values array<double>, keys array<double>,"
              + " logFactor double, levelDimension double, clusters array<int>, cut double,"
              + " unprunedTree "
              + TREE
              + ", tree "
              + TREE
              + ", noise boolean, totalWeight double, hasWholeWeights boolean,"
              + " rules map<string, array<double>>, localModel binary");
  private static final StructType CELLS =
      StructType.fromDDL(
          "id int, coordinates array<double>, weights array<long>, firstRows array<long>,"
              + " heights array<double>, nodes array<int>, clusters array<int>,"
              + " rowWeights array<double>, groupSizes array<int>, cells array<int>, noise array<int>");

  private ModelStore() {}

  /** Writes the tables into a directory. */
  public static void save(RowLabeler model, SparkSession spark, String directory) {
    Map<String, @Nullable Object> outline = new HashMap<>(Map.of("format", FORMAT));
    if (model instanceof LocalModel local) {
      outline.put("localModel", local.file());
      outline.put("warnings", local.moreWarnings().toArray(String[]::new));
    } else {
      DistributedModel.OnExecutors fitted = ((DistributedModel) model).onExecutors();
      spark
          .createDataFrame(
              PerPartition.zip(fitted.rows().regions(), fitted.labels(), ModelStore::regionRow),
              CELLS)
          .write()
          .parquet(directory + "/cells");
      describeRegions(fitted, outline);
      describeTree(model.driverState(), outline);
    }
    // Written last, so that a save that was cut short cannot be opened.
    Row row = RowFactory.create(Stream.of(OUTLINE.fieldNames()).map(outline::get).toArray());
    spark.createDataFrame(List.of(row), OUTLINE).write().parquet(directory + "/outline");
  }

  /** Labels are saved by stored position, because a later index may number sites otherwise. */
  private static Row regionRow(Region region, SiteLabels labels) {
    SiteLabels stored = labels.select(region.index()::siteOf);
    return RowFactory.create(
        region.id,
        region.coordinates,
        region.rowCounts,
        region.firstRows,
        stored.heights,
        stored.nodes,
        stored.clusters,
        region.weights,
        stored.groupSizes,
        stored.cells,
        stored.noise);
  }

  private static void describeRegions(
      DistributedModel.OnExecutors fitted, Map<String, @Nullable Object> row) {
    ScaledMetric metric = fitted.rows().metric();
    KdPartitioner partitioner = fitted.rows().partitioner().value();
    row.putAll(
        Map.of(
            "columnCount",
            metric.embedding.columnCount(),
            "dimension",
            metric.dimension,
            "smallest",
            metric.smallest,
            "largest",
            metric.largest,
            "axes",
            partitioner.axes,
            "values",
            partitioner.values,
            "keys",
            partitioner.keys,
            "rules",
            fitted.rules().toNumbers()));
  }

  private static void describeTree(DriverState state, Map<String, @Nullable Object> row) {
    Outline outline = Outline.of(state);
    row.putAll(
        Map.of(
            "k",
            outline.k(),
            "components",
            outline.components().toArray(String[]::new),
            "warnings",
            outline.warnings().toArray(String[]::new),
            "logFactor",
            outline.logFactor(),
            "levelDimension",
            outline.levelDimension(),
            "clusters",
            outline.clusters(),
            "cut",
            outline.cut(),
            "unprunedTree",
            treeRow(outline.unprunedTree()),
            "tree",
            treeRow(outline.tree())));
    row.put("noise", outline.noise());
    row.put("totalWeight", state.tree().totalWeight());
    row.put("hasWholeWeights", state.tree().ranks().hasWholeWeights());
  }

  private static Row treeRow(TreeNodes tree) {
    return RowFactory.create(
        tree.parents(), tree.endHeights(), tree.sizes(), tree.firstRows(), tree.weights());
  }

  /**
   * Reads the tables in a directory.
   *
   * @throws InvalidDataException if they are of a later format, or incomplete
   */
  public static RowLabeler load(SparkSession spark, String directory) {
    Row saved = spark.read().schema(OUTLINE).parquet(directory + "/outline").first();
    if (saved.<Integer>getAs("format") > FORMAT) {
      throw new InvalidDataException(
          "The model in " + directory + " was saved by a later release. Upgrade debacl-spark.");
    }
    if (!isAbsent(saved, "localModel")) {
      return new LocalModel(saved.getAs("localModel"), list(saved, "warnings"));
    }
    Outline outline = outline(saved);
    ScaledMetric metric =
        new ScaledMetric(
            RowEmbedding.of(outline.settings(), saved.<Integer>getAs("columnCount")),
            saved.<Integer>getAs("dimension"),
            saved.<Double>getAs("smallest"),
            saved.<Double>getAs("largest"));
    KdPartitioner partitioner =
        new KdPartitioner(ints(saved, "axes"), doubles(saved, "values"), doubles(saved, "keys"));
    Dataset<Row> table = spark.read().schema(CELLS).parquet(directory + "/cells");
    if (table.count() != partitioner.regionCount()) {
      throw new InvalidDataException(
          "The model in " + directory + " lacks part of its table 'cells'. Copy it again, whole.");
    }
    JavaRDD<Boxed<Tuple2<Region, SiteLabels>>> stored =
        table
            .javaRDD()
            .mapToPair(row -> new Tuple2<>(row.getInt(0), new Boxed<>(storedRegion(row, metric))))
            .partitionBy(new HashPartitioner(partitioner.regionCount()))
            .values();
    CachedRdds cache = new CachedRdds();
    JavaRDD<Region> regions = cache.keep(stored.map(pair -> pair.value._1().indexed()));
    JavaRDD<SiteLabels> labels =
        cache.keep(
            PerPartition.zip(
                regions,
                stored,
                (region, pair) -> pair.value._2().select(region.index()::positionOf)));
    PartitionedRows rows =
        PartitionedRows.of(
            regions, PerPartition.broadcast(regions, partitioner), metric, outline.k());
    RowTotals totals =
        isAbsent(saved, "totalWeight")
            ? new RowTotals(rows.rowCount(), (double) rows.rowCount(), true)
            : new RowTotals(
                rows.rowCount(),
                saved.<Double>getAs("totalWeight"),
                saved.<Boolean>getAs("hasWholeWeights"));
    DistributedRanks ranks =
        new DistributedRanks(regions, labels.map(own -> own.heights), totals, cache);
    ranks.fetchCounts(outline.unprunedTree().endHeights());
    return new DistributedModel(
        new DistributedModel.OnExecutors(rows, labels, RowRules.of(rules(saved), metric), cache),
        ranks,
        outline.toState(ranks));
  }

  private static Tuple2<Region, SiteLabels> storedRegion(Row row, ScaledMetric metric) {
    return new Tuple2<>(
        new Region(
            row.getInt(0),
            metric,
            doubles(row, "coordinates"),
            longs(row, "weights"),
            doubles(row, isAbsent(row, "rowWeights") ? "weights" : "rowWeights"),
            longs(row, "firstRows")),
        new SiteLabels(
            doubles(row, "heights"),
            ints(row, "nodes"),
            ints(row, "clusters"),
            ints(row, "groupSizes"),
            ints(row, "cells"),
            ints(row, "noise")));
  }

  private static Outline outline(Row saved) {
    return new Outline(
        tree(saved.getAs("unprunedTree")),
        tree(saved.getAs("tree")),
        saved.<Double>getAs("logFactor"),
        saved.<Double>getAs("levelDimension"),
        ints(saved, "clusters"),
        saved.<Double>getAs("cut"),
        saved.<Integer>getAs("k"),
        list(saved, "components"),
        saved.getAs("noise"),
        list(saved, "warnings"));
  }

  private static TreeNodes tree(Row row) {
    return new TreeNodes(
        ints(row, "parents"),
        doubles(row, "endHeights"),
        longs(row, "sizes"),
        doubles(row, isAbsent(row, "weights") ? "sizes" : "weights"),
        longs(row, "firstRows"));
  }

  private static Map<String, double[]> rules(Row saved) {
    Map<String, double[]> rules = new HashMap<>();
    if (!isAbsent(saved, "rules")) {
      saved
          .<String, Seq<Double>>getJavaMap(saved.fieldIndex("rules"))
          .forEach(
              (name, numbers) ->
                  rules.put(
                      name,
                      CollectionConverters.asJava(numbers).stream()
                          .mapToDouble(Double::doubleValue)
                          .toArray()));
    }
    return rules;
  }

  private static boolean isAbsent(Row row, String field) {
    return row.isNullAt(row.fieldIndex(field));
  }

  private static <T> List<T> list(Row row, String field) {
    return isAbsent(row, field) ? List.of() : List.copyOf(row.getList(row.fieldIndex(field)));
  }

  private static int[] ints(Row row, String field) {
    return ModelStore.<Number>list(row, field).stream().mapToInt(Number::intValue).toArray();
  }

  private static long[] longs(Row row, String field) {
    return ModelStore.<Number>list(row, field).stream().mapToLong(Number::longValue).toArray();
  }

  private static double[] doubles(Row row, String field) {
    return ModelStore.<Number>list(row, field).stream().mapToDouble(Number::doubleValue).toArray();
  }
}
