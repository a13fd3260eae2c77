package org.debacl.io.json;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.debacl.api.data.Dataset;
import org.debacl.api.internal.Weights;
import org.debacl.api.settings.Settings;
import org.debacl.api.spi.Selection;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.debacl.core.component.background.ClimbSources;
import org.debacl.core.model.ModelState;

/** A saved model; docs/file-formats.md describes each key. */
record ModelJson(
    String format,
    int version,
    int rows,
    SettingsJson settings,
    Optional<Double> intrinsicDimension,
    List<String> warnings,
    Optional<List<String>> warningStages,
    LevelMapJson levelMap,
    int[] clusterNodes,
    Optional<Double> clusterCut,
    TreeJson tree,
    TreeJson unprunedTree,
    NumbersJson heights,
    Optional<double[]> weights,
    int[] labels,
    Optional<NoiseJson> noise,
    Optional<Boolean> backgroundJudgesNewRows,
    Optional<ClimbJson> climb,
    Optional<EmbeddingJson> embedding,
    Optional<DatasetJson> data) {
  record ClimbJson(int[] steps, List<int[]> choices) {}

  private static final List<String> STAGES = List.of("fit", "pruning", "labeling");

  static ModelJson of(ModelState state) {
    List<String> warnings = new ArrayList<>();
    List<String> stages = new ArrayList<>();
    ModelState.Warnings given = state.warnings();
    List<List<String>> byStage = List.of(given.ofFit(), given.ofPruning(), given.ofLabeling());
    for (int stage = 0; stage < byStage.size(); stage++) {
      warnings.addAll(byStage.get(stage));
      stages.addAll(Collections.nCopies(byStage.get(stage).size(), STAGES.get(stage)));
    }
    int rows = state.labels().length;
    return new ModelJson(
        ModelFile.FORMAT,
        ModelFile.VERSION,
        rows,
        SettingsJson.of(state.settings(), Optional.empty()),
        state.intrinsicDimension().stream().boxed().findFirst(),
        warnings,
        stages.isEmpty() ? Optional.empty() : Optional.of(stages),
        LevelMapJson.of(state.tree().levelMap()),
        state.selection().nodes().stream().mapToInt(Node::id).toArray(),
        Optional.of(Math.min(state.selection().cut(), Double.MAX_VALUE)).filter(Double::isFinite),
        TreeJson.of(state.tree()),
        TreeJson.of(state.unprunedTree()),
        new NumbersJson(rows, state.tree()::height),
        weightsOf(state),
        state.labels(),
        state.noise().map(NoiseJson::of),
        Optional.of(true).filter(yes -> state.judgesNewRows()),
        state.climb().map(sources -> new ClimbJson(sources.steps(), sources.choices())),
        state.embedding().map(EmbeddingJson::of),
        state.data().map(DatasetJson::of));
  }

  /** Those of the data where it is saved, and else those of the tree. */
  private static Optional<double[]> weightsOf(ModelState state) {
    if (state.data().isPresent()) {
      return state.data().filter(Dataset::isWeighted).map(Weights::givenIn);
    }
    return Optional.of(state.tree())
        .filter(tree -> tree.ranks().isWeighted())
        .map(tree -> IntStream.range(0, state.labels().length).mapToDouble(tree::weight).toArray());
  }

  ModelState toState() {
    double[] rowHeights = heights.toArray();
    Json.require(rows == rowHeights.length, "rows", rowHeights.length + ", the number of heights");
    Optional<double[]> positive =
        weights.map(all -> DoubleStream.of(all).filter(weight -> weight != 0).toArray());
    LevelMap map = levelMap.toLevelMap();
    LevelSetTree pruned = tree.toTree("tree", rowHeights, positive, map);
    Selection selection = Selection.of(Arrays.stream(clusterNodes).mapToObj(pruned::node).toList());
    Settings resolved = settings.toSettings("its settings");
    if (version == 1) {
      resolved =
          FormatOne.settingsOf(resolved, data.map(DatasetJson::columnNames).orElse(List.of()));
    }
    return new ModelState(
        resolved,
        (int) resolved.k().orElse(1),
        intrinsicDimension.stream().mapToDouble(Double::doubleValue).findFirst(),
        data.map(DatasetJson::toDataset)
            .map(saved -> version == 1 ? FormatOne.dataOf(saved) : saved)
            .map(all -> weights.map(all::withWeights).orElse(all)),
        embedding.map(EmbeddingJson::toResult),
        unprunedTree.toTree("unpruned_tree", rowHeights, positive, map),
        pruned,
        clusterCut.map(selection::above).orElse(selection),
        labels,
        noise.map(saved -> saved.toNoise(rows)),
        backgroundJudgesNewRows.orElse(false),
        climb.map(saved -> new ClimbSources(saved.steps, saved.choices)),
        new ModelState.Warnings(warningsOf("fit"), warningsOf("pruning"), warningsOf("labeling")));
  }

  private List<String> warningsOf(String stage) {
    // Format 1 has no stages. Its only warning about the data is that which names a transform.
    List<String> stages =
        warningStages.orElseGet(
            () ->
                warnings.stream()
                    .map(text -> text.contains("--transform") ? "fit" : "labeling")
                    .toList());
    Json.require(
        stages.size() == warnings.size() && STAGES.containsAll(stages),
        "warning_stages",
        "one of " + STAGES + " for each warning");
    return IntStream.range(0, stages.size())
        .filter(i -> stages.get(i).equals(stage))
        .mapToObj(warnings::get)
        .toList();
  }
}
