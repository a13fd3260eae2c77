package org.debacl.core.shared;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.debacl.api.Execution;
import org.debacl.api.data.Points;
import org.debacl.api.internal.Parts;
import org.debacl.api.spi.Skeleton;
import org.debacl.api.spi.UnitBall;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.core.index.EuclideanSpace;
import org.debacl.core.parts.SitePart;
import org.debacl.core.parts.SiteParts;
import org.debacl.core.parts.SiteSkeleton;
import org.debacl.core.parts.SiteSkeleton.Contraction;
import org.debacl.core.tree.PickedAncestors;

/** Spark's regions as the parts that the rules of core work on. */
final class RegionSites implements SiteParts {
  private final RegionWork work;
  private final RegionWork.Halos halos;
  private final int k;
  private final long observationCount;
  private final Optional<InputRows> input;

  /** Only the measure of a density needs the input, after its transforms. */
  RegionSites(RegionWork work, long wantedK, long observationCount, Optional<InputRows> input) {
    this.work = work;
    this.k = (int) Math.min(wantedK, work.siteCount());
    this.halos = work.halos(k);
    this.observationCount = observationCount;
    this.input = input;
  }

  @Override
  public Parts<SitePart> parts() {
    return halos.regions().map(region -> region);
  }

  @Override
  public int k() {
    return k;
  }

  @Override
  public Optional<UnitBall> unitBall() {
    return work.metric().embedding.geometry().unitBall();
  }

  @Override
  public long observationCount() {
    return observationCount;
  }

  @Override
  public Optional<EuclideanSpace> coordinates() {
    return Optional.of(work.metric().emptySpace());
  }

  @Override
  public Optional<Parts<Points>> rows() {
    return input.map(InputRows::batches);
  }

  @Override
  public Points rowsAt(long[] numbers) {
    return input.orElseThrow().finder().apply(numbers);
  }

  @Override
  public Parts<double[]> withHalo(Parts<double[]> values) {
    return halos.withHalo(values);
  }

  @Override
  public Execution execution() {
    return Execution.defaults();
  }

  @Override
  public SiteTree treeOf(SiteSkeleton skeleton, Parts<double[]> heights, LevelMap levelMap) {
    return new RegionTree(work.treeOf(basinGraph(skeleton, heights), heights, levelMap));
  }

  record RegionTree(RegionWork.Tree built) implements SiteTree {
    @Override
    public LevelSetTree tree() {
      return built.unpruned();
    }

    @Override
    public Parts<int[]> roots() {
      Parts<int[]> nodes = built.siteNodesIn(tree());
      Parts.Shared<int[]> rootOfNode = nodes.share(PickedAncestors.of(tree(), tree().roots()));
      return nodes.map(own -> IntStream.of(own).map(node -> rootOfNode.get()[node]).toArray());
    }
  }

  RegionWork.BasinGraph basinGraph(SiteSkeleton skeleton, Parts<double[]> heights) {
    return skeleton.shared().isPresent()
        ? ofSharedBasins(skeleton.parts(), skeleton.shared().get(), heights)
        : ofOwnBasins(skeleton.parts(), heights);
  }

  private static RegionWork.BasinGraph ofSharedBasins(
      Parts<Contraction> parts, Contraction edges, Parts<double[]> heights) {
    double[] peaks = parts.zip(heights, RegionSites::peaks).reduce(RegionSites::greater);
    Skeleton skeleton = new Skeleton(IntStream.range(0, peaks.length).toArray());
    edges.addEdgesTo(skeleton, 0);
    return new RegionWork.BasinGraph(skeleton, peaks, parts.map(Contraction::basinOfSite));
  }

  private static double[] peaks(Contraction part, double[] heights) {
    double[] peaks = new double[IntStream.of(part.basinOfSite()).max().orElseThrow() + 1];
    Arrays.fill(peaks, Double.NEGATIVE_INFINITY);
    for (int site = 0; site < heights.length; site++) {
      peaks[part.basinOfSite()[site]] = Math.max(peaks[part.basinOfSite()[site]], heights[site]);
    }
    return peaks;
  }

  private static double[] greater(double[] a, double[] b) {
    return IntStream.range(0, Math.max(a.length, b.length))
        .mapToDouble(i -> i >= a.length ? b[i] : i >= b.length ? a[i] : Math.max(a[i], b[i]))
        .toArray();
  }

  /**
   * What the driver needs of a region. A site of the halo heads a basin of its own there, which is
   * joined to the site's real one at the site's height.
   *
   * @param realBasins for each site of the halo, its basin among those of all regions
   */
  private record Outline(double[] peaks, Contraction saddles, int[] haloBasins, int[] realBasins)
      implements Serializable {}

  private RegionWork.BasinGraph ofOwnBasins(Parts<Contraction> parts, Parts<double[]> heights) {
    List<Integer> counts =
        parts.map(part -> IntStream.of(part.basinOfSite()).max().orElseThrow() + 1).collect();
    int[] starts = new int[counts.size() + 1];
    for (int region = 0; region < counts.size(); region++) {
      starts[region + 1] = Math.addExact(starts[region], counts.get(region));
    }
    Parts<int[]> basinOfSite =
        parts
            .with(heights)
            .numbered(
                (region, both) ->
                    IntStream.of(both.first().basinOfSite())
                        .limit(both.second().length)
                        .map(basin -> starts[region] + basin)
                        .toArray());
    Parts<double[]> realBasins =
        withHalo(basinOfSite.map(own -> IntStream.of(own).asDoubleStream().toArray()));
    List<Outline> outlines =
        parts
            .with(heights.map(own -> own.length))
            .zip(
                withHalo(heights).with(realBasins),
                (own, all) -> outline(own.first(), own.second(), all.first(), all.second()))
            .collect();
    double[] peaks =
        outlines.stream().flatMapToDouble(outline -> DoubleStream.of(outline.peaks)).toArray();
    Skeleton skeleton = new Skeleton(IntStream.range(0, peaks.length).toArray());
    for (int region = 0; region < outlines.size(); region++) {
      Outline outline = outlines.get(region);
      outline.saddles.addEdgesTo(skeleton, starts[region]);
      for (int i = 0; i < outline.haloBasins.length; i++) {
        skeleton.join(
            starts[region] + outline.haloBasins[i],
            outline.realBasins[i],
            outline.peaks[outline.haloBasins[i]]);
      }
    }
    return new RegionWork.BasinGraph(skeleton, peaks, basinOfSite);
  }

  private static Outline outline(
      Contraction part, int ownCount, double[] heights, double[] realBasins) {
    double[] peaks = peaks(part, heights);
    Skeleton forest =
        TreeSteps.spanningForest(
            peaks.length,
            edges ->
                IntStream.range(0, part.from().length)
                    .forEach(
                        edge ->
                            edges.add(part.from()[edge], part.to()[edge], part.heights()[edge])));
    return new Outline(
        peaks,
        Contraction.of(forest),
        Arrays.copyOfRange(part.basinOfSite(), ownCount, heights.length),
        IntStream.range(ownCount, heights.length).map(site -> (int) realBasins[site]).toArray());
  }
}
