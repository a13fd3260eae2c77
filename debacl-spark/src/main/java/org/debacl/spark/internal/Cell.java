package org.debacl.spark.internal;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.debacl.core.index.EuclideanSpace;
import org.debacl.core.search.Sites;
import org.jspecify.annotations.Nullable;

/** The distinct rows of one region. The index is not serialized, and is built again the same. */
final class Cell implements Serializable {
  private static final long serialVersionUID = 1L;

  final int id;
  final Ruler ruler;
  final int k;
  // By stored position; sites.firstRow converts a site to that.
  final double[] coordinates;
  final long[] weights;
  final long[] firstRows;
  private transient volatile @Nullable Sites sites;

  Cell(int id, Ruler ruler, int k, double[] coordinates, long[] weights, long[] firstRows) {
    this.id = id;
    this.ruler = ruler;
    this.k = k;
    this.coordinates = coordinates;
    this.weights = weights;
    this.firstRows = firstRows;
  }

  /** Builds the index now, so that Spark counts it when it sizes the cell for its cache. */
  Cell indexed() {
    sites = index();
    return this;
  }

  /** Sends every row to its cell. Equal rows of a batch travel as one. */
  static JavaRDD<Cell> gather(
      JavaRDD<Batch> batches, Survey survey, Broadcast<Layout> layout, int k) {
    Ruler ruler = survey.ruler();
    JavaRDD<Outbox> sent = batches.map(batch -> send(batch, survey, layout.value()));
    return Parts.mapNumbered(
        Inbox.deliver(sent, layout.value().cellCount()),
        (id, inbox) -> receive(id, inbox, ruler, k));
  }

  private static Outbox send(Batch batch, Survey survey, Layout layout) {
    PointSet points = new PointSet(batch.scaledBy(survey.ruler()));
    Tally copies = new Tally(points.size());
    for (int row = 0; row < batch.offsets.length; row++) {
      copies.add(points.numberOf(row), 1, survey.rowNumber(batch, row));
    }
    Outbox outbox = new Outbox();
    for (int point = 0; point < points.size(); point++) {
      outbox
          .to(layout.cellOf(points.distinct(), point))
          .putPoint(points.distinct(), point)
          .putLong(copies.sizes[point])
          .putLong(copies.firstRows[point]);
    }
    return outbox;
  }

  private static Cell receive(int id, Inbox inbox, Ruler ruler, int k) {
    PointSet points = new PointSet(inbox.points(ruler));
    if (points.size() == 0) {
      throw Atlas.inputChanged();
    }
    Tally copies = new Tally(points.size());
    inbox.forEach((record, in) -> copies.add(points.numberOf(record), in.getLong(), in.getLong()));
    return new Cell(id, ruler, k, points.distinct().coordinates(), copies.sizes, copies.firstRows)
        .indexed();
  }

  /** No search wants more than k rows, so capping its weights there keeps them within an int. */
  private Sites index() {
    Sites plain = Sites.of(ruler.space(coordinates), Ruler.IN_TASK);
    int[] capped = new int[plain.count()];
    Arrays.setAll(capped, site -> (int) Math.min(k, weights[plain.firstRow(site)]));
    return plain.withWeights(capped);
  }

  Sites sites() {
    Sites known = sites;
    if (known == null) {
      known = index();
      sites = known;
    }
    return known;
  }

  /** Returns the points by site. */
  EuclideanSpace space() {
    return (EuclideanSpace) sites().tree().space();
  }

  int siteCount() {
    return weights.length;
  }

  long rowCount() {
    return LongStream.of(weights).sum();
  }

  long weight(int site) {
    return weights[sites().firstRow(site)];
  }

  long firstRow(int site) {
    return firstRows[sites().firstRow(site)];
  }

  /** Returns the site that equals a point, or -1. */
  int siteEqualTo(EuclideanSpace points, int position) {
    int[] equal = {-1};
    sites()
        .forEachWithin(
            points,
            position,
            0,
            (site, distance) -> {
              if (PointSet.compare(space(), site, points, position) == 0) {
                equal[0] = site;
              }
            });
    return equal[0];
  }
}
