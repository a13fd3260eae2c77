package org.debacl.cli.option;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.debacl.api.model.BranchSupport;
import org.debacl.api.model.Model;
import org.debacl.api.model.Variable;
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
    int least = counts.get(0);
    int greatest = counts.get(resamples - 1);
    String spread =
        least == greatest
            ? "always " + least
            : least + " to " + greatest + ", with a median of " + counts.get(resamples / 2);
    report.answer(
        "Clusters in "
            + Report.count(resamples, "random half", "random halves")
            + " of the rows: "
            + spread
            + ".");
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
