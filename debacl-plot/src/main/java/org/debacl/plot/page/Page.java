package org.debacl.plot.page;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Curves;
import org.debacl.api.internal.LabelCsv;
import org.debacl.api.model.BranchSupport;
import org.debacl.api.model.Clustering;
import org.debacl.api.model.Model;
import org.debacl.api.model.RowScores;
import org.debacl.api.tree.LevelSetTree;

/** Writes the explorer. */
public record Page(Model model, PageOptions options) {
  /** Writes the page, and flushes the stream. */
  public void write(OutputStream out) throws IOException {
    // Labeling may fail, and completes the settings, so it comes first.
    Clustering clustering = model.clustering();
    List<String> warnings = new ArrayList<>(options.warnings);
    warnings.addAll(model.warnings());
    warnings.addAll(model.notices());
    Prunings prunings = Prunings.of(model);
    Optional<RowScores> scores =
        options.scores ? ifPossible("row scores", model::scores, warnings) : Optional.empty();
    Optional<float[]> significance = ifPossible("significance", prunings::significance, warnings);
    EmbeddedData data = new EmbeddedData(out);
    data.markup(PageAssets.opening());
    writeRows(data, clustering, prunings.base());
    if (scores.isPresent()) {
      writeScores(data, scores.get());
    }
    data.floats("significance", significance.orElse(new float[0]));
    data.floats("support", options.support.map(prunings::support).orElse(new float[0]));
    ViewData views = new ViewData(data, model, options.variables);
    data.json(
        "meta",
        new Metadata(
            options.title,
            options.scale.toString(),
            options.palette,
            model.data() instanceof Curves,
            model.tree().totalWeight(),
            warnings,
            scores.isPresent(),
            options.support.map(BranchSupport::clusterCounts).orElse(List.of()),
            clustering.nodes().stream().map(node -> prunings.fittedNodes()[node.id()]).toList(),
            CommandLine.describe(options.program, options.fitArguments, model.settings()),
            TreeData.write(data, prunings),
            views.write(),
            VariableData.write(data, model, options.variables, views.drawnRows()),
            options.cells.write(data, clustering.rowCount()),
            new Metadata.Csv(
                LabelCsv.COLUMNS,
                LabelCsv.header(options.cells.header()),
                LabelCsv.FORMULA,
                LabelCsv.NEEDS_QUOTES)));
    data.markup(PageAssets.closing());
    out.flush();
  }

  /** A saved model may lack the plugin that measures its rows, and its page is still of use. */
  private static <T> Optional<T> ifPossible(
      String what, Supplier<T> source, List<String> warnings) {
    try {
      return Optional.of(source.get());
    } catch (InvalidSettingException missing) {
      warnings.add("The page has no " + what + ". " + missing.getMessage());
      return Optional.empty();
    }
  }

  private void writeRows(EmbeddedData data, Clustering clustering, LevelSetTree tree)
      throws IOException {
    int count = clustering.rowCount();
    data.ints("nodes", IntStream.range(0, count).map(tree::nodeIdOf).toArray());
    data.ints(
        "ranks",
        IntStream.range(0, count)
            .map(row -> (int) tree.ranks().countAtOrBelow(tree.height(row)))
            .toArray());
    data.ints("labels", clustering.labels());
    data.ints(
        "foreground",
        IntStream.range(0, count)
            .map(
                row ->
                    clustering.isForeground(row) ? clustering.cluster(row) : Clustering.NO_CLUSTER)
            .toArray());
    data.ints("left-out", model.data().leftOutRows());
    int weighted = model.data().isWeighted() ? count : 0;
    data.doubles("weights", IntStream.range(0, weighted).mapToDouble(tree::weight).toArray());
    data.doubles("masses", IntStream.range(0, weighted).mapToDouble(clustering::mass).toArray());
  }

  private static void writeScores(EmbeddedData data, RowScores scores) throws IOException {
    int count = scores.clustering().rowCount();
    data.floats("strength", rounded(count, scores::strength));
    data.ints("runner-up", IntStream.range(0, count).map(scores::runnerUp).toArray());
    data.floats("outlier", rounded(count, scores::outlier));
  }

  /** Rounds to the hundredths that are shown, which then take few bytes. */
  private static float[] rounded(int count, IntToDoubleFunction scores) {
    float[] rounded = new float[count];
    for (int row = 0; row < count; row++) {
      rounded[row] =
          (float) Math.min(Float.MAX_VALUE, Math.rint(100 * scores.applyAsDouble(row)) / 100);
    }
    return rounded;
  }
}
