package org.debacl.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.debacl.api.data.Dataset;
import org.debacl.api.lookup.Variables;
import org.debacl.api.model.Variable;
import org.debacl.cli.job.Job;
import org.debacl.io.DataFile;
import org.debacl.io.DataReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say which columns describe the rows, beside those that were fitted. */
public final class VariableOptions {
  @Option(
      names = "--annotations",
      paramLabel = "FILE",
      description =
          "A table of more columns, such as texts or labels: a header, and a line for each row of DATA.")
  private @Nullable Path annotations;

  @Option(
      names = "--name",
      paramLabel = "COLUMN",
      description = "The column that names rows. Default: the first in which most rows differ.")
  private @Nullable String name;

  private @Nullable List<Variable> variables;

  /** Returns whether a flag names a column of DATA. */
  public boolean namesColumn() {
    return name != null;
  }

  public void protect(Job job) {
    job.protect(annotations);
  }

  /** Returns the columns that were not fitted. One that {@code --name} chose comes first. */
  public List<Variable> read(Job job, Dataset data, @Nullable DataFile file) {
    if (variables == null) {
      variables = readOnce(job, data, file);
    }
    return variables;
  }

  private List<Variable> readOnce(Job job, Dataset data, @Nullable DataFile file) {
    List<Variable> others = new ArrayList<>(file == null ? List.of() : file.variables());
    if (annotations != null) {
      others.addAll(
          DataReader.automatic().withExecution(job.execution()).readVariables(annotations, data));
    }
    if (name != null) {
      Variable chosen = Variables.find(name, Variables.with(data, others), "to name rows by");
      others.remove(chosen);
      others.add(0, chosen.asNames());
    }
    return others;
  }
}
