package org.debacl.core.shared;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.debacl.api.Execution;
import org.debacl.api.model.Clustering;
import org.debacl.core.scale.Ball;
import org.debacl.core.scale.CellMeasure;
import org.debacl.core.scale.DensityRule;
import org.debacl.core.scale.Measure;
import org.debacl.core.scale.NoiseLimit;
import org.debacl.core.scale.NoiseLimits;
import org.jspecify.annotations.Nullable;

/** How a new row gets its height and is told to be noise, from its neighbors in all regions. */
public final class RowRules implements Serializable {
  /** Those of the geometric tree without noise. */
  public static final RowRules PLAIN = new RowRules(null, null, List.of());

  private static final long serialVersionUID = 1L;

  final @Nullable DensityRule density;
  private final @Nullable Measure noiseMeasure;
  private final List<NoiseLimit> limits;

  /** A training site as a row sees it. Its cluster is the one before noise is taken out. */
  public interface Site extends Placement.Anchor {
    double weight();

    /** Returns the size of its isolated group: 0 for none, and -1 for a spot. */
    int groupSize();

    int cell();

    boolean isNoise();
  }

  RowRules(@Nullable DensityRule density, @Nullable Measure noiseMeasure, List<NoiseLimit> limits) {
    this.density = density;
    this.noiseMeasure = noiseMeasure;
    this.limits = limits;
  }

  /** Returns whether a row's height is minus its r_k, which takes its nearest rows by weight. */
  public boolean needsRadius() {
    return density == null;
  }

  /** Returns how many distinct neighbors the rules need of a row, or 0. */
  public int distinctCount() {
    return Math.max(
        density == null ? 0 : density.measure().k(), noiseMeasure == null ? 0 : noiseMeasure.k());
  }

  /** Places a row that equals a site. */
  public static Placement.Place place(Placement placement, Site same) {
    return marked(placement.place(same.height(), same.node(), same.cluster()), same.isNoise());
  }

  /**
   * Places any other row. Both lists are in the order of {@link Placement#PREFERENCE}.
   *
   * @param byWeight its nearest sites up to r_k, if the rules need that
   * @param distinct at least its {@link #distinctCount} nearest sites, with their ties
   */
  public Placement.Place place(
      Placement placement,
      ScaledPoints queries,
      int row,
      List<? extends Site> byWeight,
      List<? extends Site> distinct) {
    Site anchor = (density == null ? byWeight : distinct).get(0);
    double height =
        density == null
            ? 0 - byWeight.get(byWeight.size() - 1).distance()
            : height(density, queries, row, distinct);
    Placement.Place place = placement.place(height, anchor.node(), anchor.cluster());
    if (noiseMeasure == null || place.cluster() < 0) {
      return place;
    }
    NoiseLimit limit = limits.get(place.cluster());
    return marked(
        place,
        anchor.distance() == 0
            ? anchor.isNoise()
            : NoiseLimits.radius(noiseMeasure, limit.scale(), ball(noiseMeasure, distinct))
                > limit.radius());
  }

  private static Placement.Place marked(Placement.Place place, boolean isNoise) {
    return isNoise
        ? new Placement.Place(place.height(), place.node(), Clustering.NO_CLUSTER, false)
        : place;
  }

  private static double height(
      DensityRule rule, ScaledPoints queries, int row, List<? extends Site> distinct) {
    Ball ball = ball(rule.measure(), distinct);
    return nearest(distinct, 1).stream()
        .mapToDouble(
            site ->
                site.distance() == 0
                    ? site.height()
                    : rule.heightNextTo(ball, site.groupSize(), site.cell(), queries.space, row))
        .max()
        .orElseThrow();
  }

  private static Ball ball(Measure measure, List<? extends Site> distinct) {
    Ball ball = new Ball();
    nearest(distinct, measure.k())
        .forEach(site -> measure.add(ball, site.distance(), site.weight()));
    return ball;
  }

  /** Returns the first few of some sites in rising distance, and those that tie with the last. */
  public static <S extends Site> List<S> nearest(List<S> sites, int count) {
    int kept = Math.min(count, sites.size());
    while (kept < sites.size() && sites.get(kept).distance() == sites.get(kept - 1).distance()) {
      kept++;
    }
    return sites.subList(0, kept);
  }

  /** Returns the rules as named lists of numbers, to save them; docs/spark.md has the names. */
  public Map<String, double[]> toNumbers() {
    Map<String, double[]> numbers = new TreeMap<>();
    if (density != null) {
      numbers.put("measure", numbersOf(density.measure()));
      numbers.put("scale", new double[] {density.scale()});
    }
    if (density != null && density.cells() != null) {
      CellMeasure.Table cells = density.cells().table();
      numbers.put("cellPieces", IntStream.of(cells.pieces()).asDoubleStream().toArray());
      numbers.put("cellWeights", IntStream.of(cells.weights()).asDoubleStream().toArray());
      numbers.put("cellLoads", cells.loads());
      numbers.put("cellVariances", cells.variances());
      numbers.put("cellCentroids", cells.centroids());
    }
    if (noiseMeasure != null) {
      numbers.put("noiseMeasure", numbersOf(noiseMeasure));
      numbers.put("noiseScales", limits.stream().mapToDouble(NoiseLimit::scale).toArray());
      numbers.put("noiseRadii", limits.stream().mapToDouble(NoiseLimit::radius).toArray());
    }
    return numbers;
  }

  /** The inverse of {@link #toNumbers}. */
  public static RowRules of(Map<String, double[]> saved, ScaledMetric metric) {
    Function<String, double[]> numbers = name -> saved.getOrDefault(name, new double[0]);
    DensityRule density = null;
    if (saved.containsKey("measure")) {
      Measure measure = measureOf(numbers.apply("measure"));
      int scale = (int) numbers.apply("scale")[0];
      CellMeasure.Table cells =
          new CellMeasure.Table(
              whole(numbers.apply("cellPieces")),
              whole(numbers.apply("cellWeights")),
              numbers.apply("cellLoads"),
              numbers.apply("cellVariances"),
              numbers.apply("cellCentroids"));
      density =
          new DensityRule(
              measure,
              scale,
              cells.pieces().length == 0
                  ? null
                  : new CellMeasure(
                      measure, scale, cells, metric.emptySpace(), Execution.defaults()));
    }
    int[] scales = whole(numbers.apply("noiseScales"));
    return new RowRules(
        density,
        saved.containsKey("noiseMeasure") ? measureOf(numbers.apply("noiseMeasure")) : null,
        IntStream.range(0, scales.length)
            .mapToObj(
                cluster -> new NoiseLimit(scales[cluster], numbers.apply("noiseRadii")[cluster]))
            .toList());
  }

  private static double[] numbersOf(Measure measure) {
    return new double[] {
      measure.k(),
      measure.dimension(),
      measure.step(),
      measure.isLoaded() ? 1 : 0,
      (double) measure.siteCount(),
      (double) measure.totalWeight(),
      measure.weightOfRows()
    };
  }

  private static Measure measureOf(double[] numbers) {
    return new Measure(
        (int) numbers[0],
        numbers[1],
        numbers[2],
        numbers[3] != 0,
        (long) numbers[4],
        (long) numbers[5],
        numbers[6]);
  }

  private static int[] whole(double[] numbers) {
    return DoubleStream.of(numbers).mapToInt(number -> (int) number).toArray();
  }
}
