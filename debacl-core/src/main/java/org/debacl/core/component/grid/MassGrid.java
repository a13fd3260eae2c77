package org.debacl.core.component.grid;

import java.util.stream.IntStream;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.Grid;
import org.debacl.api.spi.GridProvider;
import org.debacl.api.tree.HeightRanks;

/** Cuts with equal numbers of rows between them. */
public final class MassGrid implements GridProvider {
  static final Parameter<Integer> LEVELS =
      Parameter.integer("levels", "The number of cuts.").atLeast(2).atMost(10_000_000);

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "mass", "Cuts at evenly spaced positions among the sorted heights.", LEVELS)
        .withAlias("alpha");
  }

  @Override
  public Grid create(Arguments arguments) {
    int levels = arguments.get(LEVELS);
    return (heights, levelMap) ->
        heights.heightsAtWeights(
            IntStream.range(0, levels)
                .mapToDouble(cut -> weightAt(cut, levels, heights))
                .toArray());
  }

  private static double weightAt(int cut, int levels, HeightRanks heights) {
    if (!heights.hasWholeWeights()) {
      return heights.totalWeight() * cut / (levels - 1);
    }
    long last = (long) heights.totalWeight() - 1;
    long position = last / (levels - 1) * cut + last % (levels - 1) * cut / (levels - 1);
    return (double) (position + 1);
  }
}
