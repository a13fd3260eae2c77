package org.debacl.core.labels;

import java.util.Optional;
import java.util.function.ToIntFunction;
import org.debacl.api.data.Dataset;
import org.debacl.api.model.Clustering;
import org.debacl.api.settings.Settings;
import org.debacl.api.spi.Neighborhood;
import org.debacl.core.fit.Fit;
import org.debacl.core.index.Space;
import org.debacl.core.neighbors.NewNeighborhood;
import org.debacl.core.neighbors.SiteNeighbors;
import org.debacl.core.registry.Blame;
import org.debacl.core.scale.NoiseRule.Noise;
import org.debacl.core.shared.Placement;
import org.debacl.core.tree.LabeledRows;

/**
 * Places new rows among the clusters of the training rows. It reads those once, so that a call then
 * costs only its own searches. Safe to share between threads.
 */
public final class Predictor {
  private final Fit fit;
  private final Labeling training;
  private final Optional<Noise> noise;
  private final Optional<BackgroundRule> background;
  private final Anchors anchors;
  private final Placement placement;

  /** A classifier's rule for a row outside the foreground, and the component to blame for it. */
  public record BackgroundRule(ToIntFunction<Neighborhood> rule, Blame blame) {}

  public Predictor(
      Fit fit,
      Labeling training,
      Optional<Noise> noise,
      Optional<BackgroundRule> background,
      Settings settings) {
    this.fit = fit;
    this.training = training;
    this.noise = noise;
    this.background = background;
    anchors = new Anchors(fit.neighbors().sites(), training);
    placement = new Placement(training.tree(), training.selection(), settings);
  }

  public LabeledRows predict(Dataset newRows) {
    SiteNeighbors neighbors = fit.neighbors();
    Dataset rows = fit.transforms().apply(newRows);
    Space queries = prepared(rows, neighbors);
    Fit.FittedOrdering ordering = fit.ordering();
    Prediction prediction = new Prediction(training, rows.rowCount());
    neighbors
        .execution()
        .forEachRange(
            "Placing new rows",
            rows.rowCount(),
            128,
            () -> {
              NewNeighborhood around = new NewNeighborhood(neighbors, rows, queries);
              return (from, to) -> {
                for (int row = from; row < to; row++) {
                  around.moveTo(row);
                  prediction.set(row, place(around, ordering));
                }
              };
            });
    if (noise.isEmpty()) {
      return prediction;
    }
    Space unembedded =
        fit.embedding().isEmpty()
            ? queries
            : prepared(fit.transforms().applyUnembedded(newRows), fit.unembedded());
    return new WithoutNoise(prediction, fit.noiseRule().among(unembedded, prediction, noise.get()));
  }

  private static Space prepared(Dataset rows, SiteNeighbors neighbors) {
    return neighbors.sites().tree().space().prepare(rows, neighbors.execution());
  }

  private Placement.Place place(NewNeighborhood around, Fit.FittedOrdering ordering) {
    double height = ordering.blame().call(() -> ordering.ordering().height(around));
    if (Double.isNaN(height)) {
      throw ordering.blame().broke("new row " + around.position() + " has height NaN");
    }
    Anchors.Anchor anchor = anchors.find(around, height);
    Placement.Place place = placement.place(height, anchor.node(), anchor.cluster());
    if (background.isEmpty() || place.isForeground() || anchor.isSameRow()) {
      return place;
    }
    Blame blame = background.get().blame();
    int cluster = blame.call(() -> background.get().rule().applyAsInt(around));
    if (cluster < Clustering.NO_CLUSTER || cluster >= training.clusterCount()) {
      throw blame.broke(
          "it gave new row %s the cluster %s, which does not exist"
              .formatted(around.position(), cluster));
    }
    return new Placement.Place(height, place.node(), cluster, false);
  }
}
