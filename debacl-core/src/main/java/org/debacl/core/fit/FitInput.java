package org.debacl.core.fit;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Dataset;
import org.debacl.api.model.Model;
import org.debacl.core.component.background.ClimbSources;
import org.debacl.core.embedding.Embedding;
import org.debacl.core.neighbors.GivenNeighbors;
import org.debacl.core.plan.Plan;

/**
 * What a fit starts from.
 *
 * @param allRows as they were given; absent for a saved model of Java objects
 * @param fitted those of them whose weight is not 0
 * @param neighbors the user's own lists, for the fitted rows
 * @param fitter makes a whole new model, for a component that asks for one
 */
public record FitInput(
    Optional<Dataset> allRows,
    Optional<Dataset> fitted,
    Optional<GivenNeighbors> neighbors,
    Saved saved,
    BiFunction<Plan, Dataset, Model> fitter) {
  /** What a saved model knows without a search. */
  public record Saved(
      OptionalDouble dimension,
      Optional<Embedding.Result> embedding,
      Optional<ClimbSources> climb) {
    static final Saved NOTHING =
        new Saved(OptionalDouble.empty(), Optional.empty(), Optional.empty());
  }

  public static FitInput of(Optional<Dataset> rows, BiFunction<Plan, Dataset, Model> fitter) {
    Optional<Dataset> fitted =
        rows.map(all -> hasWeightlessRows(all) ? all.select(rowsThatCount(all)) : all);
    return new FitInput(rows, fitted, Optional.empty(), Saved.NOTHING, fitter);
  }

  private static boolean hasWeightlessRows(Dataset rows) {
    return rows.isWeighted() && rowsThatCount(rows).length < rows.rowCount();
  }

  /** Returns the rows whose weight is not 0. */
  public static int[] rowsThatCount(Dataset rows) {
    return IntStream.range(0, rows.rowCount()).filter(row -> rows.weight(row) > 0).toArray();
  }

  public FitInput withNeighbors(int[][] lists) {
    GivenNeighbors all = GivenNeighbors.of(lists, givenRows().rowCount());
    GivenNeighbors given = hasWeightlessRows() ? all.select(rowsThatCount(givenRows())) : all;
    return new FitInput(allRows, fitted, Optional.of(given), saved, fitter);
  }

  public FitInput withSaved(Saved known) {
    return new FitInput(allRows, fitted, neighbors, known, fitter);
  }

  public boolean hasWeightlessRows() {
    return allRows.isPresent() && givenRows().rowCount() > fittedRows().rowCount();
  }

  public Dataset givenRows() {
    return allRows.orElseThrow(FitInput::noRows);
  }

  public Dataset fittedRows() {
    return fitted.orElseThrow(FitInput::noRows);
  }

  private static InvalidSettingException noRows() {
    return new InvalidSettingException(
        "This model was fitted to Java objects, which were not saved with it. Give them back with withData, or use steps that need the tree alone, such as the background classifier none.");
  }
}
