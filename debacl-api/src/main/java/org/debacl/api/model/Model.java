package org.debacl.api.model;

import java.util.List;
import java.util.Optional;
import org.debacl.api.InvalidDataException;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.data.Dataset;
import org.debacl.api.data.Points;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.debacl.api.spi.BackgroundClassifier;
import org.debacl.api.spi.Labeler;
import org.debacl.api.spi.Pruner;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;

/**
 * A tree fitted to data, with how it was made. It can be pruned and labeled again without
 * refitting, and can place new rows. Immutable and safe to share between threads. Later releases
 * may add methods, so only the framework implements it.
 */
public interface Model {
  /** Returns the pruned tree. */
  LevelSetTree tree();

  /** Returns the tree before any pruner ran. */
  LevelSetTree unprunedTree();

  /** Returns the clusters of the training rows, computed on the first call. */
  Clustering clustering();

  /** Describes each cluster, in the order of their numbers. */
  List<ClusterSummary> clusterSummaries();

  /** Returns the training rows as they were given. */
  Dataset data();

  /**
   * Returns this model with its training rows, which a saved model of Java objects lacks. They must
   * be in the same order, with the same attributes.
   *
   * @throws InvalidDataException if they are not the rows that gave this tree
   */
  Model withData(Dataset training);

  /** Returns the training rows after the transforms. */
  Dataset transformedData();

  /**
   * Returns two coordinates for each training row, to draw it by, if the transform {@code embed}
   * was used. They lay out the same neighbor graph in a plane, and are computed on the first call.
   */
  Optional<Points> layout();

  /**
   * Returns the settings with every automatic choice written out, so that they give this result
   * again. What the labeler and background classifier choose appears once they have run.
   */
  Settings settings();

  /** Returns what a reader of the result should know, such as that levels describe an embedding. */
  List<String> notices();

  /** Returns the warnings so far; {@link #clustering} may add some. */
  List<String> warnings();

  /**
   * Places new rows in the tree, which stays as it is. Columns are matched by name where both sides
   * have names. A row equal to a training row gets that row's answer. Any other row follows its
   * nearest training row up the tree as far as its own height allows; if that leaves it outside the
   * foreground, it takes that row's cluster, or -1 if the background classifier is {@code none}. A
   * {@link BackgroundClassifier.PerRow} decides that itself.
   */
  Clustering predict(Dataset rows);

  /** Places new rows of coordinates. */
  default Clustering predict(double[][] points) {
    return predict(Points.of(points));
  }

  /**
   * Returns the scores of the training rows, computed on the first call. Time and memory do not
   * grow with rows times clusters. Embedded rows are scored as they were before the embedding,
   * which takes an exact search among them.
   */
  RowScores scores();

  /**
   * Places new rows as {@link #predict} does, and scores them. A row equal to a training row gets
   * that row's scores.
   */
  RowScores scores(Dataset rows);

  /**
   * Returns what sets each cluster apart, in the order of their numbers: among the data's {@link
   * Variable#of own variables} and these others. The first of them that holds names gives rows
   * their names.
   *
   * @throws InvalidDataException if a variable has another number of rows than the data
   */
  default List<ClusterProfile> profiles(List<Variable> others) {
    return profiles(others, Integer.MAX_VALUE);
  }

  /**
   * As {@link #profiles(List)}, but quicker: from a fixed sample of about this many rows at most.
   */
  List<ClusterProfile> profiles(List<Variable> others, int sampleSize);

  /**
   * Compares the clusters with the values of a variable, {@linkplain Variable#asLabels as labels}.
   *
   * @throws InvalidDataException if it has another number of rows than the data, or no value
   */
  LabelComparison compare(Variable labels);

  /**
   * Returns how far a branch stands out from sampling noise: its score in the test that prunes such
   * a fit by default, over that test's automatic threshold. Above 1 the branch is beyond chance,
   * whichever pruner kept it. It is at most 1,000, which a branch of infinite density gets. A root
   * splits from nothing, and gets NaN.
   *
   * @param node of {@link #tree} or {@link #unprunedTree}
   * @throws InvalidSettingException if it belongs to neither
   */
  double significance(Node node);

  /**
   * Fits random halves of the rows with this model's resolved settings, and returns how often each
   * branch comes back. It takes less than that many fits. The result depends on the seed, and not
   * on the order of the rows.
   *
   * @throws InvalidSettingException if the count is below 1, or the graph is a list of edges
   */
  BranchSupport resample(int count, long seed);

  /**
   * Returns this model with other pruners, labeler or background classifier. Pruners start again
   * from the unpruned tree.
   *
   * @throws InvalidSettingException if the changes touch a setting that needs a new fit
   */
  Model with(Settings changes);

  /**
   * Returns this model pruned afresh by these pruners in turn, such as {@code size-merge:gamma=20}.
   */
  default Model withPruner(String... specs) {
    return with(Settings.automatic().with(Kind.PRUNER, specs));
  }

  /** Returns this model pruned afresh by the caller's pruner. */
  Model withPruner(Pruner pruner);

  /** Returns this model with another labeler, such as {@code first-k:k=3}. */
  default Model withLabeler(String spec) {
    return with(Settings.automatic().with(Kind.LABELER, spec));
  }

  /** Returns this model with the caller's labeler. */
  Model withLabeler(Labeler labeler);

  /** Returns this model with another background classifier, such as {@code none}. */
  default Model withBackground(String spec) {
    return with(Settings.automatic().with(Kind.BACKGROUND, spec));
  }

  /** Returns this model with the caller's background classifier. */
  Model withBackground(BackgroundClassifier background);
}
