package org.debacl.plot;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.debacl.api.model.Model;
import org.debacl.plot.marks.Marks;
import org.debacl.plot.paint.Canvas;

/** Draws over the rows: each cluster's central curve, and its number. */
record Overlay(Marks marks, RowStyles styles, Model model, GroupColors groups) {
  private static final double BOLD_WIDTH = 0.16;

  /** Takes the place on the canvas of each vertex. */
  void paint(Canvas canvas, IntFunction<Point2D> places) {
    styles
        .centralLines()
        .forEach(
            i -> {
              Path2D line = new Path2D.Float();
              line.moveTo(
                  places.apply(marks.starts()[i]).getX(), places.apply(marks.starts()[i]).getY());
              IntStream.range(marks.starts()[i], marks.starts()[i + 1])
                  .mapToObj(places)
                  .forEach(place -> line.lineTo(place.getX(), place.getY()));
              canvas.stroke(line, 2 * BOLD_WIDTH * canvas.em(), Color.WHITE);
              canvas.stroke(
                  line, BOLD_WIDTH * canvas.em(), styles.color(styles.seriesOf(i)).darker());
            });
    if (groups.hasNumbers()) {
      Canvas small = canvas.resized(0.8).bold();
      Map<Integer, List<Point2D>> clusters = new TreeMap<>();
      for (int i = 0; i < marks.rows().length; i++) {
        if (model.clustering().isForeground(marks.rows()[i])) {
          clusters
              .computeIfAbsent(
                  model.clustering().cluster(marks.rows()[i]), unused -> new ArrayList<>())
              .add(places.apply((marks.starts()[i] + marks.starts()[i + 1]) / 2));
        }
      }
      clusters.forEach(
          (cluster, members) -> {
            Point2D middle = middle(members);
            small.writeOnWhite(Integer.toString(cluster), middle.getX(), middle.getY());
          });
    }
  }

  /** Returns the member nearest to the median, which a ring or an arc does not hold itself. */
  private static Point2D middle(List<Point2D> members) {
    double x = members.stream().mapToDouble(Point2D::getX).sorted().toArray()[members.size() / 2];
    double y = members.stream().mapToDouble(Point2D::getY).sorted().toArray()[members.size() / 2];
    return Collections.min(members, Comparator.comparingDouble(member -> member.distanceSq(x, y)));
  }
}
