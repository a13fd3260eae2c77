package org.debacl.core.component.labeler;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.Labeler;
import org.debacl.api.spi.LabelerProvider;
import org.debacl.api.spi.Selection;
import org.debacl.api.tree.Node;

/** The first K clusters to appear as the cut rises. */
public final class FirstK implements LabelerProvider {
  static final Parameter<Integer> K = Parameter.integer("k", "The number of clusters.").atLeast(1);

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "first-k",
        "Starts from the roots, and follows the lowest splits until there are k clusters.",
        K);
  }

  @Override
  public Labeler create(Arguments arguments) {
    int wanted = arguments.get(K);
    return (tree, context) -> {
      PriorityQueue<Node> picked =
          new PriorityQueue<>(
              Comparator.comparing(Node::isLeaf)
                  .thenComparingDouble(Node::endHeight)
                  .thenComparingInt(Node::id));
      addLargest(tree.roots(), picked, wanted);
      while (picked.size() < wanted && !picked.isEmpty() && !picked.element().isLeaf()) {
        addLargest(picked.remove().children(), picked, wanted);
      }
      if (picked.size() < wanted) {
        context.warn(
            "first-k asks for "
                + wanted
                + " clusters, but the tree has "
                + picked.size()
                + (picked.size() == 1 ? " leaf" : " leaves")
                + ". For more, prune less (a small gamma) or lower k.");
      }
      return Selection.of(picked);
    };
  }

  private static void addLargest(List<Node> largestFirst, Collection<Node> picked, int wanted) {
    picked.addAll(largestFirst.subList(0, Math.min(largestFirst.size(), wanted - picked.size())));
  }
}
