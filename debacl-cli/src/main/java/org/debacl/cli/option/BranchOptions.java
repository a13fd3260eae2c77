package org.debacl.cli.option;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.debacl.api.data.Variable;
import org.debacl.api.model.BranchSupport;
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

  private int resamples;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Draws other halves for --resamples. Default: 0.")
  private long seed;

  @Option(
      names = "--resamples",
      paramLabel = "N",
      description =
          "Refit N random halves of the rows, and show each branch's support: the share in which it comes back.")
  void setResamples(int count) {
    resamples = SettingsOptions.atLeastOne("--resamples", count);
  }

  /**
   * Refits the subsamples, if any were asked for, and reports the spread of their cluster counts.
   */
  public Optional<BranchSupport> resample(Model model, Report report) {
    if (resamples == 0) {
      return Optional.empty();
    }
    BranchSupport support = model.resample(resamples, seed);
    List<Integer> counts = support.clusterCounts();
    report.answer(
        "In %s of the rows, the clusters number %s to %s, with a median of %s."
            .formatted(
                Report.count(resamples, "random half", "random halves"),
                counts.get(0),
                counts.get(resamples - 1),
                counts.get(resamples / 2)));
    return Optional.of(support);
  }

  public boolean showsSignificance() {
    return significance;
  }

  /** Returns the columns that the flags add to a table of nodes, with a value for each node. */
  public List<Variable> columns(Model model, Report report) {
    List<Variable> columns = new ArrayList<>();
    if (significance || resamples > 0) {
      columns.add(column("significance", model, model::significance));
    }
    resample(model, report)
        .ifPresent(support -> columns.add(column("support", model, support::of)));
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
