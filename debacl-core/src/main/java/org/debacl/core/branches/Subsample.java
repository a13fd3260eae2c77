package org.debacl.core.branches;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import org.debacl.core.fit.FitInput;
import org.debacl.core.primitive.Bits;
import org.debacl.core.primitive.IntList;
import org.debacl.core.search.Sites;

/**
 * Some rows of the data, each with the part of its weight that was drawn.
 *
 * @param rows rising
 */
record Subsample(int[] rows, double[] weights) {
  /** The chance that a row is drawn. Larger subsamples repeat more of the chance branches. */
  static final double SHARE = 0.5;

  /** Of more copies than this, nearly the same share would be drawn every time. */
  private static final int MOST_COPIES_DRAWN_SINGLY = 10_000;

  /** Draws each copy of a row by a hash of its values, so that the order of rows has no say. */
  static Subsample draw(Dataset data, Sites sites, long seed) {
    IntList rows = new IntList();
    DoubleStream.Builder weights = DoubleStream.builder();
    long[] copiesSeen = new long[sites.count()];
    int[] fitted = FitInput.rowsThatCount(data);
    for (int i = 0; i < fitted.length; i++) {
      int row = fitted[i];
      int site = sites.siteOf(i);
      long key = Bits.mix(sites.tree().space().hash(site) + Bits.mix(seed));
      double weight = data.weight(row);
      double drawn = weight > MOST_COPIES_DRAWN_SINGLY ? Math.rint(SHARE * weight) : 0;
      for (int copy = 0; copy < weight && weight <= MOST_COPIES_DRAWN_SINGLY; copy++) {
        drawn +=
            Bits.fraction(Bits.mix(key + copiesSeen[site]++)) < SHARE
                ? Math.min(1, weight - copy)
                : 0;
      }
      if (drawn > 0) {
        rows.add(row);
        weights.add(drawn);
      }
    }
    return new Subsample(rows.toArray(), weights.build().toArray());
  }

  /** Returns these rows of the data. Of a matrix of distances they are also the columns. */
  Dataset of(Dataset data, boolean isMatrix) {
    Dataset selected = data.select(rows);
    if (isMatrix && data instanceof Points matrix) {
      double[] cells = new double[rows.length * rows.length];
      Arrays.setAll(cells, cell -> matrix.get(rows[cell / rows.length], rows[cell % rows.length]));
      selected = Points.wrap(cells, rows.length);
      for (String name : data.attributeNames()) {
        selected =
            selected.withAttribute(
                name, IntStream.of(rows).mapToDouble(row -> data.attribute(name, row)).toArray());
      }
    }
    return data.isWeighted() ? selected.withWeights(weights) : selected;
  }
}
