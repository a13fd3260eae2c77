package org.debacl.plot.marks;

import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.debacl.api.model.Variable;

/**
 * Places a variable's values on an axis. Labels stand at 0, 1 and so on, unless they are numbers.
 */
public final class AxisValues {
  /** The rows of one label spread over this width, so that they do not hide each other. */
  private static final double SPREAD = 0.6;

  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?(e-?\\d+)?");

  private final Variable variable;
  private final boolean areNumbers;

  /** Takes a variable of numbers or labels. */
  public AxisValues(Variable variable) {
    this.variable = variable;
    areNumbers =
        variable.labels().stream()
            .allMatch(
                label ->
                    NUMBER.matcher(label).matches() && Double.isFinite(Double.parseDouble(label)));
  }

  /** Returns the labels at 0, 1 and so on; none if the values are numbers. */
  public List<String> labels() {
    return areNumbers ? List.of() : variable.labels();
  }

  /** Returns the name, with a key to any labels. */
  String title() {
    StringJoiner key = new StringJoiner(", ", " (", ")").setEmptyValue("");
    IntStream.range(0, labels().size())
        .forEach(place -> key.add(place + " " + labels().get(place)));
    return variable.name() + key;
  }

  /** Returns a row's place, or NaN if its value is missing. */
  public double of(int row) {
    double number = variable.number(row);
    if (variable.type() == Variable.Type.NUMBERS || Double.isNaN(number)) {
      return number;
    }
    return areNumbers
        ? Double.parseDouble(variable.text(row))
        : number + SPREAD * (new SplittableRandom(row).nextDouble() - 0.5);
  }
}
