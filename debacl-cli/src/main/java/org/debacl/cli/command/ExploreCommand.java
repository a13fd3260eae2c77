package org.debacl.cli.command;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Points;
import org.debacl.api.tree.Scale;
import org.debacl.cli.job.Job;
import org.debacl.cli.option.BranchOptions;
import org.debacl.cli.option.VariableOptions;
import org.debacl.cli.terminal.Destination;
import org.debacl.io.DataFile;
import org.debacl.plot.Explorer;
import org.debacl.plot.Palette;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** {@code debacl explore}. */
@Command(description = "Write an interactive page of the tree and the data.")
public final class ExploreCommand extends FittingCommand {
  /** The flags that the page's command leaves out, or writes itself. */
  private static final Set<String> NOT_FOR_FITTING =
      Set.of(
          "--output",
          "--title",
          "--scale",
          "--palette",
          "--fitted-only",
          "--no-scores",
          "--resamples",
          "--seed",
          "--significance",
          "--name",
          "--annotations",
          "--save",
          "--threads",
          "--quiet",
          "--debug",
          "--pruner",
          "--gamma",
          "--clusters",
          "--min-size",
          "--labeler",
          "--background",
          "--noise");

  @Spec private @Nullable CommandSpec spec;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The page to write, FILE.html. It holds the data, and needs no network.")
  private @Nullable Path output;

  @Option(names = "--title", paramLabel = "TEXT", description = "Default: the name of DATA.")
  private @Nullable String title;

  @Option(
      names = "--scale",
      paramLabel = "SCALE",
      description = "The scale to open on: lambda (the default), alpha or kappa.")
  private String scale = "lambda";

  @Option(
      names = "--palette",
      paramLabel = "COLORS",
      description = "okabe-ito (the default), tol-muted, tol-bright, or #rrggbb,#rrggbb,...")
  private String palette = "okabe-ito";

  @Option(
      names = "--fitted-only",
      description = "Keep the columns that were not fitted, such as names, out of the page.")
  private boolean fittedOnly;

  @Option(
      names = "--no-scores",
      description =
          "Leave out the rows' strength and outlier scores, which for embedded rows need an exact search.")
  private boolean noScores;

  @Mixin private BranchOptions branchOptions = new BranchOptions();

  @Mixin private VariableOptions variables = new VariableOptions();

  @Override
  boolean needsText() {
    return !fittedOnly && hasData();
  }

  @Override
  void checkColumns(Job job, DataFile file) {
    variables.read(job, file.data(), file);
  }

  @Override
  Result prepare(Job job) {
    if (output == null) {
      throw new InvalidSettingException("No page was named. Add -o FILE.html.");
    }
    Scale openingScale = Scale.parse(scale);
    Palette colors = Palette.parse(palette);
    variables.protect(job);
    Destination destination = job.destination(output);
    ParseResult parsed = Objects.requireNonNull(spec).commandLine().getParseResult();
    return (model, file) -> {
      Explorer explorer =
          Explorer.of(model)
              .withScale(openingScale)
              .withPalette(colors)
              .withProgram(program())
              .withFitArguments(fitArguments(parsed))
              .withScores(!noScores)
              .withVariables(variables.read(job, model.data(), file))
              .withWarnings(file == null ? List.of() : file.warnings());
      explorer =
          branchOptions.resample(model, job.report()).map(explorer::withSupport).orElse(explorer);
      String heading = title == null ? sourceName(parsed) : title;
      if (heading != null) {
        explorer = explorer.withTitle(heading);
      }
      if (file != null && !file.header().isEmpty() && model.data() instanceof Points) {
        explorer = explorer.withCells(file.header(), file::cells);
      }
      destination.write(explorer::write);
    };
  }

  /** Returns the launcher as it was called, or its bare name if the PATH finds it. */
  private static String program() {
    String called = System.getenv().getOrDefault("DEBACL_CALLED_AS", "debacl");
    File launcher = new File(called);
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
            .anyMatch(directory -> new File(directory, launcher.getName()).equals(launcher))
        ? launcher.getName()
        : called;
  }

  private static @Nullable String sourceName(ParseResult parsed) {
    Path source =
        parsed.<List<Path>>matchedPositionalValue(0, List.of()).stream()
            .findFirst()
            .orElse(parsed.matchedOptionValue("--model", null));
    return source == null || source.toString().equals("-")
        ? null
        : String.valueOf(source.getFileName());
  }

  /** Returns the arguments that fit the unpruned tree, in the order that they were typed. */
  private static List<String> fitArguments(ParseResult parsed) {
    List<String> arguments = new ArrayList<>();
    for (Path path : parsed.<List<Path>>matchedPositionalValue(0, List.of())) {
      String data = path.toString();
      arguments.add(data.startsWith("-") && data.length() > 1 ? "./" + data : data);
    }
    Map<String, Integer> occurrences = new HashMap<>();
    for (OptionSpec option : parsed.matchedOptions()) {
      String name = option.longestName();
      int occurrence = occurrences.merge(name, 1, Integer::sum) - 1;
      if (NOT_FOR_FITTING.contains(name)) {
        continue;
      }
      String value = option.originalStringValues().get(occurrence);
      if (option.arity().max() == 0) {
        arguments.add(value.equals("false") ? name + "=false" : name);
      } else {
        arguments.addAll(
            value.startsWith("-") ? List.of(name + "=" + value) : List.of(name, value));
      }
    }
    return arguments;
  }
}
