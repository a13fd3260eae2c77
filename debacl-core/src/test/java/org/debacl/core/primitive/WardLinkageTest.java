package org.debacl.core.primitive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.debacl.api.Execution;
import org.junit.jupiter.api.Test;

class WardLinkageTest {
  private record Mass(double place, double weight) {
    double distanceTo(Mass other) {
      return Math.sqrt(2 * weight * other.weight / (weight + other.weight))
          * Math.abs(place - other.place);
    }

    Mass with(Mass other) {
      double total = weight + other.weight;
      return new Mass((weight * place + other.weight * other.place) / total, total);
    }
  }

  @Property(tries = 50, seed = "1")
  void joinsAtTheDistancesOfAlwaysJoiningTheNearestPair(@ForAll long seed) {
    Random random = new Random(seed);
    int count = 2 + random.nextInt(25);
    double[] places = random.doubles(count).toArray();
    int[] weights = random.ints(count, 1, 30).toArray();

    double[] found = joins(places, weights).stream().mapToDouble(d -> d).sorted().toArray();

    List<Mass> sets =
        new ArrayList<>(
            IntStream.range(0, count).mapToObj(at -> new Mass(places[at], weights[at])).toList());
    for (double distance : found) {
      Mass[] pair = nearestPair(sets);
      assertThat(distance).isCloseTo(pair[0].distanceTo(pair[1]), within(1e-9));
      sets.removeAll(List.of(pair));
      sets.add(pair[0].with(pair[1]));
    }
    assertThat(sets).hasSize(1);
  }

  @Test
  void morePointsThanFitInTheMatrixAreAllJoined() {
    Random random = new Random(2);
    assertThat(joins(random.doubles(2100).toArray(), random.ints(2100, 1, 3).toArray()))
        .hasSize(2099);
  }

  private static List<Double> joins(double[] places, int[] weights) {
    UnionFind joined = new UnionFind(places.length);
    List<Double> distances = new ArrayList<>();
    WardLinkage.run(
        weights,
        (a, b) -> Math.pow(places[a] - places[b], 2),
        (a, b, distance) -> {
          assertThat(joined.union(a, b)).as("a join of two sets").isTrue();
          distances.add(distance);
        },
        Execution.defaults());
    return distances;
  }

  private static Mass[] nearestPair(List<Mass> sets) {
    Mass[] pair = {sets.get(0), sets.get(1)};
    for (int a = 0; a < sets.size(); a++) {
      for (int b = 0; b < a; b++) {
        if (sets.get(a).distanceTo(sets.get(b)) < pair[0].distanceTo(pair[1])) {
          pair = new Mass[] {sets.get(a), sets.get(b)};
        }
      }
    }
    return pair;
  }
}
