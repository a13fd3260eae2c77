package org.debacl.plot.page;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.debacl.api.tree.Scale;
import org.debacl.plot.axis.CutScales;
import org.debacl.plot.axis.CutScales.Cut;

/**
 * The places at which the page's cut line can rest. Each is a short threshold with the height that
 * the labeler will read from it, so no rounding in a browser can set the page and the command
 * apart.
 */
final class CutPositions {
  private static final int EVEN_STEPS = 500;
  private static final int MAX_NODES = 1000;
  private static final int MAX_DIGITS = 17;

  private final CutScales scales;
  private final Scale scale;
  private final Map<String, Cut> cuts = new LinkedHashMap<>();

  private CutPositions(CutScales scales, Scale scale) {
    this.scales = scales;
    this.scale = scale;
  }

  /** Returns rising cuts: at even steps of a scale, and within each of the largest nodes. */
  static List<Metadata.Cut> describe(CutScales scales, LevelSetTree base, Scale scale) {
    CutPositions positions = new CutPositions(scales, scale);
    positions.add(Double.NEGATIVE_INFINITY, height -> true);
    for (int step = 1; step <= EVEN_STEPS; step++) {
      double height = scales.heightAt(scale, (double) step / EVEN_STEPS);
      double position = scales.position(scale, height);
      positions.add(
          height, cut -> Math.abs(scales.position(scale, cut) - position) < 0.5 / EVEN_STEPS);
    }
    base.nodes().stream()
        .sorted(Comparator.comparingDouble(Node::weight).reversed())
        .limit(MAX_NODES)
        .forEach(positions::addWithin);
    return positions.cuts.values().stream()
        .sorted(Comparator.comparingDouble(Cut::height))
        .map(positions::describe)
        .toList();
  }

  private void addWithin(Node node) {
    double start = node.startHeight();
    add(start / 2 + node.endHeight() / 2, cut -> start <= cut && cut < node.endHeight());
  }

  private void add(double height, DoublePredicate isCloseEnough) {
    scales
        .round(scale, height, MAX_DIGITS, isCloseEnough)
        .ifPresent(cut -> cuts.putIfAbsent(cut.threshold(), cut));
  }

  private Metadata.Cut describe(Cut cut) {
    LevelSetTree tree = scales.tree();
    double height = cut.height();
    return new Metadata.Cut(
        "upper-set:scale=" + scale + ",threshold=" + cut.threshold(),
        scale == Scale.LAMBDA ? cut.threshold() : scales.format(Scale.LAMBDA, height, 4),
        Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, height)),
        tree.ranks().countAtOrBelow(height),
        new Metadata.Positions(
            scales.position(Scale.LAMBDA, height), scales.position(Scale.ALPHA, height)));
  }
}
