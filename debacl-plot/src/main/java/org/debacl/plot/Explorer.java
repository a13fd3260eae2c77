package org.debacl.plot;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.debacl.api.InvalidDataException;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.OutputFile;
import org.debacl.api.data.Curves;
import org.debacl.api.lookup.Variables;
import org.debacl.api.model.BranchSupport;
import org.debacl.api.model.Model;
import org.debacl.api.model.Variable;
import org.debacl.api.tree.Scale;
import org.debacl.plot.page.CommandLine;
import org.debacl.plot.page.Page;
import org.debacl.plot.page.PageOptions;
import org.debacl.plot.page.RowText;
import org.debacl.plot.paint.DistinctColors;

/**
 * An interactive page of a model's tree and data: one HTML file that needs no server or network.
 * <b>The page holds the data</b>, so share it only with those who may see that. Immutable.
 *
 * <pre>{@code
 * Explorer.of(model).withTitle("Quakes").write(Path.of("quakes.html"));
 * }</pre>
 */
public final class Explorer {
  private final Page page;

  private Explorer(Page page) {
    this.page = page;
  }

  /**
   * Returns the explorer of a model.
   *
   * @throws InvalidSettingException if the model's tree holds no rows
   */
  public static Explorer of(Model model) {
    if (!model.tree().hasRows()) {
      throw new InvalidSettingException(
          "The explorer needs rows, and this tree holds none. Draw it with Figure.of(tree).");
    }
    List<String> arguments = new ArrayList<>(List.of("DATA"));
    arguments.addAll(CommandLine.fitArguments(model.settings()));
    PageOptions options = new PageOptions();
    options.fitArguments = arguments;
    options.cells = RowText.of(model.data());
    return new Explorer(new Page(model, options)).withPalette(Palette.OKABE_ITO);
  }

  /** Sets the heading, which also names downloads. */
  public Explorer withTitle(String title) {
    return with(changed -> changed.title = Objects.requireNonNull(title));
  }

  /** Sets the scale on which the page opens, λ by default. */
  public Explorer withScale(Scale scale) {
    return with(changed -> changed.scale = Objects.requireNonNull(scale));
  }

  /** Sets the colors of clusters. */
  public Explorer withPalette(Palette palette) {
    return with(changed -> changed.palette = palette.colorsFor(DistinctColors.MOST));
  }

  /**
   * Sets the arguments of {@code debacl cluster} that fit this model's unpruned tree, unquoted: the
   * data file, how to read it, and any settings before the pruners. The page adds the rest. By
   * default they are {@code DATA} and the model's settings.
   */
  public Explorer withFitArguments(List<String> arguments) {
    return with(changed -> changed.fitArguments = List.copyOf(arguments));
  }

  /** Sets the first word of the command that the page shows, {@code debacl} by default. */
  public Explorer withProgram(String program) {
    return with(changed -> changed.program = Objects.requireNonNull(program));
  }

  /**
   * Adds variables that were not fitted, to color by, put on an axis, describe clusters and compare
   * them with. The first that holds names gives rows their names.
   *
   * @throws InvalidDataException if one has another number of rows than the data
   */
  public Explorer withVariables(List<Variable> others) {
    List<Variable> checked =
        others.stream().map(other -> Variables.checked(other, page.model().data())).toList();
    return with(changed -> changed.variables = checked);
  }

  /** Shows the support of the model's branches, and the spread of its number of clusters. */
  public Explorer withSupport(BranchSupport support) {
    return with(changed -> changed.support = Optional.of(support));
  }

  /**
   * Includes the {@linkplain Model#scores() scores of rows}, as by default, or saves their time.
   */
  public Explorer withScores(boolean included) {
    return with(changed -> changed.scores = included);
  }

  /** Shows these warnings, such as those of reading the data, before the model's own. */
  public Explorer withWarnings(List<String> warnings) {
    return with(changed -> changed.warnings = List.copyOf(warnings));
  }

  /**
   * Sets the columns that tooltips and the download of rows show, in place of the coordinates; for
   * example, all the columns of the source file.
   *
   * @param cells gives a cell for each name of the header, for a row of the model's data
   * @throws InvalidSettingException for curves, which show their ids and vertices
   */
  public Explorer withCells(List<String> header, IntFunction<List<String>> cells) {
    if (page.model().data() instanceof Curves) {
      throw new InvalidSettingException(
          "Curves show their ids and vertices, so they take no cells. Name them in Curves.of.");
    }
    List<String> names = List.copyOf(header);
    RowText checked = new RowText(names, row -> checkedCells(row, cells.apply(row), names.size()));
    return with(changed -> changed.cells = checked);
  }

  private static List<String> checkedCells(int row, List<String> cells, int count) {
    if (cells.size() != count) {
      throw new InvalidDataException(
          "Row " + row + " has " + cells.size() + " cells for " + count + " names. Give one each.");
    }
    return List.copyOf(cells);
  }

  private Explorer with(Consumer<PageOptions> change) {
    PageOptions changed = page.options().copy();
    change.accept(changed);
    return new Explorer(new Page(page.model(), changed));
  }

  /** Writes the page in UTF-8 to a stream, which is left open. */
  public void write(OutputStream out) throws IOException {
    page.write(out);
  }

  /**
   * Writes the page, replacing any earlier file whole or not at all.
   *
   * @see OutputFile
   */
  public void write(Path file) {
    OutputFile.of(file).write(page::write);
  }
}
