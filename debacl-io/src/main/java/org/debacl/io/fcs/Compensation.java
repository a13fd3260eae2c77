package org.debacl.io.fcs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debacl.api.InvalidDataException;
import org.debacl.io.format.Input;
import org.debacl.io.table.Names;

/** Undoes the spillover of each dye into the other detectors, by the file's own matrix. */
final class Compensation {
  private static final List<String> KEYWORDS =
      List.of("$SPILLOVER", "SPILL", "$SPILL", "SPILLOVER");
  private static final double LEAST_PIVOT = 1e-12;

  private final int[] columns;
  private final double[][] inverse;
  private final double[] observed;

  private Compensation(int[] columns, double[][] inverse) {
    this.columns = columns;
    this.inverse = inverse;
    observed = new double[columns.length];
  }

  /** Returns the compensation that the file asks for and the caller allows, and says so. */
  static Optional<Compensation> of(Input input, Keywords keywords, List<Channel> channels) {
    String keyword =
        KEYWORDS.stream().filter(one -> !keywords.text(one).isEmpty()).findFirst().orElse("");
    if (!input.options().compensates || keyword.isEmpty()) {
      if (input.options().compensates && !keywords.text("$COMP").isEmpty()) {
        input.warn(
            input.name()
                + " has a matrix $COMP, which names no channels and is not applied. If it should be, export the compensated events.");
      }
      return Optional.empty();
    }
    List<String> parts =
        Stream.of(keywords.text(keyword).split(",", -1)).map(String::strip).toList();
    int size = Names.position(parts.get(0)) + 1;
    List<String> names = channels.stream().map(Channel::name).toList();
    int[] columns = parts.stream().skip(1).limit(size).mapToInt(names::indexOf).toArray();
    if (parts.size() != 1 + size + (long) size * size
        || IntStream.of(columns).filter(column -> column >= 0).distinct().count() != size) {
      input.warn(
          input.name()
              + " has a spillover matrix that does not match its channels, so it is not applied. That is right if the events were exported compensated.");
      return Optional.empty();
    }
    double[][] spillover = new double[size][size];
    boolean isIdentity = true;
    for (int cell = 0; cell < size * size; cell++) {
      spillover[cell / size][cell % size] = keywords.parse(keyword, parts.get(1 + size + cell));
      isIdentity &= spillover[cell / size][cell % size] == (cell / size == cell % size ? 1 : 0);
    }
    if (isIdentity) {
      return Optional.empty();
    }
    input.notice(
        "Compensated "
            + Names.count(size, "channel")
            + " by the file's spillover matrix. If they already were, give --no-compensation.");
    return Optional.of(new Compensation(columns, invert(input, spillover)));
  }

  /** An event is the true values times the spillover matrix. It is for one thread. */
  void apply(double[] event) {
    for (int i = 0; i < columns.length; i++) {
      observed[i] = event[columns[i]];
    }
    for (int j = 0; j < columns.length; j++) {
      double sum = 0;
      for (int i = 0; i < columns.length; i++) {
        sum += observed[i] * inverse[i][j];
      }
      event[columns[j]] = sum;
    }
  }

  /** Gauss-Jordan elimination with partial pivoting. */
  private static double[][] invert(Input input, double[][] matrix) {
    int size = matrix.length;
    double[][] rows = new double[size][];
    for (int row = 0; row < size; row++) {
      rows[row] = Arrays.copyOf(matrix[row], 2 * size);
      rows[row][size + row] = 1;
    }
    for (int column = 0; column < size; column++) {
      int best = column;
      for (int row = column; row < size; row++) {
        best = Math.abs(rows[row][column]) > Math.abs(rows[best][column]) ? row : best;
      }
      double divisor = rows[best][column];
      if (!(Math.abs(divisor) > LEAST_PIVOT)) {
        throw new InvalidDataException(
            input.name()
                + " has a spillover matrix that cannot be inverted. Correct it, or give --no-compensation.");
      }
      double[] pivot = Arrays.stream(rows[best]).map(value -> value / divisor).toArray();
      rows[best] = rows[column];
      rows[column] = pivot;
      for (int row = 0; row < size; row++) {
        double factor = row == column ? 0 : rows[row][column];
        for (int at = 0; at < pivot.length; at++) {
          rows[row][at] -= factor * pivot[at];
        }
      }
    }
    return Stream.of(rows)
        .map(row -> Arrays.copyOfRange(row, size, 2 * size))
        .toArray(double[][]::new);
  }
}
