package org.debacl.io.graph;

import java.nio.file.Path;
import java.util.HexFormat;
import org.debacl.api.InvalidDataException;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.Graph;
import org.debacl.api.spi.SimilarityGraph;
import org.debacl.api.spi.SimilarityGraphProvider;
import org.debacl.core.primitive.Bits;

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
  private static final Parameter<String> CHECKSUM =
      Parameter.text(
              "checksum",
              "Recorded by a fit, so that a saved model notices if the edges have changed.")
          .optional();

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "edges",
        "Joins rows as an edge list or adjacency matrix says, in either direction.",
        FILE,
        BASE,
        CHECKSUM);
  }

  @Override
  public SimilarityGraph create(Arguments arguments) {
    Path file = arguments.get(FILE);
    int base = arguments.get(BASE);
    return (neighbors, context) -> {
      Graph graph = EdgeFile.read(file, base, neighbors.data(), context);
      String checksum = checksum(graph);
      if (!arguments.find(CHECKSUM).orElse(checksum).equals(checksum)) {
        throw new InvalidDataException(
            file
                + " does not hold the edges that these settings were fitted with. Restore it, or fit again without the checksum.");
      }
      context.resolve(CHECKSUM, checksum);
      return graph;
    };
  }

  /** A sum over the edges, so that their order and direction in the file do not count. */
  private static String checksum(Graph graph) {
    long[] sum = {0};
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      long from = vertex;
      graph.forEachNeighbor(
          vertex, to -> sum[0] += Bits.mix((Math.min(from, to) << 32) | Math.max(from, to)));
    }
    return HexFormat.of().toHexDigits((int) sum[0]);
  }
}
