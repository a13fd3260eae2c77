package org.debacl.core.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.debacl.api.Execution;
import org.debacl.api.internal.Weights;
import org.debacl.core.index.SearchGoal;
import org.debacl.core.index.SearchTree;
import org.debacl.core.index.Space;
import org.debacl.core.kernel.Kernels;
import org.debacl.core.primitive.Sorting;

/** The distinct rows, indexed, with the weight of the rows at each. Immutable. */
public final class Sites {
  private static final int SAMPLE_SIZE = 255;

  private final SearchTree tree;
  private final int[] siteOfRow;
  private final int[] firstRows;
  private final Weights weights;

  private Sites(SearchTree tree, Copies copies) {
    this.tree = tree;
    int count = copies.firstRows().length;
    firstRows = new int[count];
    int[] siteOfGroup = new int[count];
    boolean allDistinct = count == copies.groups().length;
    for (int site = 0; site < count; site++) {
      int group = tree.originalPosition(site);
      siteOfGroup[group] = site;
      firstRows[site] = allDistinct ? group : copies.firstRows()[group];
    }
    siteOfRow = allDistinct ? siteOfGroup : copies.groups();
    for (int row = 0; row < siteOfRow.length && !allDistinct; row++) {
      siteOfRow[row] = siteOfGroup[siteOfRow[row]];
    }
    weights = summed(Weights.ones(siteOfRow.length));
  }

  private Sites(Sites same, int[] siteOfRow, Weights weights) {
    this.tree = same.tree;
    this.siteOfRow = siteOfRow;
    this.firstRows = same.firstRows;
    this.weights = weights;
  }

  private Weights summed(Weights rowWeights) {
    if (rowWeights.areOnes() && count() == rowCount()) {
      return rowWeights;
    }
    double[] sums = new double[count()];
    for (int row = 0; row < siteOfRow.length; row++) {
      sums[siteOfRow[row]] += rowWeights.get(row);
    }
    return Weights.ofRounded(sums);
  }

  /** Returns these sites, each weighing what its rows do. */
  public Sites withRowWeights(Weights rowWeights) {
    return rowWeights.areOnes() ? this : withWeights(summed(rowWeights));
  }

  /** Returns about how many sites a ball of weight k holds, to size lists by. */
  int countWeighing(int k) {
    double[] sample = new double[SAMPLE_SIZE];
    Arrays.setAll(sample, i -> weights.get((int) ((long) i * count() / SAMPLE_SIZE)));
    return (int)
        Math.min(count(), Math.ceil(k / Sorting.select(sample, SAMPLE_SIZE, SAMPLE_SIZE / 4)));
  }

  /** Merges equal rows and indexes the rest. */
  public static Sites of(Space rows, Execution execution) {
    return of(rows, SearchMethod.AUTOMATIC, Optional.empty(), execution);
  }

  /** As {@link #of(Space, Execution)}, with the method and perhaps the kernels fixed. */
  public static Sites of(
      Space rows, SearchMethod method, Optional<Kernels> kernels, Execution execution) {
    Copies copies = Copies.find(rows, execution);
    Space distinct =
        copies.firstRows().length == rows.size() ? rows : rows.select(copies.firstRows());
    return new Sites(method.index(distinct, kernels, execution), copies);
  }

  /** Returns these sites with other weights, as for rows that were merged before. */
  public Sites withWeights(Weights siteWeights) {
    return new Sites(this, siteOfRow, siteWeights);
  }

  /** Returns the index, in which a site's number is its position. */
  public SearchTree tree() {
    return tree;
  }

  /** Returns the number of sites. */
  public int count() {
    return firstRows.length;
  }

  /** Returns the number of rows. */
  public int rowCount() {
    return siteOfRow.length;
  }

  /** Returns a row's site. */
  public int siteOf(int row) {
    return siteOfRow[row];
  }

  /** Returns a site's first row. */
  public int firstRow(int site) {
    return firstRows[site];
  }

  /** Returns each site's weight: the number of its rows, unless they have weights. */
  public Weights weights() {
    return weights;
  }

  /** Returns the distance between two sites. */
  public double distance(int a, int b) {
    return tree.space().distance(a, b);
  }

  /** Visits the sites within a distance of a row of this space or of one prepared by it. */
  public void forEachWithin(Space queries, int query, double distance, SiteVisitor visitor) {
    tree.probe(queries)
        .search(
            query,
            new SearchGoal() {
              @Override
              public double limit() {
                return distance;
              }

              @Override
              public void offer(int site, double found) {
                visitor.visit(site, found);
              }
            });
  }

  /** Receives sites that a search found. */
  @FunctionalInterface
  public interface SiteVisitor {
    /** Receives a site and its distance. */
    void visit(int site, double distance);
  }

  /** Returns these sites for a list of their rows that starts with each of them, in order. */
  public Sites repeated(int[] rows) {
    return new Sites(this, IntStream.of(rows).map(this::siteOf).toArray(), weights);
  }
}
