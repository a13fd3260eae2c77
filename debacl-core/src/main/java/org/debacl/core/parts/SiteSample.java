package org.debacl.core.parts;

import java.io.Serializable;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debacl.api.internal.Parts;
import org.debacl.core.neighbors.IntrinsicDimension;

/**
 * About 10,000 of the sites, or all, with their neighbors. Neither row order nor the parts change
 * which they are.
 *
 * @param sites by part, the own sites that are in the sample
 * @param members those of all parts in turn
 */
public record SiteSample(Parts<int[]> sites, List<Member> members) {
  /**
   * A site, by its first row and the weight of its rows, and the same for each of its neighbors.
   */
  public record Member(long row, double weight, long[] rows, double[] distances, double[] weights)
      implements Serializable {
    static Member of(SitePart part, int site) {
      int[] neighbors = part.neighborsOf(site);
      long[] rows = new long[neighbors.length];
      double[] distances = new double[neighbors.length];
      double[] weights = new double[neighbors.length];
      part.space().distances(site, neighbors, neighbors.length, distances);
      for (int i = 0; i < neighbors.length; i++) {
        rows[i] = part.firstRow(neighbors[i]);
        weights[i] = part.weights().get(neighbors[i]);
      }
      return new Member(part.firstRow(site), part.weights().get(site), rows, distances, weights);
    }
  }

  public static SiteSample of(Parts<SitePart> parts, long siteCount) {
    // Radii do not depend on how distances came about, but on a lattice they take few values.
    Parts<int[]> byRadius =
        sampled(parts, (part, site) -> IntrinsicDimension.isSampled(part.radius(site), siteCount));
    boolean isFair =
        IntrinsicDimension.isFair(byRadius.map(sites -> (long) sites.length).reduce(Long::sum));
    Parts<int[]> sites =
        isFair
            ? byRadius
            : sampled(
                parts,
                (part, site) -> IntrinsicDimension.isSampled(part.space().hash(site), siteCount));
    List<Member[]> members =
        parts
            .zip(
                sites,
                (part, own) ->
                    IntStream.of(own)
                        .mapToObj(site -> Member.of(part, site))
                        .toArray(Member[]::new))
            .collect();
    return new SiteSample(sites, members.stream().flatMap(Stream::of).toList());
  }

  private interface Choice extends Serializable {
    boolean takes(SitePart part, int site);
  }

  private static Parts<int[]> sampled(Parts<SitePart> parts, Choice choice) {
    return parts
        .map(
            part ->
                IntStream.range(0, part.ownCount())
                    .filter(site -> choice.takes(part, site))
                    .toArray())
        .kept();
  }

  /** Returns each member's value, given one for every own site. */
  public int[] pick(Parts<int[]> values) {
    return sites
        .zip(values, (own, all) -> IntStream.of(own).map(site -> all[site]).toArray())
        .collect()
        .stream()
        .flatMapToInt(IntStream::of)
        .toArray();
  }

  /** Returns the {@link IntrinsicDimension} of the distinct rows. */
  public double dimension() {
    IntrinsicDimension sums = new IntrinsicDimension();
    for (Member member : members) {
      sums.addSite(
          DoubleStream.of(member.distances).max().orElseThrow(),
          visitor ->
              DoubleStream.of(member.distances)
                  .forEach(distance -> visitor.visit(-1, distance, 1)));
    }
    return sums.value();
  }
}
