package org.debacl.spark.internal.labels;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.debacl.api.model.Clustering;
import org.debacl.api.model.RowScores;
import org.debacl.core.shared.RegionScores;
import org.jspecify.annotations.Nullable;

/**
 * Where one row belongs.
 *
 * @param cluster its cluster, or -1
 * @param foreground whether the labeler chose it
 * @param node its deepest node, or -1
 * @param mass the share of training rows at or below its height
 * @param score {@link RegionScores.Score#NONE} unless scores were asked for
 */
public record RowLabel(
    int cluster, boolean foreground, int node, double mass, RegionScores.Score score) {
  /** The types of the {@link #cells}, of which the scores are the last three. */
  public static final List<DataType> TYPES =
      List.of(
          DataTypes.IntegerType,
          DataTypes.BooleanType,
          DataTypes.IntegerType,
          DataTypes.DoubleType,
          DataTypes.DoubleType,
          DataTypes.IntegerType,
          DataTypes.DoubleType);

  public static RowLabel of(Clustering clustering, @Nullable RowScores scores, int row) {
    return new RowLabel(
        clustering.cluster(row),
        clustering.isForeground(row),
        clustering.nodeId(row),
        clustering.mass(row),
        scores == null
            ? RegionScores.Score.NONE
            : new RegionScores.Score(
                scores.strength(row), scores.runnerUp(row), scores.outlier(row)));
  }

  public static int cellCount(boolean withScores) {
    return withScores ? TYPES.size() : TYPES.size() - 3;
  }

  /** Returns the values of the new columns, which are null for a row without a label. */
  public static Object[] cells(Optional<RowLabel> label, boolean withScores) {
    Object[] all =
        label
            .map(
                own ->
                    new Object[] {
                      own.cluster,
                      own.foreground,
                      own.node,
                      own.mass,
                      own.score.strength(),
                      own.score.runnerUp(),
                      own.score.outlier()
                    })
            .orElse(new Object[0]);
    return Arrays.copyOf(all, cellCount(withScores));
  }
}
