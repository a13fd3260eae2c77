package org.debacl.core.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.debacl.api.InvalidDataException;
import org.debacl.api.PluginException;
import org.debacl.api.data.Dataset;
import org.debacl.api.settings.Settings;
import org.debacl.api.spi.Selection;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.core.component.background.ClimbSources;
import org.debacl.core.embedding.Embedding;
import org.debacl.core.fit.FitInput;
import org.debacl.core.labels.Labeling;
import org.debacl.core.plan.Contracts;
import org.debacl.core.registry.Blame;
import org.debacl.core.scale.NoiseRule.Noise;

/**
 * All that a model must save to open whole, even where its plugins are absent.
 *
 * @param settings the resolved settings
 * @param k the number of neighbors, which is 1 for a single row and then absent from the settings
 * @param intrinsicDimension absent if the fit needed no search
 * @param data the training rows as given, while all else is about those whose weight is not 0;
 *     absent if they were the caller's own objects
 * @param embedding present if a transform embedded the rows
 * @param unprunedTree the tree before pruning
 * @param tree the pruned tree, over the same rows and heights
 * @param selection the nodes of {@code tree} in the order of their cluster numbers, and the cut
 * @param labels each row's cluster, before any noise is taken out
 * @param noise present if the settings ask for it
 * @param judgesNewRows whether the background classifier has a say in prediction
 * @param climb present if the fit built the similarity graph
 * @param warnings the warnings so far
 */
public record ModelState(
    Settings settings,
    int k,
    OptionalDouble intrinsicDimension,
    Optional<Dataset> data,
    Optional<Embedding.Result> embedding,
    LevelSetTree unprunedTree,
    LevelSetTree tree,
    Selection selection,
    int[] labels,
    Optional<Noise> noise,
    boolean judgesNewRows,
    Optional<ClimbSources> climb,
    Warnings warnings) {

  /** The warnings of the steps up to the tree, of the pruners, and of the later steps. */
  public record Warnings(List<String> ofFit, List<String> ofPruning, List<String> ofLabeling) {}

  /** Checks that the parts fit together, as those from a damaged file may not. */
  public ModelState {
    int rows = labels.length;
    if (unprunedTree.rowCount() != rows
        || tree.rowCount() != rows
        || embedding.map(found -> found.coordinates().rowCount()).orElse(rows) != rows
        || climb.map(sources -> sources.steps().length).orElse(rows) != rows
        || data.map(all -> FitInput.rowsThatCount(all).length).orElse(rows) != rows) {
      throw new InvalidDataException(
          "The model's data, trees and labels differ in their number of rows.");
    }
    if (k < Math.min(2, rows)
        || k > Math.max(rows, tree.totalWeight())
        || !(intrinsicDimension.orElse(1) > 0)) {
      throw new InvalidDataException("The model's k or intrinsic dimension is out of range.");
    }
    if (noise.isPresent() != settings.noise().orElse(false)
        || noise.stream().anyMatch(found -> found.limits().size() != selection.nodes().size())) {
      throw new InvalidDataException("The model's noise does not match its settings or clusters.");
    }
    try {
      Blame blame = new Blame("The model");
      Contracts.checkSelection(selection, tree, blame);
      Labeling foreground = Labeling.foreground(tree, selection);
      Contracts.checkLabels(labels, foreground, blame);
      if (!foreground.nodes().equals(selection.nodes())) {
        throw blame.broke("its clusters are out of order");
      }
    } catch (PluginException mismatch) {
      throw new InvalidDataException(
          "The model's clusters and labels do not match its tree.", mismatch);
    }
  }
}
