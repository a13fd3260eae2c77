package org.debacl.plot;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.debacl.api.model.Model;
import org.debacl.api.model.Variable;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Scale;
import org.debacl.plot.axis.Range;
import org.debacl.plot.layout.TreeLayout;
import org.debacl.plot.paint.Axis;
import org.debacl.plot.paint.ColorBar;

/**
 * What the colors of rows show. Rows of one color form a series, and higher series lie on top.
 *
 * @param seriesOfRow gives {@link GroupColors#NONE} for a gray row
 * @param names gives each series a name of its own
 * @param groupCount the number of clusters, nodes or labels; 0 for shades
 * @param colorCount the number of colors that they share
 * @param bar the scale of the shades, if there are shades
 */
record RowColors(
    IntUnaryOperator seriesOfRow,
    IntFunction<Color> colors,
    IntFunction<String> names,
    int groupCount,
    int colorCount,
    Optional<Axis> bar) {

  static RowColors of(Model model, GroupColors groups, FigureOptions options) {
    Variable variable = options.colorVariable;
    if (variable != null) {
      return variable.type() == Variable.Type.NUMBERS
          ? ofNumbers(variable)
          : ofLabels(variable.asLabels(), options.palette);
    }
    return options.coloring == Coloring.DENSITY ? ofDensity(model.tree()) : ofGroups(groups);
  }

  static RowColors ofGroups(GroupColors groups) {
    return new RowColors(
        row -> groups.paletteIndex(groups.groupOfRow(row)),
        groups::color,
        series ->
            series == GroupColors.NONE || groups.groupCount() <= groups.paletteSize()
                ? groups.name(series)
                : "Color " + series,
        groups.groupCount(),
        groups.paletteSize(),
        Optional.empty());
  }

  /** Shades follow mass, so that a few extreme levels cannot take up the whole color scale. */
  private static RowColors ofDensity(LevelSetTree tree) {
    TreeLayout layout = TreeLayout.builder(tree).maxBranches(1).build();
    return ofShades(
        row -> tree.massAt(tree.height(row)),
        new Axis(
            layout.title(Scale.LAMBDA),
            count -> layout.secondTicks(Scale.ALPHA, count),
            List.of()));
  }

  private static RowColors ofNumbers(Variable variable) {
    Range range =
        Range.inner(
            IntStream.range(0, variable.rowCount()).mapToDouble(variable::number).toArray());
    return ofShades(
        row -> range.position(variable.number(row)), Axis.linear(variable.name(), range));
  }

  private static RowColors ofShades(IntToDoubleFunction positions, Axis bar) {
    return new RowColors(
        row ->
            Double.isNaN(positions.applyAsDouble(row))
                ? GroupColors.NONE
                : ColorBar.shade(Math.max(0, positions.applyAsDouble(row))),
        series -> series == GroupColors.NONE ? GroupColors.BACKGROUND : ColorBar.color(series),
        series -> "Shade " + series,
        0,
        ColorBar.SHADES,
        Optional.of(bar));
  }

  private static RowColors ofLabels(Variable variable, Palette palette) {
    List<String> labels = variable.labels();
    List<String> colors = palette.colorsFor(labels.size());
    return new RowColors(
        row ->
            Double.isNaN(variable.number(row))
                ? GroupColors.NONE
                : (int) variable.number(row) % colors.size(),
        series ->
            series == GroupColors.NONE ? GroupColors.BACKGROUND : Color.decode(colors.get(series)),
        series ->
            series == GroupColors.NONE
                ? "(no value)"
                : labels.size() <= colors.size() ? labels.get(series) : "Color " + series,
        labels.size(),
        colors.size(),
        Optional.empty());
  }

  /** Returns whether each series is one group, so that a legend can name it. */
  boolean seriesAreGroups() {
    return bar.isEmpty() && groupCount <= colorCount;
  }
}
