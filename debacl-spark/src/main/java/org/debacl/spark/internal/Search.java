package org.debacl.spark.internal;

import java.io.Serializable;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.debacl.core.index.EuclideanSpace;
import org.jspecify.annotations.Nullable;

/**
 * An exact search across cells. A query is answered at home first. It then goes to the cells that
 * this ball reaches, and each returns what it has inside the ball.
 *
 * @param count how many rows a query wants
 * @param climbs whether a query is a background site that wants only foreground or higher sites
 */
record Search(Broadcast<Boxes> boxes, int count, boolean climbs) implements Serializable {
  /** A cell to search in, with its marks if the hits should carry them. */
  record Target(Cell cell, @Nullable Marks marks) {}

  static Search forNeighbors(Atlas atlas) {
    return new Search(atlas.boxes(), atlas.k(), false);
  }

  static Search forHigherSite(Atlas atlas) {
    return new Search(atlas.boxes(), 1, true);
  }

  Searcher in(Target target, EuclideanSpace queries) {
    return new Searcher(this, target, queries);
  }

  /** Searches from the cell's own sites. */
  Searcher in(Target target) {
    return in(target, target.cell().space());
  }

  /** Takes the questions of {@link Searcher#ask}, and returns the answers to their askers. */
  JavaRDD<Inbox> answer(JavaRDD<Target> targets, JavaRDD<Outbox> questions) {
    return Inbox.deliver(
        Parts.zip(
            targets,
            Inbox.deliver(questions),
            (target, asked) -> in(target, asked.points(target.cell().ruler)).answer(asked)));
  }
}
