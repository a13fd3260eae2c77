package org.debacl.api.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LevelTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0",
        "inf",
        "-inf",
        "-2.5",
        "1500",
        "2.61e-4",
        "7.4e-1131",
        "3.5e900",
        "0.30000000000000004"
      })
  void printsAsItWasWritten(String text) {
    assertThat(Level.parse(text).format(text.length() > 9 ? 17 : 9)).isEqualTo(text);
  }

  @Test
  void comparesBeyondTheRangeOfADouble() {
    assertThat(
            Stream.of(
                    "-inf", "-1", "0", "1e-2000", "2e-2000", "1e-310", "1", "1e400", "1e401", "inf")
                .map(Level::parse)
                .toList())
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Property(tries = 200, seed = "1")
  void aPrintedLevelCutsAtItsOwnHeight(@ForAll long seed) {
    double radius = Math.exp(new Random(seed).nextGaussian() * 5);
    for (LevelMap map :
        List.of(LevelMap.radiusDensity(-3, 2), LevelMap.radius(), LevelMap.general())) {
      double cut = map.heightAt(Level.parse(map.levelAt(-radius).toString()));
      assertThat(cut).isGreaterThanOrEqualTo(-radius).isCloseTo(-radius, withinPercentage(1e-10));
    }
  }
}
