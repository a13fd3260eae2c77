package org.debacl.cli.job;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.debacl.Components;
import org.debacl.Debacl;
import org.debacl.api.Execution;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.OutputFile;
import org.debacl.api.model.Model;
import org.debacl.api.model.Pipeline;
import org.debacl.api.settings.Settings;
import org.debacl.cli.terminal.Destination;
import org.debacl.cli.terminal.Report;
import org.debacl.cli.terminal.Terminal;
import org.debacl.io.DataFile;
import org.debacl.io.DataReader;
import org.debacl.io.json.ConfigFile;
import org.debacl.io.json.ModelFile;
import org.jspecify.annotations.Nullable;

/** One run over data: its components, threads and report, and the files that it uses. */
public final class Job {
  private static final Path STANDARD_STREAM = Path.of("-");
  private static final String STANDARD_INPUT = "standard input";

  private final Terminal terminal;
  private final Report report;
  private final Components components;
  private final Execution execution;
  private final List<Path> inputs = new ArrayList<>();
  private final List<Path> outputs = new ArrayList<>();
  private boolean usesStandardInput;
  private boolean usesStandardOutput;

  public Job(Terminal terminal, Report report, Components components, Execution execution) {
    this.terminal = terminal;
    this.report = report;
    this.components = components;
    this.execution = execution;
  }

  public Report report() {
    return report;
  }

  public Components components() {
    return components;
  }

  public Execution execution() {
    return execution;
  }

  /** Checks the settings, and returns their pipeline. */
  public Pipeline pipeline(Settings settings) {
    return Debacl.builder().components(components).execution(execution).settings(settings).build();
  }

  /** Marks a file as an input, which no output may replace, whichever is named first. */
  public void protect(@Nullable Path input) {
    if (input != null) {
      // A shell may have opened standard input on the very file that is to be written.
      Path file = input.equals(STANDARD_STREAM) ? Path.of("/dev/stdin") : input;
      inputs.add(file);
      for (Path output : outputs) {
        OutputFile.of(output, List.of(file));
      }
    }
  }

  /** Checks a place to write to; call it before long work. None, or "-", is standard output. */
  public Destination destination(@Nullable Path path) {
    if (path == null || path.equals(STANDARD_STREAM)) {
      if (usesStandardOutput) {
        throw new InvalidSettingException(
            "Two results would go to standard output. Name a file for one of them.");
      }
      usesStandardOutput = true;
      return content -> {
        report.clearProgress();
        terminal.out().write(content);
      };
    }
    List<Path> taken = new ArrayList<>(inputs);
    taken.addAll(outputs);
    OutputFile file = OutputFile.of(path, taken);
    outputs.add(path);
    return content -> {
      file.write(content);
      report.say("Wrote " + path + ".");
    };
  }

  /** Reads the data files, or standard input for "-", and reports how it was understood. */
  public DataFile read(DataReader reader, List<Path> paths) {
    if (paths.size() > 1 && paths.contains(STANDARD_STREAM)) {
      throw new InvalidSettingException(
          "'"
              + paths.get(1)
              + "' is one argument too many. Standard input cannot be joined with files.");
    }
    DataReader parallel = reader.withExecution(execution).withComponents(components);
    DataFile file =
        paths.equals(List.of(STANDARD_STREAM))
            ? parallel.read(standardInput(), STANDARD_INPUT)
            : parallel.readAll(paths);
    report.say(file.summary());
    for (String notice : file.notices()) {
      report.say(notice);
    }
    report.warn(file.warnings());
    return file;
  }

  public Settings readConfig(Path path) {
    return path.equals(STANDARD_STREAM)
        ? ConfigFile.read(standardInput(), STANDARD_INPUT)
        : ConfigFile.read(path);
  }

  /** Reads a saved model, and protects the files that its components read. */
  public Model readModel(Path path) {
    Pipeline supplier = pipeline(Settings.automatic());
    Model model =
        path.equals(STANDARD_STREAM)
            ? ModelFile.read(standardInput(), STANDARD_INPUT, supplier)
            : ModelFile.read(path, supplier);
    Requirements.ofSaved(model, components).files().forEach(this::protect);
    return model;
  }

  /** Reads rows that have the columns of a model's training data. */
  public DataFile readLike(Model model, DataReader reader, List<Path> paths) {
    return read(
        Requirements.ofSaved(model, components).applyTo(reader).withColumnsOf(model.data()), paths);
  }

  private InputStream standardInput() {
    if (usesStandardInput) {
      throw new InvalidSettingException(
          "Two inputs would come from standard input. Name a file for one of them.");
    }
    usesStandardInput = true;
    return terminal.in();
  }
}
