package org.debacl.core.component.ordering;

import org.debacl.api.InvalidDataException;
import org.debacl.api.data.Dataset;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.Ordering;
import org.debacl.api.spi.OrderingFunction;
import org.debacl.api.spi.OrderingFunctionProvider;
import org.debacl.api.tree.LevelMap;

/** The user's own values as heights: the paper's general mode. */
public final class ColumnOrdering implements OrderingFunctionProvider {
  private static final Parameter<String> NAME =
      Parameter.column("name", "The column, or in Java the attribute, that holds the values.");
  private static final Parameter<Boolean> DENSITY =
      Parameter.flag("density", "The values are densities, so roots start at 0 and not at -inf.");

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "column",
        "Values of any sign that come with the rows; higher is more central.",
        NAME,
        DENSITY);
  }

  @Override
  public OrderingFunction create(Arguments arguments) {
    String name = arguments.get(NAME);
    LevelMap levelMap = arguments.get(DENSITY) ? LevelMap.density() : LevelMap.general();
    return (neighbors, context) -> {
      Dataset data = neighbors.data();
      for (int row = 0; row < data.rowCount(); row++) {
        if (!levelMap.allows(data.attribute(name, row))) {
          throw new InvalidDataException(
              "Row "
                  + data.sourceRow(row)
                  + " has the negative density "
                  + data.attribute(name, row)
                  + " in '"
                  + name
                  + "'. Correct it, or leave out density=true.");
        }
      }
      return Ordering.of(levelMap, around -> around.attribute(name));
    };
  }
}
