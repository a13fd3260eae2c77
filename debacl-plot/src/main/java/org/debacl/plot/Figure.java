package org.debacl.plot;

import java.awt.Graphics2D;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.debacl.api.InvalidDataException;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.OutputFile;
import org.debacl.api.data.Dataset;
import org.debacl.api.lookup.Variables;
import org.debacl.api.model.BranchSupport;
import org.debacl.api.model.Model;
import org.debacl.api.model.Variable;
import org.debacl.api.tree.Level;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Scale;
import org.debacl.plot.marks.Sketch;
import org.debacl.plot.paint.Fonts;
import org.debacl.plot.paint.ImageEncoder;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.XYChart;

/**
 * A static picture of a tree, its data, or both in the same colors. It needs no display. Sizes are
 * in points, 72 to the inch. Immutable: each {@code with} method returns a changed copy, and throws
 * {@link InvalidSettingException} for a value out of range.
 *
 * <pre>{@code
 * Figure.of(model).withScale(Scale.KAPPA).write(Path.of("tree.pdf"));
 * }</pre>
 */
public final class Figure {
  private static final double MAX_PIXELS = 1e8;

  private final LevelSetTree tree;
  private final @Nullable Model model;
  private final FigureOptions options;

  private Figure(LevelSetTree tree, @Nullable Model model, FigureOptions options) {
    this.tree = tree;
    this.model = model;
    this.options = options;
  }

  /** Returns a figure of a model's tree and data, colored by its clustering. */
  public static Figure of(Model model) {
    return new Figure(model.tree(), model, new FigureOptions());
  }

  /** Returns a figure of a tree alone, which need not have rows. */
  public static Figure of(LevelSetTree tree) {
    return new Figure(tree, null, new FigureOptions());
  }

  private Figure with(Consumer<FigureOptions> change) {
    FigureOptions changed = options.copy();
    change.accept(changed);
    return new Figure(tree, model, changed);
  }

  /** Shows the tree, the data or, by default, both. */
  public Figure withPanels(Panels panels) {
    return with(changed -> changed.panels = panels);
  }

  /** Sets the tree's vertical scale, λ by default. */
  public Figure withScale(Scale scale) {
    return with(changed -> changed.scale = scale);
  }

  /** Sets the look of the tree, {@link TreeStyle#MASS} by default. */
  public Figure withStyle(TreeStyle style) {
    return with(changed -> changed.style = style);
  }

  /** Overrides the choice between a logarithmic and a linear λ axis, where both are possible. */
  public Figure withLogarithmic(boolean logarithmic) {
    return with(changed -> changed.logarithmic = logarithmic);
  }

  /**
   * Colors these nodes and their members, in the palette's order, instead of the model's clusters.
   * A node that lies within another shows on top of it.
   */
  public Figure withColoredNodes(Collection<Integer> ids) {
    List<Integer> checked = ids.stream().distinct().map(id -> tree.node(id).id()).toList();
    return with(changed -> changed.coloredNodes = checked);
  }

  /**
   * Writes the ids of branches, as #14, beside them where there is room, colored branches first.
   */
  public Figure withNodeIds(boolean shown) {
    return with(changed -> changed.nodeIds = shown);
  }

  /**
   * Writes at each split the {@linkplain Model#significance significance} of its weaker side.
   *
   * @throws InvalidSettingException if this is the figure of a bare tree
   */
  public Figure withSignificance(boolean shown) {
    requireModel("Significance");
    return with(changed -> changed.significance = shown);
  }

  /**
   * Writes each branch's support beside it where there is room, and fades those with less than
   * half.
   */
  public Figure withSupport(BranchSupport support) {
    tree.roots().forEach(support::of); // which refuses the support of another tree
    return with(changed -> changed.support = support);
  }

  /**
   * Adds variables that were not fitted, which {@link #withColumns} can then name for points, and
   * which the profile includes.
   *
   * @throws InvalidDataException if one has another number of rows than the data
   */
  public Figure withVariables(List<Variable> others) {
    Dataset data = requireModel("A variable").data();
    List<Variable> checked = others.stream().map(other -> Variables.checked(other, data)).toList();
    return with(changed -> changed.variables = checked);
  }

  private Model requireModel(String what) {
    if (model == null) {
      throw new InvalidSettingException(
          what + " needs a model, and this figure has only a tree. Give Figure.of the model.");
    }
    return model;
  }

  /** Renames the data's axes: x, y and z. An empty title leaves its axis as it is. */
  public Figure withAxisTitles(List<String> titles) {
    List<String> copy = List.copyOf(titles);
    return with(changed -> changed.axisTitles = copy);
  }

  /** Renames the tree's left axis. */
  public Figure withTreeAxisTitle(String title) {
    return with(changed -> changed.treeAxisTitle = title);
  }

  /** Sets how many branches are drawn, 300 by default. Smaller ones are folded, with a note. */
  public Figure withMaxBranches(int count) {
    check("The most branches to draw", count, 1, Integer.MAX_VALUE);
    return with(changed -> changed.maxBranches = count);
  }

  /** Sets how rows are drawn. */
  public Figure withView(DataView view) {
    return with(changed -> changed.view = view);
  }

  /** Draws only these columns of the data, in this order. Unnamed columns are x1, x2 and so on. */
  public Figure withColumns(List<String> names) {
    List<String> copy = List.copyOf(names);
    return with(changed -> changed.columns = copy);
  }

