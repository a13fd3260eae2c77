package org.debacl.core.branches;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.lookup.NodeOrigins;
import org.debacl.api.model.Model;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.debacl.core.component.estimator.Multiscale;
import org.debacl.core.component.pruner.Contrast;
import org.debacl.core.component.pruner.ContrastPruner;
import org.debacl.core.component.pruner.PersistencePruner;
import org.debacl.core.component.pruner.SignificancePruner;
import org.debacl.core.fit.Fit;
import org.debacl.core.scale.Persistence;

/** Each branch's score over the threshold of chance, by the test that suits its fit. */
public final class BranchSignificance {
  private static final double GREATEST = 1000;

  private final LevelSetTree fitted;
  private final LevelSetTree unpruned;
  private final LevelSetTree pruned;
  private final List<Node> origins;
  private final ToDoubleFunction<Node> test;

  /**
   * Takes a fit, its resolved settings, the unpruned tree of the rows that count, and its model.
   */
  public BranchSignificance(Fit fit, Settings settings, LevelSetTree fitted, Model model) {
    this.fitted = fitted;
    this.unpruned = model.unprunedTree();
    this.pruned = model.tree();
    this.origins = NodeOrigins.of(unpruned, pruned);
    this.test = test(fit, settings, fitted);
  }

  private static ToDoubleFunction<Node> test(Fit fit, Settings settings, LevelSetTree tree) {
    if (fit.embedded().isPresent() && tree.levelMap().heightsAreRadii()) {
      Contrast contrast = new Contrast(tree);
      double threshold = ContrastPruner.automatic(tree, fit.givenDimension());
      return node -> contrast.score(node) / threshold;
    }
    if (uses(settings, Kind.ESTIMATOR, Multiscale.NAME)
        || uses(settings, Kind.PRUNER, PersistencePruner.NAME)) {
      Persistence persistence = new Persistence(tree, fit.precision());
      double threshold = persistence.test().threshold();
      return node -> persistence.score(node) / threshold;
    }
    return SignificancePruner.overChance(tree, fit.k(), fit.intrinsicDimension());
  }

  private static boolean uses(Settings settings, Kind kind, String name) {
    return settings.get(kind).stream().anyMatch(spec -> spec.name().equals(name));
  }

  /** See {@link Model#significance}. */
  public double of(Node node) {
    if (!node.tree().equals(unpruned) && !node.tree().equals(pruned)) {
      throw new InvalidSettingException(
          "Node " + node.id() + " belongs to another tree. Give a node of this model's tree.");
    }
    Node origin = node.tree().equals(pruned) ? origins.get(node.id()) : node;
    return node.isRoot()
        ? Double.NaN
        : Math.min(GREATEST, test.applyAsDouble(fitted.node(origin.id())));
  }
}
