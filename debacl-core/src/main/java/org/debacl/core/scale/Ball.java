package org.debacl.core.scale;

import java.util.Arrays;
import org.debacl.api.internal.FixedPointSum;
import org.debacl.api.internal.Weights;
import org.debacl.core.parts.SitePart;
import org.debacl.core.primitive.Bits;

/**
 * The sites or cells around one point: its <em>members</em>, ranked from 0 by distance. No result
 * depends on the order in which they were added. For one thread, and reusable.
 */
public final class Ball {
  /** In d dimensions, the log of a distance to measure at mass K errs by about this over d √K. */
  private static final double ERROR_OF_LOG_RADIUS = 1.15;

  /** Below 1, so that a ball whose members all lie at its edge still has a mean load. */
  private static final double LOAD_TAPER = 0.9;

  private static final double FIXED_POINT = 0x1p32;

  private double[] distances = new double[32];
  private int[] weights = new int[32];
  private double[] loads = new double[32];
  private int size;
  private int weight;
  private double radius;
  // Sorting takes most of the time, and is left until a rank is asked for.
  private boolean isSorted;

  public void clear() {
    size = 0;
    weight = 0;
    radius = 0;
  }

  /** Makes these sites the members, around one of the same space. */
  void fill(SitePart part, int center, Weights siteWeights, Weights siteLoads) {
    int[] members = part.neighborsOf(center);
    clear();
    makeRoomFor(members.length);
    part.distances(center, members, distances);
    for (int member : members) {
      append(distances[size], (int) siteWeights.get(member), siteLoads.get(member));
    }
  }

  void add(double distance, int memberWeight, double load) {
    makeRoomFor(size + 1);
    append(distance, memberWeight, load);
  }

  private void makeRoomFor(int count) {
    if (count > distances.length) {
      distances = Arrays.copyOf(distances, 2 * count);
      weights = Arrays.copyOf(weights, 2 * count);
      loads = Arrays.copyOf(loads, 2 * count);
    }
  }

  private void append(double distance, int memberWeight, double load) {
    loads[size] = load;
    distances[size] = distance;
    weights[size++] = memberWeight;
    weight += memberWeight;
    radius = distance > radius ? distance : radius;
    isSorted = false;
  }

  int size() {
    return size;
  }

  int weight() {
    return weight;
  }

  /** Returns the distance of the farthest member. */
  double radius() {
    return radius;
  }

  /** Returns the distance of the member at this rank, or of the last if there are fewer. */
  double distance(int rank) {
    sort();
    return distances[Math.min(rank, size - 1)];
  }

  /** Returns the weight of the members at this distance or nearer. */
  int weightWithin(double distance) {
    int within = 0;
    for (int member = 0; member < size; member++) {
      within += weights[member] * (1 - Bits.isLess(distance, distances[member]));
    }
    return within;
  }

  /** Returns the root mean square distance to the nearest weight, which the ball must hold. */
  double distanceToMeasure(int mass) {
    double outer = radiusHolding(mass);
    return outer == 0 ? 0 : outer * Math.sqrt(1 - shortfall(outer, false) / mass);
  }

  /**
   * Returns the dimension in which evenly spread rows would give {@link #distanceToMeasure} the
   * standard error that it has here. On a ring that is 1, once the ball is wider than the ring.
   */
  double apparentDimension(int mass) {
    double outer = radiusHolding(mass);
    // The row at the center is there by choice and not by chance.
    double variance = outer == 0 ? 0 : shortfall(outer, true) - (distance(0) == 0 ? 1 : 0);
    if (variance <= 0) {
      return Double.POSITIVE_INFINITY;
    }
    double errorOfLog = Math.sqrt(variance) / (2 * (mass - shortfall(outer, false)));
    return ERROR_OF_LOG_RADIUS / (Math.sqrt(mass) * errorOfLog);
  }

  /**
   * Returns the load for each unit of the nearest weight, in which the nearer members count more.
   */
  double meanLoad(int mass) {
    double outer = radiusHolding(mass);
    FixedPointSum load = new FixedPointSum();
    FixedPointSum count = new FixedPointSum();
    for (int member = 0; member < size; member++) {
      if (distances[member] <= outer) {
        double ratio = outer == 0 ? 0 : distances[member] / outer;
        double share = 1 - LOAD_TAPER * ratio * ratio;
        load.add(share, loads[member]);
        count.add(share, weights[member]);
      }
    }
    return Math.max(Double.MIN_NORMAL, load.value() / count.value());
  }

  /** Returns the sum of the members' loads, which is exact. */
  double load() {
    return Arrays.stream(loads, 0, size).reduce(0, Double::sum);
  }

  /** Returns the variance of the members' loads, in squares of their mean. */
  double relativeVarianceOfLoads() {
    double total = load();
    FixedPointSum squares = new FixedPointSum();
    for (int member = 0; member < size; member++) {
      squares.add((loads[member] / total) * (loads[member] / total), 1);
    }
    return Math.max(0, size * squares.value() - 1);
  }

  private double radiusHolding(int mass) {
    if (mass == weight) {
      return radius;
    }
    sort();
    int rank = 0;
    for (int held = weights[0]; held < mass; ) {
      held += weights[++rank];
    }
    return distances[rank];
  }

  /** Sums the share by which each squared distance falls short of the outer one, or its square. */
  private double shortfall(double outer, boolean squared) {
    long sum = 0;
    for (int member = 0; member < size; member++) {
      double ratio = distances[member] / outer;
      double share = ratio < 1 ? 1 - ratio * ratio : 0;
      sum += weights[member] * (long) (FIXED_POINT * (squared ? share * share : share));
    }
    return sum / FIXED_POINT;
  }

  private void sort() {
    for (int next = 1; next < size && !isSorted; next++) {
      double distance = distances[next];
      int memberWeight = weights[next];
      double load = loads[next];
      int place = next;
      for (; place > 0 && distances[place - 1] > distance; place--) {
        distances[place] = distances[place - 1];
        weights[place] = weights[place - 1];
        loads[place] = loads[place - 1];
      }
      distances[place] = distance;
      weights[place] = memberWeight;
      loads[place] = load;
    }
    isSorted = true;
  }
}
