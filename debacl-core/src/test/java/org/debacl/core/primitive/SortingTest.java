package org.debacl.core.primitive;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SortingTest {
  @Property(tries = 100, seed = "1")
  void ordersAndSelectsAsAStableSortDoes(@ForAll long seed) {
    Random random = new Random(seed);
    double spread = Math.pow(10, -random.nextInt(18));
    double[] keys =
        DoubleStream.generate(() -> random.nextInt(3) - 1 + spread * random.nextInt(50))
            .limit(1 + random.nextInt(300))
            .toArray();
    int[] expected =
        IntStream.range(0, keys.length)
            .boxed()
            .sorted(Comparator.comparing(i -> keys[i]))
            .mapToInt(i -> i)
            .toArray();
    assertThat(Sorting.risingOrder(keys)).isEqualTo(expected);
    int rank = random.nextInt(keys.length);
    assertThat(Sorting.select(keys.clone(), keys.length, rank)).isEqualTo(keys[expected[rank]]);
  }
}