  /** Sets what the color of a row shows, {@link Coloring#FOREGROUND} by default. */
  public Figure withColoring(Coloring coloring) {
    return with(
        changed -> {
          changed.coloring = coloring;
          changed.colorVariable = null;
        });
  }

  /**
   * Colors the rows by a variable: numbers in shades, and other values each in a color. The
   * clusters are then numbered, and the tree is gray.
   *
   * @throws InvalidDataException if it has another number of rows than the data
   */
  public Figure withColoring(Variable variable) {
    Variables.checked(variable, requireModel("A variable").data());
    return with(changed -> changed.colorVariable = variable);
  }

  /**
   * Places the camera for three columns, in degrees.
   *
   * @param azimuth the angle around the third axis, from the first; -60 by default
   * @param elevation the angle above the plane of the first two axes; 25 by default
   */
  public Figure withCamera(double azimuth, double elevation) {
    check("The azimuth", azimuth, -360, 360);
    check("The elevation", elevation, -90, 90);
    return with(
        changed -> {
          changed.azimuth = azimuth;
          changed.elevation = elevation;
        });
  }

  /** Sets the colors of clusters. */
  public Figure withPalette(Palette palette) {
    return with(changed -> changed.palette = palette);
  }

  /** Shows, as by default, or hides the key to the clusters' colors. */
  public Figure withLegend(boolean shown) {
    return with(changed -> changed.legend = shown);
  }

  /** Sets a title for the whole figure. */
  public Figure withTitle(String title) {
    return with(changed -> changed.title = title);
  }

  /** Sets a title for the tree's panel. */
  public Figure withTreeTitle(String title) {
    return with(changed -> changed.treeTitle = title);
  }

  /** Sets a title for the data's panel. */
  public Figure withDataTitle(String title) {
    return with(changed -> changed.dataTitle = title);
  }

  /** Sets the font: an installed family, {@code Serif}, {@code SansSerif} or {@code Monospaced}. */
  public Figure withFontFamily(String family) {
    String installed = Fonts.find(family, options.fontSize).getName();
    return with(changed -> changed.fontFamily = installed);
  }

  /** Sets the size of labels, 11 by default. Margins and line widths follow it. */
  public Figure withFontSize(double points) {
    check("The font size", points, 2, 200);
    return with(changed -> changed.fontSize = points);
  }

  /** Sets the size; by default 760 by 340 for two panels, and 420 by 340 for one. */
  public Figure withSize(int width, int height) {
    check("The width", width, 72, 14_400);
    check("The height", height, 72, 14_400);
    return with(
        changed -> {
          changed.width = width;
          changed.height = height;
        });
  }

  /** Sets the pixels per inch of a PNG file, 192 by default. */
  public Figure withDpi(int dpi) {
    check("The resolution", dpi, 18, 2400);
    return with(changed -> changed.dpi = dpi);
  }

  private static void check(String what, double value, int min, int max) {
    if (!(value >= min && value <= max)) {
      String given = Double.isNaN(value) ? "NaN" : Level.of(value).toString();
      throw new InvalidSettingException(
          what + " is " + given + ". Give a number from " + min + " to " + max + ".");
    }
  }

  /** Paints the figure at the origin of the caller's graphics, one unit to the point. */
  public void paint(Graphics2D graphics) {
    new FigurePainter(tree, model, options).paint(graphics);
  }

  /**
   * Returns the data's panel as a new XChart chart, to restyle or to show in Swing: a histogram, a
   * scatter plot or curves. It has this figure's size in pixels, and a series for each color, named
   * as in the legend, in which NaN separates one curve or bar from the next. An axis of very large,
   * small or close numbers is shifted and scaled as its title says. The axes are not held to one
   * scale.
   *
   * @throws InvalidSettingException if the rows have no coordinates, or three are shown
   */
  public XYChart dataChart() {
    if (model == null || !Sketch.canDraw(model.data())) {
      throw new InvalidSettingException(
          "There are no coordinates to chart. Give Figure.of a model of points or curves.");
    }
    return new DataPanel(model, new GroupColors(tree, model, options), options)
        .chart(
            Fonts.find(options.fontFamily, options.fontSize),
            options.width == null ? FigurePainter.ONE_PANEL_WIDTH : options.width);
  }

  /**
   * Writes the figure to a stream, which is left open.
   *
   * @throws InvalidSettingException if a choice does not suit the data or this machine
   */
  public void write(OutputStream out, ImageFormat format) throws IOException {
    FigurePainter painter = new FigurePainter(tree, model, options);
    ImageEncoder encoder = new ImageEncoder(painter.width(), options.height, painter::paint);
    switch (format) {
      case PNG -> {
        checkPixels(painter.width());
        encoder.png(out, options.dpi);
      }
      case SVG -> encoder.svg(out);
      case PDF -> encoder.pdf(out);
    }
  }

  private void checkPixels(int width) {
    double pixels =
        Math.pow(options.dpi / ImageEncoder.POINTS_PER_INCH, 2) * width * options.height;
    if (pixels > MAX_PIXELS) {
      throw new InvalidSettingException(
          "The image would have "
              + Math.round(pixels / 1e6)
              + " million pixels, and the limit is 100 million. Lower the size or the resolution,"
              + " or write SVG or PDF.");
    }
  }

  /**
   * Writes the figure in the format that the file's extension names, replacing any earlier file
   * whole or not at all.
   *
   * @see OutputFile
   */
  public void write(Path file) {
    ImageFormat format = ImageFormat.of(file);
    OutputFile.of(file).write(out -> write(out, format));
  }
}
