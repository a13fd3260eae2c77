package org.debacl.plot;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.debacl.api.tree.LevelSetTree;
import org.debacl.api.tree.Node;
import org.debacl.api.tree.Scale;
import org.debacl.plot.axis.RoundNumbers;
import org.debacl.plot.layout.Branch;
import org.debacl.plot.layout.Spacing;
import org.debacl.plot.layout.TreeLayout;
import org.debacl.plot.paint.Axis;
import org.debacl.plot.paint.Frame;
import org.debacl.plot.paint.Layer;
import org.debacl.plot.paint.Pen;

/** The dendrogram of a figure. */
final class TreePanel implements FigurePainter.Panel {
  /** Keeps the outermost branches off the axes. */
  private static final double INSET = 0.03;

  private static final Color UNCOLORED = new Color(0x555B64);

  private final LevelSetTree tree;
  private final Colors colors;
  private final FigureOptions options;
  private final TreeLayout layout;
  private final Scale scale;
  private final boolean isPlain;

  TreePanel(LevelSetTree tree, Colors colors, FigureOptions options) {
    this.tree = tree;
    this.colors = colors;
    this.options = options;
    this.scale = options.scale;
    this.isPlain = options.style == TreeStyle.PLAIN;
    TreeLayout.Builder builder =
        TreeLayout.builder(tree)
            .spacing(options.style == TreeStyle.MASS ? Spacing.MASS : Spacing.UNIFORM)
            .maxBranches(options.maxBranches);
    if (options.logarithmic != null) {
      builder.logarithmic(options.logarithmic);
    }
    this.layout = builder.build();
  }

  @Override
  public String title() {
    return options.treeTitle;
  }

  @Override
  public Optional<String> note() {
    return layout.foldedCount() == 0
        ? Optional.empty()
        : Optional.of(
            RoundNumbers.count(tree.nodeCount())
                + " branches; the smallest are folded, leaving "
                + RoundNumbers.count(layout.branches().size())
                + ".");
  }

  @Override
  public void paint(Pen pen, Rectangle2D bounds) {
    Axis left =
        new Axis(
            layout.title(scale),
            count -> layout.ticks(scale, count),
            scale == Scale.LAMBDA ? layout.levelBreaks() : List.of());
    Axis right =
        scale == Scale.KAPPA || isPlain
            ? null
            : new Axis(
                layout.title(scale == Scale.LAMBDA ? Scale.ALPHA : Scale.LAMBDA),
                count -> layout.secondTicks(scale, count),
                List.of());
    Frame frame = new Frame(pen, bounds, left, right, null);
    frame.paintGrid();
    frame.paintAxes();
    if (layout.branches().isEmpty()) {
      Pen.Label empty = pen.fitted("No branch survived pruning.", frame.area().getWidth());
      pen.write(empty, frame.x(0.5), frame.y(0.55), 0.5);
    }
    Layer layer = new Layer(bounds);
    for (Branch branch : layout.branches()) {
      addJoint(layer, pen, frame, branch);
    }
    for (Branch branch : layout.branches()) {
      double x = x(frame, branch);
      double bottom = frame.y(branch.bottom(scale));
      // A branch too short to see is still a branch.
      double top = Math.min(frame.y(branch.top(scale)), bottom - thin(pen));
      double width = width(pen, frame, branch);
      layer.line(new double[] {x, x}, new double[] {bottom, top}, width, color(branch));
      pen.reserve(new Rectangle2D.Double(x - width / 2, top, width, bottom - top));
    }
    layer.paint(pen);
    if (options.nodeIds) {
      writeIds(pen, frame);
    }
  }

  /** Adds the horizontal line from which a branch's children rise. */
  private void addJoint(Layer layer, Pen pen, Frame frame, Branch parent) {
    List<Node> children = parent.drawnNode().children();
    if (!children.isEmpty()) {
      Branch first = layout.branches().get(children.get(0).id());
      Branch last = layout.branches().get(children.get(children.size() - 1).id());
      double left = x(frame, first) - width(pen, frame, first) / 2;
      double right = x(frame, last) + width(pen, frame, last) / 2;
      double y = frame.y(parent.top(scale));
      layer.line(new double[] {left, right}, new double[] {y, y}, thin(pen), color(parent));
      pen.reserve(new Rectangle2D.Double(left, y - thin(pen) / 2, right - left, thin(pen)));
    }
  }

  private void writeIds(Pen pen, Frame frame) {
    List<Branch> branches = new ArrayList<>(layout.branches());
    branches.sort(
        Comparator.comparing((Branch branch) -> !colors.isChosen(branch.node()))
            .thenComparingDouble(branch -> -branch.share()));
    Pen small = pen.resized(0.88);
    for (Branch branch : branches) {
      Pen.Label id = Pen.Label.text(Integer.toString(branch.node().id()));
      double x = x(frame, branch);
      double top = frame.y(branch.top(scale));
      double middle = (top + frame.y(branch.bottom(scale))) / 2;
      double aside = width(pen, frame, branch) / 2 + 0.3 * pen.em();
      boolean written =
          branch.drawnNode().isLeaf() && small.write(id, x, top - 0.65 * pen.em(), 0.5);
      if (!written && !small.write(id, x + aside, middle, 0)) {
        small.write(id, x - aside, middle, 1);
      }
    }
  }

  private static double x(Frame frame, Branch branch) {
    return frame.x(INSET + (1 - 2 * INSET) * branch.x());
  }

  private static double thin(Pen pen) {
    return 0.085 * pen.em();
  }

  private double width(Pen pen, Frame frame, Branch branch) {
    double byMass =
        thin(pen) + branch.share() * Math.min(1.3 * pen.em(), frame.area().getWidth() / 15);
    double room = 0.8 * (branch.right() - branch.left()) * frame.area().getWidth();
    return isPlain ? thin(pen) : Math.max(0.6 * thin(pen), Math.min(byMass, room));
  }

  private Color color(Branch branch) {
    int group = colors.groupOfNode(branch.node());
    return isPlain ? Pen.INK : group == Colors.NONE ? UNCOLORED : colors.color(group);
  }
}
