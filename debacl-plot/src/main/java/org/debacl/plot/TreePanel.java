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
import org.debacl.plot.paint.Canvas;
import org.debacl.plot.paint.VerticalAxes;

/** The dendrogram of a figure. */
final class TreePanel implements FigurePainter.Panel {
  /** Keeps the outermost branches off the axes. */
  private static final double INSET = 0.03;

  private static final Color UNCOLORED = new Color(0x555B64);

  private final LevelSetTree tree;
  private final GroupColors colors;
  private final FigureOptions options;
  private final TreeLayout layout;
  private final Scale scale;
  private final boolean isPlain;

  TreePanel(LevelSetTree tree, GroupColors colors, FigureOptions options) {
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
  public double weight() {
    return 1;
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
  public void paint(Canvas canvas, Rectangle2D bounds) {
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
    VerticalAxes axes = new VerticalAxes(canvas, bounds, left, right);
    axes.paint();
    if (layout.branches().isEmpty()) {
      Canvas.Label empty = canvas.fitted("No branch survived pruning.", axes.area().getWidth());
      canvas.write(empty, axes.x(0.5), axes.y(0.55), 0.5);
    }
    for (Branch branch : layout.branches()) {
      paintJoint(canvas, axes, branch);
    }
    for (Branch branch : layout.branches()) {
      double x = x(axes, branch);
      double bottom = axes.y(branch.bottom(scale));
      // A branch too short to see is still a branch.
      double top = Math.min(axes.y(branch.top(scale)), bottom - thin(canvas));
      double width = width(canvas, axes, branch);
      canvas.line(x, bottom, x, top, width, color(branch));
      canvas.reserve(new Rectangle2D.Double(x - width / 2, top, width, bottom - top));
    }
    if (options.nodeIds) {
      writeIds(canvas, axes);
    }
  }

  /** Paints the horizontal line from which a branch's children rise. */
  private void paintJoint(Canvas canvas, VerticalAxes axes, Branch parent) {
    List<Node> children = parent.drawnNode().children();
    if (!children.isEmpty()) {
      Branch first = layout.branches().get(children.get(0).id());
      Branch last = layout.branches().get(children.get(children.size() - 1).id());
      double left = x(axes, first) - width(canvas, axes, first) / 2;
      double right = x(axes, last) + width(canvas, axes, last) / 2;
      double y = axes.y(parent.top(scale));
      canvas.line(left, y, right, y, thin(canvas), color(parent));
      canvas.reserve(
          new Rectangle2D.Double(left, y - thin(canvas) / 2, right - left, thin(canvas)));
    }
  }

  private void writeIds(Canvas canvas, VerticalAxes axes) {
    List<Branch> branches = new ArrayList<>(layout.branches());
    branches.sort(
        Comparator.comparing((Branch branch) -> !colors.isChosen(branch.node()))
            .thenComparingDouble(branch -> -branch.share()));
    Canvas small = canvas.resized(0.88);
    for (Branch branch : branches) {
      Canvas.Label id = Canvas.Label.number(Integer.toString(branch.node().id()));
      double x = x(axes, branch);
      double top = axes.y(branch.top(scale));
      double middle = (top + axes.y(branch.bottom(scale))) / 2;
      double aside = width(canvas, axes, branch) / 2 + 0.3 * canvas.em();
      boolean written =
          branch.drawnNode().isLeaf() && small.write(id, x, top - 0.65 * canvas.em(), 0.5);
      if (!written && !small.write(id, x + aside, middle, 0)) {
        small.write(id, x - aside, middle, 1);
      }
    }
  }

  private static double x(VerticalAxes axes, Branch branch) {
    return axes.x(INSET + (1 - 2 * INSET) * branch.x());
  }

  private static double thin(Canvas canvas) {
    return 0.085 * canvas.em();
  }

  private double width(Canvas canvas, VerticalAxes axes, Branch branch) {
    double byMass =
        thin(canvas) + branch.share() * Math.min(1.3 * canvas.em(), axes.area().getWidth() / 15);
    double room = 0.8 * (branch.right() - branch.left()) * axes.area().getWidth();
    return isPlain ? thin(canvas) : Math.max(0.6 * thin(canvas), Math.min(byMass, room));
  }

  private Color color(Branch branch) {
    int group = colors.groupOfNode(branch.node());
    return isPlain ? Canvas.DARK : group == GroupColors.NONE ? UNCOLORED : colors.color(group);
  }
}
