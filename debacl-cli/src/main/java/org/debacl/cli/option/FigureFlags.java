package org.debacl.cli.option;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.tree.Scale;
import org.debacl.plot.Coloring;
import org.debacl.plot.DataView;
import org.debacl.plot.Figure;
import org.debacl.plot.Palette;
import org.debacl.plot.Panels;
import org.debacl.plot.TreeStyle;
import picocli.CommandLine.Option;

/** The flags that style a figure. Each records a change, so the defaults stay the library's. */
public final class FigureFlags {
  private static final String NUMBER = "\\s*([-+]?\\d{1,9}(?:\\.\\d+)?)\\s*";

  private final List<UnaryOperator<Figure>> changes = new ArrayList<>();

  private boolean namesColumns;

  /** Returns whether the figure may show columns that were not fitted. */
  public boolean namesColumns() {
    return namesColumns;
  }

  public Figure applyTo(Figure figure) {
    Figure changed = figure.withAxisTitles(List.of(xLabel, yLabel, zLabel));
    for (UnaryOperator<Figure> change : changes) {
      changed = change.apply(changed);
    }
    return changed;
  }

  @Option(
      names = "--panels",
      paramLabel = "PANELS",
      description =
          "both (the default), tree, data, or profile: a heat map of what sets clusters apart.")
  void panels(Panels panels) {
    namesColumns |= panels == Panels.PROFILE;
    changes.add(figure -> figure.withPanels(panels));
  }

  @Option(
      names = "--scale",
      paramLabel = "SCALE",
      description = "The tree's scale: lambda (the default), alpha or kappa.")
  void scale(String name) {
    changes.add(figure -> figure.withScale(Scale.parse(name)));
  }

  @Option(
      names = "--style",
      paramLabel = "STYLE",
      description = "The tree's look: mass (the default), uniform or plain.")
  void style(TreeStyle style) {
    changes.add(figure -> figure.withStyle(style));
  }

  enum Axis {
    LINEAR,
    LOG
  }

  @Option(
      names = "--axis",
      paramLabel = "linear|log",
      description = "The lambda axis. Default: log where levels span many orders.")
  void axis(Axis axis) {
    changes.add(figure -> figure.withLogarithmic(axis == Axis.LOG));
  }

  @Option(names = "--ids", description = "Write the ids of nodes beside them.")
  void ids(boolean shown) {
    changes.add(figure -> figure.withNodeIds(shown));
  }

  @Option(
      names = "--max-branches",
      paramLabel = "N",
      description = "Fold the smallest branches beyond this many. Default: 300.")
  void maxBranches(int count) {
    changes.add(figure -> figure.withMaxBranches(count));
  }

  @Option(
      names = "--view",
      paramLabel = "VIEW",
      description = "How rows are drawn: auto (the default), space, pca or curves.")
  void view(DataView view) {
    changes.add(figure -> figure.withView(view));
  }

  @Option(
      names = "--show",
      paramLabel = "A,B",
      description = "Draw only these columns, fitted or not.")
  void show(String columns) {
    namesColumns = true;
    changes.add(figure -> figure.withColumns(List.of(columns.split(",", -1))));
  }

  @Option(
      names = "--color",
      paramLabel = "BY",
      description = "The color of rows: foreground (the default), cluster or density.")
  void color(Coloring coloring) {
    changes.add(figure -> figure.withColoring(coloring));
  }

  @Option(
      names = "--camera",
      paramLabel = "AZ,EL",
      description = "Azimuth and elevation for three columns, in degrees. Default: -60,25.")
  void camera(String angles) {
    changes.add(
        figure -> {
          double[] pair = pair("--camera", angles, ",", "-60,25");
          return figure.withCamera(pair[0], pair[1]);
        });
  }

  @Option(
      names = "--palette",
      paramLabel = "COLORS",
      description = "okabe-ito (the default), tol-muted, tol-bright, or #rrggbb,#rrggbb,...")
  void palette(String colors) {
    changes.add(figure -> figure.withPalette(Palette.parse(colors)));
  }

  @Option(names = "--no-legend", description = "Leave out the key to the colors.")
  void noLegend(boolean hidden) {
    changes.add(figure -> figure.withLegend(!hidden));
  }

  @Option(names = "--title", paramLabel = "TEXT", description = "A title for the figure.")
  void title(String title) {
    changes.add(figure -> figure.withTitle(title));
  }

  @Option(names = "--tree-title", paramLabel = "TEXT", description = "A title for the tree.")
  void treeTitle(String title) {
    changes.add(figure -> figure.withTreeTitle(title));
  }

  @Option(names = "--data-title", paramLabel = "TEXT", description = "A title for the data.")
  void dataTitle(String title) {
    changes.add(figure -> figure.withDataTitle(title));
  }

  @Option(names = "--x-label", paramLabel = "TEXT", description = "Renames the data's first axis.")
  private String xLabel = "";

  @Option(names = "--y-label", paramLabel = "TEXT", description = "Renames its second axis.")
  private String yLabel = "";

  @Option(names = "--z-label", paramLabel = "TEXT", description = "Renames its third axis.")
  private String zLabel = "";

  @Option(names = "--tree-label", paramLabel = "TEXT", description = "Renames the tree's axis.")
  void treeLabel(String title) {
    changes.add(figure -> figure.withTreeAxisTitle(title));
  }

  @Option(names = "--font", paramLabel = "FAMILY", description = "An installed font, or Serif.")
  void font(String family) {
    changes.add(figure -> figure.withFontFamily(family));
  }

  @Option(names = "--font-size", paramLabel = "N", description = "In points. Default: 11.")
  void fontSize(double points) {
    changes.add(figure -> figure.withFontSize(points));
  }

  @Option(
      names = "--size",
      paramLabel = "WxH",
      description = "In points, 72 to the inch. Default: 760x340, or 420x340 for one panel.")
  void size(String size) {
    changes.add(
        figure -> {
          double[] pair = pair("--size", size, "[xX,]", "760x340");
          return figure.withSize((int) Math.round(pair[0]), (int) Math.round(pair[1]));
        });
  }

  @Option(names = "--dpi", paramLabel = "N", description = "Pixels per inch of PNG. Default: 192.")
  void dpi(int dpi) {
    changes.add(figure -> figure.withDpi(dpi));
  }

  private static double[] pair(String flag, String text, String separator, String example) {
    Matcher matcher = Pattern.compile(NUMBER + separator + NUMBER).matcher(text);
    if (!matcher.matches()) {
      throw new InvalidSettingException(
          flag + " is '" + text + "'. Give two numbers, such as " + example + ".");
    }
    return new double[] {
      Double.parseDouble(matcher.group(1)), Double.parseDouble(matcher.group(2))
    };
  }
}
