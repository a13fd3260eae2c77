package org.debacl.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.lookup.Variables;
import org.debacl.api.model.Model;
import org.debacl.api.model.RowScores;
import org.debacl.api.model.Variable;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.cli.job.Job;
import org.debacl.cli.option.BranchOptions;
import org.debacl.cli.option.FigureFlags;
import org.debacl.cli.option.VariableOptions;
import org.debacl.cli.terminal.Destination;
import org.debacl.io.DataFile;
import org.debacl.plot.Figure;
import org.debacl.plot.ImageFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code debacl plot}. */
@Command(description = "Draw the tree and the data as PNG, SVG or PDF.")
public final class PlotCommand extends FittingCommand {
  private static final List<String> SCORES = List.of("strength", "outlier");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The picture to write: FILE.png, FILE.svg or FILE.pdf.")
  private @Nullable Path output;

  @Option(
      names = "--format",
      paramLabel = "png|svg|pdf",
      description = "Default: as the output file's name ends.")
  private @Nullable ImageFormat format;

  @Option(
      names = "--color-nodes",
      paramLabel = "ID",
      split = ",",
      description = "Color these nodes and their rows, and not the clusters.")
  private List<Integer> coloredNodes = new ArrayList<>();

  @Option(
      names = "--color-by",
      paramLabel = "COLUMN",
      description = "Color the rows by any column, or by their strength or outlier score.")
  private @Nullable String colorColumn;

  @Mixin private FigureFlags flags = new FigureFlags();

  @Mixin private BranchOptions branchOptions = new BranchOptions();

  @Mixin private VariableOptions variables = new VariableOptions();

  @Override
  boolean needsText() {
    return colorColumn != null || flags.namesColumns() || variables.namesColumn();
  }

  @Override
  void checkColumns(Job job, DataFile file) {
    List<Variable> columns = Variables.with(file.data(), variables.read(job, file.data(), file));
    if (colorColumn != null) {
      placeOf(colorColumn, columns);
    }
  }

  @Override
  Result prepare(Job job) {
    if (output == null) {
      throw new InvalidSettingException(
          "No picture was named. Add -o FILE.png, -o FILE.svg or -o FILE.pdf.");
    }
    ImageFormat chosenFormat = format == null ? ImageFormat.of(output) : format;
    // Styling a figure of one row finds a bad value now, and not after a long fit.
    flags.applyTo(Figure.of(treeOfOneRow()));
    variables.protect(job);
    Destination destination = job.destination(output);
    return (model, file) -> {
      List<Variable> others = variables.read(job, model.data(), file);
      Figure plain =
          flags
              .applyTo(Figure.of(model))
              .withVariables(others)
              .withSignificance(branchOptions.showsSignificance());
      Figure colored =
          colorColumn == null
              ? plain
              : plain.withColoring(colorVariable(colorColumn, model, others));
      Figure styled =
          branchOptions.resample(model, job.report()).map(colored::withSupport).orElse(colored);
      Figure figure = coloredNodes.isEmpty() ? styled : styled.withColoredNodes(coloredNodes);
      destination.write(out -> figure.write(out, chosenFormat));
    };
  }

  /** Returns a name's place among the columns and then the scores, so that a column wins. */
  private static int placeOf(String name, List<Variable> columns) {
    return Variables.indexOf(
        name,
        Stream.concat(columns.stream().map(Variable::name), SCORES.stream()).toList(),
        "to color by");
  }

  private static Variable colorVariable(String name, Model model, List<Variable> others) {
    List<Variable> columns = Variables.with(model.data(), others);
    int place = placeOf(name, columns);
    if (place < columns.size()) {
      return columns.get(place);
    }
    RowScores scores = model.scores();
    return Variable.ofNumbers(
        SCORES.get(place - columns.size()),
        IntStream.range(0, model.data().rowCount())
            .mapToDouble(place == columns.size() ? scores::strength : scores::outlier)
            .toArray());
  }

  private static LevelSetTree treeOfOneRow() {
    return LevelSetTree.of(
        new int[] {-1}, new double[] {0}, new int[] {0}, new double[] {0}, LevelMap.general());
  }
}
