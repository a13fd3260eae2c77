package org.debacl.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.cli.job.Job;
import org.debacl.cli.option.FigureFlags;
import org.debacl.cli.terminal.Destination;
import org.debacl.plot.Figure;
import org.debacl.plot.ImageFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code debacl plot}. */
@Command(description = "Draw the tree and the data as PNG, SVG or PDF.")
public final class PlotCommand extends FittingCommand {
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

  @Mixin private FigureFlags flags = new FigureFlags();

  @Override
  Result prepare(Job job) {
    if (output == null) {
      throw new InvalidSettingException(
          "No picture was named. Add -o FILE.png, -o FILE.svg or -o FILE.pdf.");
    }
    ImageFormat chosenFormat = format == null ? ImageFormat.of(output) : format;
    // Styling a figure of one row finds a bad value now, and not after a long fit.
    flags.applyTo(Figure.of(treeOfOneRow()));
    Destination destination = job.destination(output);
    return (model, file) -> {
      Figure styled = flags.applyTo(Figure.of(model));
      Figure figure = coloredNodes.isEmpty() ? styled : styled.withColoredNodes(coloredNodes);
      destination.write(out -> figure.write(out, chosenFormat));
    };
  }

  private static LevelSetTree treeOfOneRow() {
    return LevelSetTree.of(
        new int[] {-1}, new double[] {0}, new int[] {0}, new double[] {0}, LevelMap.general());
  }
}
