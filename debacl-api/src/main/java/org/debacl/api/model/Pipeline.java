package org.debacl.api.model;

import org.debacl.api.InvalidDataException;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.PluginException;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import org.debacl.api.settings.Settings;
import org.debacl.api.spi.Graph;
import org.debacl.api.spi.Neighbors;
import org.debacl.api.tree.LevelSetTree;

/**
 * Settings and components, ready to fit any number of data sets. Immutable and safe to share
 * between threads. Later releases may add methods, so only the framework implements it.
 */
public interface Pipeline {
  /**
   * Builds and prunes the tree.
   *
   * @throws InvalidDataException if the data cannot be used
   * @throws InvalidSettingException if a setting does not suit the data
   * @throws PluginException if a component breaks its contract
   */
  Model fit(Dataset data);

  /** Fits rows of coordinates, which are copied. */
  default Model fit(double[][] points) {
    return fit(Points.of(points));
  }

  /** Runs the first step alone: transforms the data, and sets up the search for neighbors. */
  Neighbors neighbors(Dataset data);

  /** Runs this pipeline's similarity graph alone. */
  Graph graph(Neighbors neighbors);

  /** Runs this pipeline's ordering function alone. */
  Heights heights(Neighbors neighbors);

  /**
   * Builds the unpruned geometric tree of any graph and heights, on this pipeline's grid.
   *
   * @throws InvalidSettingException if this pipeline has another estimator
   */
  LevelSetTree tree(Graph graph, Heights heights);

  /** Runs this pipeline's pruners on any tree. A pruner that needs the data refuses. */
  LevelSetTree prune(LevelSetTree tree);

  /** Runs this pipeline's labeler on any tree with rows. Background rows keep the cluster -1. */
  Clustering label(LevelSetTree tree);

  /** Returns the settings as they were given, without automatic choices. */
  Settings settings();
}
