package org.debacl.spark.internal.labels;

import java.util.List;
import org.debacl.api.settings.Settings;
import org.debacl.api.spi.Selection;
import org.debacl.api.tree.LevelSetTree;

/**
 * The part of a model that lives on the driver.
 *
 * @param unprunedTree the tree before any pruner ran
 * @param tree the pruned tree
 * @param clusters the node of each cluster in the order of their numbers, and the labeler's cut
 * @param settings the settings, with automatic choices written out
 * @param warnings the warnings of the fit
 */
public record DriverState(
    LevelSetTree unprunedTree,
    LevelSetTree tree,
    Selection clusters,
    Settings settings,
    List<String> warnings) {}
