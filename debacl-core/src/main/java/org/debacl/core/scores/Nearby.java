package org.debacl.core.scores;

import java.util.Arrays;
import org.debacl.core.primitive.Sorting;

/** The training rows or the centers near one row, in any order. For one thread, and reusable. */
public final class Nearby {
  private int[] clusters = new int[32];
  private double[] distances = new double[32];
  private double[] weights = new double[32];
  private int size;

  public void clear() {
    size = 0;
  }

  public void add(int cluster, double distance, double weight) {
    if (size == clusters.length) {
      clusters = Arrays.copyOf(clusters, 2 * size);
      distances = Arrays.copyOf(distances, 2 * size);
      weights = Arrays.copyOf(weights, 2 * size);
    }
    clusters[size] = cluster;
    distances[size] = distance;
    weights[size++] = weight;
  }

  int size() {
    return size;
  }

  int cluster(int i) {
    return clusters[i];
  }

  double distance(int i) {
    return distances[i];
  }

  double weight(int i) {
    return weights[i];
  }

  /** Returns the distance at this rank, from 0 for the nearest, or the last if there are fewer. */
  double distanceAtRank(int rank) {
    return Sorting.select(Arrays.copyOf(distances, size), size, Math.min(rank, size - 1));
  }
}
