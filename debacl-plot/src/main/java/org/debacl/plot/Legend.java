package org.debacl.plot;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.util.ArrayList;
import java.util.List;
import org.debacl.plot.axis.RoundNumbers;
import org.debacl.plot.paint.Pen;
import org.jspecify.annotations.Nullable;

/** The key to the colors and the notes under a figure, wrapped into centered lines. */
final class Legend {
  private static final double SWATCH = 1.1;
  private static final double GAP = 1.3;
  private static final double LINE_HEIGHT = 1.5;

  private final Pen pen;
  private final double width;
  private final List<List<Entry>> lines = new ArrayList<>();

  private record Entry(Pen.Label label, @Nullable Color color) {}

  Legend(Pen pen, double width) {
    this.pen = pen;
    this.width = width;
  }

  void addKey(Colors colors, boolean hasBackground) {
    if (colors.groupCount() > colors.paletteSize()) {
      addNote(RoundNumbers.count(colors.groupCount()) + " clusters; colors repeat.");
    } else {
      List<String> names = colors.names();
      for (int group = 0; group < names.size(); group++) {
        add(names.get(group), colors.color(group));
      }
    }
    if (hasBackground) {
      add("Background", Colors.BACKGROUND);
    }
  }

  void addNote(String note) {
    add(note, null);
  }

  private void add(String text, @Nullable Color color) {
    Entry entry = new Entry(pen.fitted(text, width), color);
    if (lines.isEmpty()
        || length(lines.get(lines.size() - 1)) + GAP * pen.em() + length(List.of(entry)) > width) {
      lines.add(new ArrayList<>());
    }
    lines.get(lines.size() - 1).add(entry);
  }

  private double length(List<Entry> line) {
    double length = GAP * pen.em() * (line.size() - 1);
    for (Entry entry : line) {
      length += pen.width(entry.label()) + (entry.color() == null ? 0 : SWATCH * pen.em());
    }
    return length;
  }

  double height() {
    return lines.isEmpty() ? 0 : (LINE_HEIGHT * lines.size() + 0.3) * pen.em();
  }

  void paint(double centerX, double top) {
    double em = pen.em();
    double y = top + (0.3 + LINE_HEIGHT / 2) * em;
    for (List<Entry> line : lines) {
      double x = centerX - length(line) / 2;
      for (Entry entry : line) {
        if (entry.color() != null) {
          pen.fill(new Ellipse2D.Double(x, y - 0.375 * em, 0.75 * em, 0.75 * em), entry.color());
          x += SWATCH * em;
        }
        pen.write(entry.label(), x, y, 0);
        x += pen.width(entry.label()) + GAP * em;
      }
      y += LINE_HEIGHT * em;
    }
  }
}
