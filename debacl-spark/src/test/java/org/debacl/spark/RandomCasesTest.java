package org.debacl.spark;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.debacl.testkit.AwkwardData;

/** As {@link EqualsLocalTest}, on random combinations of data, settings and partitions. */
class RandomCasesTest {
  private static final String[] EXTRAS = {
    "",
    " graph mutual-knn",
    " grid mass:levels=7",
    " labeler upper-set:threshold=0.6",
    " labeler first-k:k=2",
    " background none"
  };

  @Property(tries = 8, seed = "8", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void equalsTheLocalFit(@ForAll long seed) {
    check(seed);
  }

  static void check(long seed) {
    Random random = new Random(seed);
    double[][] all = AwkwardData.any(random, 600);
    int rows = Math.max(2, all.length * 4 / 5);
    String flags =
        "k "
            + AwkwardData.anyK(random, rows)
            + " pruner size-merge:gamma="
            + (1 + random.nextInt(12))
            + EXTRAS[random.nextInt(EXTRAS.length)];
    EqualsLocalTest.check(
        Arrays.copyOf(all, rows),
        Arrays.copyOfRange(all, rows - 1, all.length),
        2 + random.nextInt(5),
        flags);
  }
}
