package org.debacl.core.shared;

import java.io.Serializable;
import java.util.Comparator;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.debacl.api.spi.Selection;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.core.component.background.NoBackground;
import org.debacl.core.tree.Ancestors;

/** Places a new row in a tree by way of its <em>anchor</em>, the nearest training row. */
public final class Placement implements Serializable {
  private static final long serialVersionUID = 1L;

  /**
   * The nearest first, and then the highest, and the lowest cluster and node. No cluster comes
   * last.
   */
  public static final Comparator<Anchor> PREFERENCE =
      Comparator.comparingDouble(Anchor::distance)
          .thenComparingDouble(anchor -> 0 - anchor.height())
          .thenComparingLong(anchor -> Integer.toUnsignedLong(anchor.cluster()))
          .thenComparingInt(Anchor::node);

  private final Ancestors ancestors;
  private final Foreground foreground;
  private final double lowestHeight;
  private final boolean labelsBackground;

  /** A training row as a new row sees it. */
  public interface Anchor {
    double distance();

    double height();

    int cluster();

    int node();
  }

  /** Where a row belongs. Its node and cluster may be -1. */
  public record Place(double height, int node, int cluster, boolean isForeground) {}

  /** Takes a model's pruned tree, its numbered clusters and its resolved settings. */
  public Placement(LevelSetTree tree, Selection clusters, Settings settings) {
    ancestors = Ancestors.of(tree);
    foreground = new Foreground(tree, clusters);
    lowestHeight = tree.ranks().heightAt(0);
    labelsBackground = !settings.get(Kind.BACKGROUND).get(0).name().equals(NoBackground.NAME);
  }

  /** Follows the anchor up the tree as far as the row's own height allows. */
  public Place place(double height, int anchorNode, int anchorCluster) {
    // A row lower than every training row is an outlier that not even a root holds.
    int node = anchorNode < 0 || height < lowestHeight ? -1 : ancestors.holding(anchorNode, height);
    int cluster = foreground.clusterOf(node, height);
    return new Place(
        height, node, cluster < 0 && labelsBackground ? anchorCluster : cluster, cluster >= 0);
  }
}
