package org.debacl.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.model.Model;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.plot.axis.RoundNumbers;
import org.debacl.plot.chart.Charts;
import org.debacl.plot.chart.Legend;
import org.debacl.plot.marks.Sketch;
import org.debacl.plot.paint.Canvas;
import org.debacl.plot.paint.Fonts;
import org.jspecify.annotations.Nullable;

/** Arranges the titles, panels, legend and notes of a figure. */
final class FigurePainter {
  /** One of the pictures that stand side by side. */
  interface Panel {
    String title();

    /** Says what was left out of the picture. */
    Optional<String> note();

    /** Returns its width in proportion to the others. */
    double weight();

    void paint(Canvas canvas, Rectangle2D bounds);
  }

  /** The default width of a figure of one panel, in points. */
  static final int ONE_PANEL_WIDTH = 420;

  static final int TWO_PANEL_WIDTH = 760;

  // These are in ems.
  private static final double MARGIN = 0.7;
  private static final double PANEL_GAP = 1.2;
  private static final double LEAST_PANEL_SIDE = 9;
  private static final double NOTE_HEIGHT = 1.4;

  private final FigureOptions options;
  private final Font font;
  private final List<Panel> panels = new ArrayList<>();
  private final Map<String, Color> legend = new LinkedHashMap<>();
  private final List<String> notes = new ArrayList<>();

  FigurePainter(LevelSetTree tree, @Nullable Model model, FigureOptions options) {
    this.options = options;
    this.font = Fonts.find(options.fontFamily, options.fontSize);
    GroupColors colors = new GroupColors(tree, model, options);
    if (options.panels == Panels.PROFILE) {
      panels.add(new ProfilePanel(model, options));
    } else {
      addPanels(tree, model, colors);
    }
    panels.forEach(panel -> panel.note().ifPresent(notes::add));
  }

  private void addPanels(LevelSetTree tree, @Nullable Model model, GroupColors colors) {
    boolean showsTree = options.panels != Panels.DATA;
    if (showsTree) {
      panels.add(new TreePanel(tree, model, colors, options));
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
    if (options.legend && data != null && data.colors().bar().isEmpty()) {
      fillLegend(data.colors(), data.hasBackground());
    } else if (options.legend
        && showsTree
        && options.style != TreeStyle.PLAIN
        && options.colorVariable == null) {
      fillLegend(RowColors.ofGroups(colors), false);
    }
  }

  private void fillLegend(RowColors colors, boolean hasBackground) {
    if (!colors.seriesAreGroups()
        || colors.groupCount()
            > (options.colorVariable == null ? Legend.MOST_ENTRIES : Legend.MOST_LABELS)) {
      String groups =
          options.colorVariable == null
              ? " clusters"
              : " values of " + options.colorVariable.name();
      notes.add(
          RoundNumbers.count(colors.groupCount())
              + groups
              + (colors.seriesAreGroups() ? "." : "; colors repeat."));
      return;
    }
    IntStream.concat(
            IntStream.range(0, colors.groupCount()),
            hasBackground ? IntStream.of(GroupColors.NONE) : IntStream.empty())
        .forEach(
            series -> {
              String name =
                  Fonts.shortened(
                      font, colors.names().apply(series), Legend.WIDTH * options.fontSize);
              // Labels may be alike once they are shortened, and a chart's series may not.
              while (legend.putIfAbsent(Charts.literal(name), colors.colors().apply(series))
                  != null) {
                name += " ";
              }
            });
    double leastWidth = Legend.WIDTH + panels.size() * (LEAST_PANEL_SIDE + PANEL_GAP);
    double leastHeight = legend.size() * Legend.ENTRY_HEIGHT + 5 * NOTE_HEIGHT;
    if (!legend.isEmpty()
        && Math.min(width() / leastWidth, options.height / leastHeight) < options.fontSize) {
      legend.clear();
      notes.add("No room for the legend.");
    }
  }

  int width() {
    return options.width != null
        ? options.width
        : panels.size() == 1 && options.panels != Panels.PROFILE
            ? ONE_PANEL_WIDTH
            : TWO_PANEL_WIDTH;
  }

  void paint(Graphics2D target) {
    Graphics2D graphics = (Graphics2D) target.create();
    try {
      graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      graphics.setRenderingHint(
          RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
      graphics.setRenderingHint(
          RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
      paint(new Canvas(graphics, font));
    } finally {
      graphics.dispose();
    }
  }

  private void paint(Canvas canvas) {
    double em = canvas.em();
    double margin = MARGIN * em;
    double inner = width() - 2 * margin;
    canvas.fill(new Rectangle2D.Double(0, 0, width(), options.height), Color.WHITE);
    double top = margin;
    if (!options.title.isEmpty()) {
      Canvas heading = canvas.resized(1.25).bold();
      heading.write(heading.fitted(options.title, inner), width() / 2.0, top + 0.8 * em, 0.5);
      top += 2 * em;
    }
    Canvas small = canvas.resized(0.92);
    double bottom = options.height - margin - notes.size() * NOTE_HEIGHT * em;
    for (int line = 0; line < notes.size(); line++) {
      small.write(
          small.fitted(notes.get(line), inner),
          width() / 2.0,
          bottom + (line + 0.6) * NOTE_HEIGHT * em,
          0.5);
    }
    double panelsWidth =
        legend.isEmpty()
            ? inner
            : Legend.paint(legend, small, new Rectangle2D.Double(margin, top, inner, bottom - top));
    double titleRoom = panels.stream().allMatch(panel -> panel.title().isEmpty()) ? 0 : 1.5 * em;
    double gap = PANEL_GAP * em;
    double shared = panelsWidth - gap * (panels.size() - 1);
    double totalWeight = panels.stream().mapToDouble(Panel::weight).sum();
    double panelHeight = bottom - top - titleRoom;
    if (Math.min(shared / panels.size(), panelHeight) < LEAST_PANEL_SIDE * em) {
      throw new InvalidSettingException(
          "The figure is too small for its text. Give a larger size or a smaller font size.");
    }
    double left = margin;
    for (Panel panel : panels) {
      double panelWidth = shared * panel.weight() / totalWeight;
      Canvas heading = canvas.bold();
      if (!panel.title().isEmpty()) {
        heading.write(
            heading.fitted(panel.title(), panelWidth), left + panelWidth / 2, top + 0.7 * em, 0.5);
      }
      panel.paint(canvas, new Rectangle2D.Double(left, top + titleRoom, panelWidth, panelHeight));
      left += panelWidth + gap;
    }
  }
}
