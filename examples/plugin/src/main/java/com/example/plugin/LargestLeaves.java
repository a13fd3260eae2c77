package com.example.plugin;

import java.util.Comparator;
import java.util.List;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.Labeler;
import org.debacl.api.spi.LabelerProvider;
import org.debacl.api.spi.Selection;
import org.debacl.api.tree.Node;

/** Picks the few largest modes, and leaves the rest to the background classifier. */
public final class LargestLeaves implements LabelerProvider {
  private static final Parameter<Integer> COUNT =
      Parameter.integer("count", "The number of clusters.").atLeast(1).withDefault(2);

  @Override
  public Declaration declaration() {
    return Declaration.of("largest-leaves", "Picks the leaves with the most rows.", COUNT);
  }

  @Override
  public Labeler create(Arguments arguments) {
    int count = arguments.get(COUNT);
    return (tree, context) -> {
      List<Node> leaves = tree.leaves();
      if (leaves.size() < count) {
        context.warn("The tree has fewer than " + count + " leaves. Lower count, or prune less.");
      }
      Comparator<Node> largestFirst = Comparator.comparingLong(Node::size).reversed();
      return Selection.of(leaves.stream().sorted(largestFirst).limit(count).toList());
    };
  }
}
