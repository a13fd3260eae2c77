package org.debacl.cli.option;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.debacl.api.data.Variable;
import org.debacl.api.model.Model;
import org.debacl.api.tree.Node;
import org.debacl.cli.terminal.Report;
import picocli.CommandLine.Option;

/** The flags that ask whether branches are real. */
public final class BranchOptions {
  @Option(
      names = "--significance",
      description = "Show how far each branch stands out from chance, which reaches 1.")
  private boolean significance;

  public boolean showsSignificance() {
    return significance;
  }

  /** Returns the columns that the flags add to a table of nodes, with a value for each node. */
  public List<Variable> columns(Model model, Report report) {
    List<Variable> columns = new ArrayList<>();
    if (significance) {
      columns.add(column("significance", model, model::significance));
    }
    return columns;
  }

  private static Variable column(String name, Model model, ToDoubleFunction<Node> values) {
    return Variable.ofNumbers(
        name,
        model.tree().nodes().stream()
            .mapToDouble(node -> Math.rint(1000 * values.applyAsDouble(node)) / 1000)
            .toArray());
  }
}
