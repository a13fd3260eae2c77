package org.debacl.plot.page;

import java.util.List;
import java.util.Optional;
import org.debacl.api.model.BranchSupport;
import org.debacl.api.model.Variable;
import org.debacl.api.tree.Scale;

/** The choices of an explorer, which changes only a fresh copy. */
public final class PageOptions {
  public String title = "Level set tree";
  public Scale scale = Scale.LAMBDA;
  public List<String> palette = List.of();
  public String program = "debacl";
  public List<String> fitArguments = List.of();
  public RowText cells = new RowText(List.of(), row -> List.of());
  public List<Variable> variables = List.of();
  public List<String> warnings = List.of();
  public Optional<BranchSupport> support = Optional.empty();
  public boolean scores = true;

  public PageOptions copy() {
    PageOptions copy = new PageOptions();
    copy.title = title;
    copy.scale = scale;
    copy.palette = palette;
    copy.program = program;
    copy.fitArguments = fitArguments;
    copy.cells = cells;
    copy.variables = variables;
    copy.warnings = warnings;
    copy.support = support;
    copy.scores = scores;
    return copy;
  }
}
