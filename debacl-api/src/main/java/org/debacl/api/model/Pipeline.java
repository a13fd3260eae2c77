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

  /**
   * Fits rows whose nearest rows are known already, as from a vector database, and does not search.
   * Only the listed rows are measured, by this pipeline's metric. The result is as exact as the
   * lists are. A row whose list is too short for k is searched for.
   *
   * @param neighbors for each row, the numbers of rows near it, in any order, with or without its
   *     own. An entry of -1 is passed over
   * @throws InvalidSettingException if k is set, and most lists are shorter
   */
  Model fit(Dataset data, int[][] neighbors);

  /**
   * Fits the rows of any pipeline's {@link #neighbors}, with their transforms and metric. If this
   * pipeline's k is no greater than theirs, their one search serves it too.
   *
   * @throws InvalidSettingException if this pipeline sets other transforms or another metric
   */
  Model fit(Neighbors neighbors);

  /** Runs the first step alone: transforms the data, and sets up the search for neighbors. */
  Neighbors neighbors(Dataset data);

  /** Runs this pipeline's similarity graph alone, at its own k if it sets one. */
  Graph graph(Neighbors neighbors);

  /** Runs this pipeline's ordering function alone, at its own k if it sets one. */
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
