package org.debacl.io.graph;

import java.nio.file.Path;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.SimilarityGraph;
import org.debacl.api.spi.SimilarityGraphProvider;

/** Provides the graph {@code edges}, which joins the rows that a file says are joined. */
public final class EdgesProvider implements SimilarityGraphProvider {
  private static final Parameter<Path> FILE =
      Parameter.file(
          "file",
          "A table of two row numbers to a line, or a square matrix that is not 0 where rows are joined.");
  private static final Parameter<Integer> BASE =
      Parameter.integer("base", "The number that an edge list gives the first row.")
          .atLeast(0)
          .atMost(1)
          .withDefault(0);

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "edges",
        "Joins rows as an edge list or adjacency matrix says, in either direction.",
        FILE,
        BASE);
  }

  @Override
  public SimilarityGraph create(Arguments arguments) {
    Path file = arguments.get(FILE);
    int base = arguments.get(BASE);
    return (neighbors, context) -> EdgeFile.read(file, base, neighbors.data(), context);
  }
}
