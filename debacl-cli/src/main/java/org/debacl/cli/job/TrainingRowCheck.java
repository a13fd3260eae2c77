package org.debacl.cli.job;

import java.util.Arrays;
import java.util.Optional;
import org.debacl.api.data.Curves;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Items;
import org.debacl.api.data.Points;
import org.debacl.cli.terminal.Report;

/** Compares a file with a model's training rows, so that no row gets another's label. */
public final class TrainingRowCheck {
  private TrainingRowCheck() {}

  /** Describes the first difference, if there is one. */
  public static Optional<String> difference(Dataset given, Dataset training) {
    if (given.rowCount() != training.rowCount()) {
      return Optional.of(
          "it has "
              + Report.count(given.rowCount(), "row", "rows")
              + ", not "
              + training.rowCount());
    }
    for (int row = 0; row < given.rowCount(); row++) {
      if (given.sourceRow(row) != training.sourceRow(row) || !isSameRow(given, training, row)) {
        return Optional.of(
            "row " + Math.min(given.sourceRow(row), training.sourceRow(row)) + " differs");
      }
    }
    return Optional.empty();
  }

  private static boolean isSameRow(Dataset given, Dataset training, int row) {
    if (given instanceof Points points && training instanceof Points trained) {
      return Arrays.equals(points.row(row), trained.row(row));
    }
    if (given instanceof Items<?> items && training instanceof Items<?> trained) {
      return items.get(row).equals(trained.get(row));
    }
    return given instanceof Curves curves
        && training instanceof Curves trained
        && Arrays.equals(curves.get(row).coordinates(), trained.get(row).coordinates());
  }
}
