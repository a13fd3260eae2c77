package org.debacl.spark.internal.labels;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debacl.api.settings.Kind;
import org.debacl.api.settings.Settings;
import org.debacl.api.spi.Selection;
import org.debacl.api.tree.HeightRanks;
import org.debacl.api.tree.LevelMap;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.jspecify.annotations.Nullable;

/**
 * The {@link DriverState} of a distributed model in plain values, to save or to send.
 *
 * @param components each as its kind's constant, a space and its spec
 * @param clusters the id of each cluster's node
 */
public record Outline(
    TreeNodes unprunedTree,
    TreeNodes tree,
    double logFactor,
    double levelDimension,
    int[] clusters,
    double cut,
    int k,
    List<String> components,
    @Nullable Boolean noise,
    List<String> warnings)
    implements Serializable {
  public static Outline of(DriverState state) {
    Settings settings = state.settings();
    return new Outline(
        TreeNodes.of(state.unprunedTree()),
        TreeNodes.of(state.tree()),
        state.tree().levelMap().logFactor(),
        state.tree().levelMap().dimension(),
        state.clusters().nodes().stream().mapToInt(Node::id).toArray(),
        state.clusters().cut(),
        (int) settings.k().orElse(1),
        Stream.of(Kind.values())
            .flatMap(kind -> settings.get(kind).stream().map(spec -> kind.name() + " " + spec))
            .toList(),
        settings.noise().orElse(null),
        state.warnings());
  }

  public Settings settings() {
    Settings settings = k < 2 ? Settings.automatic() : Settings.automatic().withK(k);
    for (Kind kind : Kind.values()) {
      String prefix = kind.name() + " ";
      settings =
          settings.with(
              kind,
              components.stream()
                  .filter(text -> text.startsWith(prefix))
                  .map(text -> text.substring(prefix.length()))
                  .toArray(String[]::new));
    }
    return noise == null ? settings : settings.withNoise(noise);
  }

  public DriverState toState(HeightRanks ranks) {
    LevelMap levelMap = LevelMap.radiusDensity(logFactor, levelDimension);
    LevelSetTree pruned = tree.toTree(ranks, levelMap);
    return new DriverState(
        unprunedTree.toTree(ranks, levelMap),
        pruned,
        Selection.of(IntStream.of(clusters).mapToObj(pruned::node).toList()).above(cut),
        settings(),
        warnings);
  }
}
