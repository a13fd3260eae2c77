package org.debacl.plot.page;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debacl.api.lookup.Variables;
import org.debacl.api.model.Model;
import org.debacl.api.model.Variable;
import org.debacl.plot.axis.Range;

/** Writes the labels and names of all rows, and the measurements of a sample of them. */
final class VariableData {
  /** Bounds the measurements in a page. Those that were not fitted go in first. */
  private static final int MAX_CELLS = 2_000_000;

  private VariableData() {}

  static Metadata.Variables write(
      EmbeddedData data, Model model, List<Variable> others, int[] sample) throws IOException {
    data.ints("sample", sample);
    List<Variable> all = Variables.with(model.data(), others);
    Set<Variable> kept =
        Stream.concat(others.stream(), all.stream())
            .distinct()
            .filter(variable -> variable.type() == Variable.Type.NUMBERS)
            .limit(MAX_CELLS / sample.length)
            .collect(Collectors.toSet());
    List<Metadata.Variable> written = new ArrayList<>();
    for (Variable variable : all) {
      String block = "variable-" + written.size();
      IntStream rows = IntStream.range(0, variable.rowCount());
      Range range = new Range(0, 1);
      if (variable.type() == Variable.Type.NAMES) {
        data.json(block, rows.mapToObj(variable::text).toList());
      } else if (variable.type() == Variable.Type.LABELS) {
        data.ints(
            block,
            rows.map(row -> Double.isNaN(variable.number(row)) ? -1 : (int) variable.number(row))
                .toArray());
      } else if (kept.contains(variable)) {
        double[] values = IntStream.of(sample).mapToDouble(variable::number).toArray();
        data.doubles(block, values);
        range = Range.inner(values);
      } else {
        continue;
      }
      written.add(
          new Metadata.Variable(
              variable.name(),
              variable.type().name().toLowerCase(Locale.ROOT),
              !others.contains(variable),
              variable.labels(),
              range.low(),
              range.high()));
    }
    return new Metadata.Variables(written, all.size() - written.size());
  }
}
