package org.debacl.core.component.grid;

import java.util.stream.LongStream;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.Grid;
import org.debacl.api.spi.GridProvider;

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
        heights.heightsAt(
            LongStream.range(0, levels)
                .map(cut -> cut * (heights.rowCount() - 1) / (levels - 1))
                .toArray());
  }
}
