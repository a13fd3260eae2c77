package org.debacl.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.model.Model;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.plot.marks.Sketch;
import org.debacl.plot.paint.Fonts;
import org.debacl.plot.paint.Pen;
import org.jspecify.annotations.Nullable;

/** Arranges the titles, panels and legend of a figure. */
final class FigurePainter {
  /** One of the pictures that stand side by side. */
  interface Panel {
    String title();

    /** Says what was left out of the picture. */
    Optional<String> note();

    void paint(Pen pen, Rectangle2D bounds);
  }

  private final FigureOptions options;
  private final Font font;
  private final Colors colors;
  private final List<Panel> panels = new ArrayList<>();
  private final boolean hasKey;
  private final boolean hasBackground;

  FigurePainter(LevelSetTree tree, @Nullable Model model, FigureOptions options) {
    this.options = options;
    this.font = Fonts.find(options.fontFamily, options.fontSize);
    this.colors = new Colors(tree, model, options);
    boolean showsTree = options.panels != Panels.DATA;
    if (showsTree) {
      panels.add(new TreePanel(tree, colors, options));
    }
    DataPanel data = null;
    if (options.panels != Panels.TREE && model != null && Sketch.canDraw(model.data())) {
      data = new DataPanel(model, colors, options);
      panels.add(data);
    }
    if (panels.isEmpty()) {
      throw new InvalidSettingException(
          "There are no coordinates to draw. Draw the tree, or give a model of points or curves.");
    }
    boolean colorsRows = data != null && options.coloring != Coloring.DENSITY;
    hasKey = options.legend && (colorsRows || (showsTree && options.style != TreeStyle.PLAIN));
    hasBackground = data != null && colorsRows && data.hasBackground();
  }

  int width() {
    return options.width != null ? options.width : panels.size() == 1 ? 420 : 760;
  }

  void paint(Graphics2D target) {
    Graphics2D graphics = (Graphics2D) target.create();
    try {
      graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      graphics.setRenderingHint(
          RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
      graphics.setRenderingHint(
          RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
      paint(new Pen(graphics, font));
    } finally {
      graphics.dispose();
    }
  }

  private void paint(Pen pen) {
    double em = pen.em();
    double margin = 0.7 * em;
    double inner = width() - 2 * margin;
    pen.fill(new Rectangle2D.Double(0, 0, width(), options.height), Color.WHITE);
    double top = margin;
    if (!options.title.isEmpty()) {
      Pen heading = pen.resized(1.25).bold();
      heading.write(heading.fitted(options.title, inner), width() / 2.0, top + 0.8 * em, 0.5);
      top += 2 * em;
    }
    Legend legend = legend(pen.resized(0.92), inner);
    double bottom = options.height - margin - legend.height();
    legend.paint(width() / 2.0, bottom);
    double titleRoom = panels.stream().allMatch(panel -> panel.title().isEmpty()) ? 0 : 1.5 * em;
    double gap = 1.8 * em;
    double panelWidth = (inner + gap) / panels.size() - gap;
    double panelHeight = bottom - top - titleRoom;
    if (Math.min(panelWidth, panelHeight) < 9 * em) {
      throw new InvalidSettingException(
          "The figure is too small for its text. Give a larger size or a smaller font size.");
    }
    double left = margin;
    for (Panel panel : panels) {
      Pen heading = pen.bold();
      if (!panel.title().isEmpty()) {
        heading.write(
            heading.fitted(panel.title(), panelWidth), left + panelWidth / 2, top + 0.7 * em, 0.5);
      }
      panel.paint(pen, new Rectangle2D.Double(left, top + titleRoom, panelWidth, panelHeight));
      left += panelWidth + gap;
    }
  }

  private Legend legend(Pen pen, double width) {
    Legend legend = new Legend(pen, width);
    if (hasKey) {
      legend.addKey(colors, hasBackground);
    }
    panels.forEach(panel -> panel.note().ifPresent(legend::addNote));
    return legend;
  }
}
