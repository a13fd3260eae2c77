package org.debacl.core.labels;

import java.util.BitSet;
import java.util.List;
import org.debacl.api.tree.Node;
import org.debacl.core.tree.LabeledRows;

/** A clustering in which the noise rows have no cluster. They keep their node and their mass. */
public final class WithoutNoise extends LabeledRows {
  private final LabeledRows assigned;

  public WithoutNoise(LabeledRows assigned, BitSet noise) {
    super(assigned.tree(), assigned.labels());
    this.assigned = assigned;
    noise.stream().forEach(row -> labels[row] = NO_CLUSTER);
  }

  @Override
  public boolean isForeground(int row) {
    return labels[row] != NO_CLUSTER && assigned.isForeground(row);
  }

  @Override
  public double height(int row) {
    return assigned.height(row);
  }

  @Override
  public int nodeId(int row) {
    return assigned.nodeId(row);
  }

  @Override
  public double mass(int row) {
    return assigned.mass(row);
  }

  @Override
  public List<Node> nodes() {
    return assigned.nodes();
  }
}
