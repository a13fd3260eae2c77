package org.debacl.core.profile;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.debacl.api.InvalidDataException;
import org.debacl.api.data.Dataset;
import org.debacl.api.lookup.Variables;
import org.debacl.api.model.Clustering;
import org.debacl.api.model.LabelComparison;
import org.debacl.api.model.Variable;

/** The one implementation of {@link LabelComparison}. It keeps only the cells that hold rows. */
public final class CrossTable implements LabelComparison {
  private final List<String> labels;
  private final NavigableMap<Integer, NavigableMap<Integer, Double>> cells = new TreeMap<>();
  private final double[] labelTotals;
  private final double total;

  /** Compares all rows, and refuses a variable without any value. */
  public static CrossTable of(Clustering clustering, Dataset data, Variable variable) {
    CrossTable table =
        new CrossTable(Members.all(clustering, data), Variables.checked(variable, data).asLabels());
    if (table.total == 0) {
      throw new InvalidDataException(
          "'" + variable.name() + "' has no value in any row. Compare with another column.");
    }
    return table;
  }

  CrossTable(Members members, Variable variable) {
    labels = variable.labels();
    labelTotals = new double[labels.size()];
    for (int i = 0; i < members.rows().length; i++) {
      double label = variable.number(members.rows()[i]);
      if (!Double.isNaN(label)) {
        cells
            .computeIfAbsent(members.clusters()[i], unused -> new TreeMap<>())
            .merge((int) label, members.weights()[i], Double::sum);
        labelTotals[(int) label] += members.weights()[i];
      }
    }
    total = DoubleStream.of(labelTotals).sum();
  }

  @Override
  public List<String> labels() {
    return labels;
  }

  @Override
  public List<Integer> clusters() {
    return List.copyOf(cells.keySet());
  }

  @Override
  public double count(int cluster, int label) {
    return row(cluster).getOrDefault(Objects.checkIndex(label, labels.size()), 0.0);
  }

  private Map<Integer, Double> row(int cluster) {
    return cells.getOrDefault(cluster, Collections.emptyNavigableMap());
  }

  private double clusterTotal(int cluster) {
    return row(cluster).values().stream().mapToDouble(count -> count).sum();
  }

  /** Returns the traits of a cluster's commonest labels. */
  List<Difference> commonest(String variable, int cluster, int limit) {
    double own = clusterTotal(cluster);
    return row(cluster).entrySet().stream()
        .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
        .limit(limit)
        .map(
            cell -> {
              double share = cell.getValue() / own;
              double rest = (labelTotals[cell.getKey()] - cell.getValue()) / (total - own);
              return new Difference(
                  variable,
                  Optional.of(labels.get(cell.getKey())),
                  share,
                  rest,
                  total > own ? share - rest : 0);
            })
        .toList();
  }

  @Override
  public double adjustedRandIndex() {
    double both = pairs(counts());
    double ofClusters = pairs(clusterTotals());
    double ofLabels = pairs(DoubleStream.of(labelTotals));
    if (both == ofClusters && both == ofLabels) {
      return 1;
    }
    double expected = ofClusters * ofLabels / pairs(DoubleStream.of(total));
    return (both - expected) / ((ofClusters + ofLabels) / 2 - expected);
  }

  /** A weight below 1 holds no pair, and must not count as fewer than none. */
  private static double pairs(DoubleStream counts) {
    return counts.map(count -> count * Math.max(0, count - 1) / 2).sum();
  }

  @Override
  public double normalizedMutualInformation() {
    double apart = entropy(clusterTotals()) + entropy(DoubleStream.of(labelTotals));
    return apart == 0 ? 1 : Math.max(0, Math.min(1, 2 * (apart - entropy(counts())) / apart));
  }

  private double entropy(DoubleStream counts) {
    return counts
        .filter(count -> count > 0)
        .map(count -> count / total * StrictMath.log(total / count))
        .sum();
  }

  private DoubleStream counts() {
    return cells.values().stream()
        .flatMap(row -> row.values().stream())
        .mapToDouble(count -> count);
  }

  private DoubleStream clusterTotals() {
    return cells.keySet().stream().mapToDouble(this::clusterTotal);
  }
}
