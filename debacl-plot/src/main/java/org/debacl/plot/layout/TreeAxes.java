package org.debacl.plot.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import org.debacl.api.tree.Level;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.debacl.api.tree.Scale;
import org.debacl.plot.axis.CutScales;
import org.debacl.plot.axis.Range;
import org.debacl.plot.axis.RoundNumbers;

/** The three vertical axes of a drawn tree. */
final class TreeAxes {
  private final CutScales cuts;
  private final LevelSetTree drawn;
  private final Range kappas;

  TreeAxes(CutScales cuts, LevelSetTree drawn) {
    this.cuts = cuts;
    this.drawn = drawn;
    this.kappas =
        Range.between(
            drawn.nodeCount() == 0 ? 0 : drawn.node(0).startKappa(),
            drawn.nodes().stream().mapToDouble(Node::endKappa).max().orElse(1));
  }

  CutScales cuts() {
    return cuts;
  }

  double position(Scale scale, double height, double kappa) {
    return scale == Scale.KAPPA ? kappas.position(kappa) : cuts.position(scale, height);
  }

  List<Tick> ticks(Scale scale, int count) {
    if (scale == Scale.LAMBDA) {
      return cuts.levels().roundLevels(count).stream()
          .map(text -> Tick.of(cuts.levels().position(Level.parse(text)), text))
          .toList();
    }
    Range range = scale == Scale.KAPPA ? kappas : new Range(0, 1);
    return RoundNumbers.linear(range.low(), range.high(), count).stream()
        .map(text -> Tick.of(range.position(Double.parseDouble(text)), text))
        .toList();
  }

  List<Tick> secondTicks(Scale scale, int count) {
    if (scale == Scale.KAPPA) {
      return List.of();
    }
    List<Tick> round = scale == Scale.LAMBDA && drawn.hasRows() ? roundMasses(count) : List.of();
    return round.size() > 2 ? round : nearEvenSteps(scale, count);
  }

  /** Returns even steps of α that have room, and then round values for its long, thin tails. */
  private List<Tick> roundMasses(int count) {
    List<Tick> ticks = new ArrayList<>();
    List<String> steps = new ArrayList<>(List.of("0", "1"));
    steps.addAll(RoundNumbers.linear(0, 1, count));
    steps.forEach(label -> addIfRoom(label, 0.3 / count, ticks));
    List.of("0.1", "0.9", "0.01", "0.99", "0.001", "0.999")
        .forEach(label -> addIfRoom(label, 0.7 / count, ticks));
    ticks.sort(Comparator.comparingDouble(Tick::position));
    return ticks;
  }

  private void addIfRoom(String label, double room, List<Tick> ticks) {
    double height = drawn.heightAtMass(Double.parseDouble(label));
    double position = cuts.position(Scale.LAMBDA, height);
    // Among tied rows, most masses belong to no cut.
    if (isMassOfCut(new CutScales.Cut(Scale.ALPHA, label, height))
        && ticks.stream().allMatch(tick -> Math.abs(tick.position() - position) > room)) {
      ticks.add(Tick.of(position, label.contains(".") ? label.replaceFirst("0+$", "") : label));
    }
  }

  /** The map between λ and α is uneven, so this looks for a round value near each even step. */
  private List<Tick> nearEvenSteps(Scale scale, int count) {
    Scale other = scale == Scale.LAMBDA ? Scale.ALPHA : Scale.LAMBDA;
    Map<String, Tick> ticks = new LinkedHashMap<>();
    double tolerance = 0.25 / count;
    for (int step = 0; step <= count; step++) {
      double target = (double) step / count;
      double height = heightNear(scale, target);
      double position = cuts.position(scale, height);
      String label = cuts.format(other, height, 3);
      if (step > 0 && drawn.hasRows()) {
        double exact = position;
        DoublePredicate isNear = cut -> Math.abs(cuts.position(scale, cut) - exact) <= tolerance;
        CutScales.Cut round = cuts.round(other, height, 4, isNear).orElse(null);
        if (round != null && (other == Scale.LAMBDA || isMassOfCut(round))) {
          height = round.height();
          position = cuts.position(scale, height);
          label = round.threshold();
        }
      }
      // A mass that only rounds to 1 would take the place of the tick at the top.
      if (other == Scale.LAMBDA || Double.parseDouble(label) < 1 || drawn.massAt(height) == 1) {
        ticks.putIfAbsent(label, Tick.of(position, label));
      }
    }
    return ticks.values().stream().sorted(Comparator.comparingDouble(Tick::position)).toList();
  }

  private boolean isMassOfCut(CutScales.Cut cut) {
    return Math.abs(drawn.massAt(cut.height()) - Double.parseDouble(cut.threshold())) < 0.005;
  }

  /** A tree without rows knows masses only where its nodes end. */
  private double heightNear(Scale scale, double position) {
    if (position == 0) {
      return drawn.nodeCount() == 0 ? Double.NEGATIVE_INFINITY : drawn.node(0).startHeight();
    }
    if (drawn.hasRows()) {
      return position == 1 ? drawn.heightAtMass(1) : cuts.heightAt(scale, position);
    }
    return drawn.nodes().stream()
        .map(Node::endHeight)
        .min(Comparator.comparingDouble(end -> Math.abs(cuts.position(scale, end) - position)))
        .orElse(Double.NEGATIVE_INFINITY);
  }
}
