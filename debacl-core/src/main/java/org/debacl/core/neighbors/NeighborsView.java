package org.debacl.core.neighbors;

import java.util.Optional;
import java.util.function.IntPredicate;
import org.debacl.api.data.Dataset;
import org.debacl.api.spi.Graph;
import org.debacl.api.spi.Neighborhood;
import org.debacl.api.spi.Neighbors;
import org.debacl.api.spi.UnitBall;

/** Neighbors that stand for {@link SiteNeighbors}, and know more of where they came from. */
public interface NeighborsView extends Neighbors {
  SiteNeighbors rows();

  @Override
  default Dataset data() {
    return rows().data();
  }

  @Override
  default int k() {
    return rows().k();
  }

  @Override
  default Optional<UnitBall> unitBall() {
    return rows().unitBall();
  }

  @Override
  default double distance(int rowA, int rowB) {
    return rows().distance(rowA, rowB);
  }

  @Override
  default double radius(int row) {
    return rows().radius(row);
  }

  @Override
  default Neighborhood around(int row) {
    return rows().around(row);
  }

  @Override
  default Graph knnGraph() {
    return rows().knnGraph();
  }

  @Override
  default Graph knnGraph(EdgeFilter filter) {
    return rows().knnGraph(filter);
  }

  @Override
  default Graph epsilonGraph(double distance) {
    return rows().epsilonGraph(distance);
  }

  @Override
  default Subset among(IntPredicate included) {
    return rows().among(included);
  }
}
