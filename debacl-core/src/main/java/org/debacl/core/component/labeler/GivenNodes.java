package org.debacl.core.component.labeler;

import java.util.List;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.settings.Arguments;
import org.debacl.api.settings.Declaration;
import org.debacl.api.settings.Parameter;
import org.debacl.api.spi.Labeler;
import org.debacl.api.spi.LabelerProvider;
import org.debacl.api.spi.Selection;
import org.debacl.api.tree.Node;
import org.debacl.core.tree.PickedAncestors;

/** The nodes that the user names. */
public final class GivenNodes implements LabelerProvider {
  private static final Parameter<List<Integer>> IDS =
      Parameter.integers("ids", "Ids in the pruned tree, none an ancestor of another.").atLeast(0);

  @Override
  public Declaration declaration() {
    return Declaration.of("nodes", "Picks the given nodes.", IDS);
  }

  @Override
  public Labeler create(Arguments arguments) {
    return (tree, context) -> {
      List<Node> nodes = arguments.get(IDS).stream().distinct().map(tree::node).toList();
      int[] owners = PickedAncestors.of(tree, nodes);
      for (Node node : nodes) {
        if (!node.isRoot() && owners[node.parentId()] >= 0) {
          throw new InvalidSettingException(
              "The labeler 'nodes' names node "
                  + node.id()
                  + " and its ancestor "
                  + nodes.get(owners[node.parentId()]).id()
                  + ". Keep one of them.");
        }
      }
      return Selection.of(nodes);
    };
  }
}
