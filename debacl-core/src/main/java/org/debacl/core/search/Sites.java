package org.debacl.core.search;

import java.util.Arrays;
import java.util.Optional;
import org.debacl.api.Execution;
import org.debacl.core.index.SearchGoal;
import org.debacl.core.index.SearchTree;
import org.debacl.core.index.Space;
import org.debacl.core.kernel.Kernels;

/** The distinct rows, indexed, with the number of rows at each. Immutable. */
public final class Sites {
  private final SearchTree tree;
  private final int[] siteOfRow;
  private final int[] firstRows;
  private final int[] weights;

  private Sites(SearchTree tree, Copies copies) {
    this.tree = tree;
    int count = copies.firstRows().length;
    firstRows = new int[count];
    weights = new int[count];
    int[] siteOfGroup = new int[count];
    boolean allDistinct = count == copies.groups().length;
    for (int site = 0; site < count; site++) {
      int group = tree.originalPosition(site);
      siteOfGroup[group] = site;
      firstRows[site] = allDistinct ? group : copies.firstRows()[group];
    }
    if (allDistinct) {
      siteOfRow = siteOfGroup;
      Arrays.fill(weights, 1);
    } else {
      siteOfRow = copies.groups();
      for (int row = 0; row < siteOfRow.length; row++) {
        siteOfRow[row] = siteOfGroup[siteOfRow[row]];
        weights[siteOfRow[row]]++;
      }
    }
  }

  private Sites(Sites same, int[] weights) {
    this.tree = same.tree;
    this.siteOfRow = same.siteOfRow;
    this.firstRows = same.firstRows;
    this.weights = weights;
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

  /** Returns these sites with other weights, which it adopts, for rows that were merged before. */
  public Sites withWeights(int[] siteWeights) {
    return new Sites(this, siteWeights);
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

  /** Returns the number of rows at each site, which must not be changed. */
  public int[] weights() {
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
}
