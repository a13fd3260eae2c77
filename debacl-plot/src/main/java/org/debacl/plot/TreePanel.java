package org.debacl.plot;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.debacl.api.model.Model;
import org.debacl.api.tree.Level;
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
import org.jspecify.annotations.Nullable;

/** The dendrogram of a figure. */
final class TreePanel implements FigurePainter.Panel {
  /** Keeps the outermost branches off the axes. */
  private static final double INSET = 0.03;

  private static final int FADED = 110;
  private static final Color UNCOLORED = new Color(0x555B64);

  private final LevelSetTree tree;
  private final @Nullable Model model;
  private final GroupColors colors;
  private final FigureOptions options;
  private final TreeLayout layout;
  private final Scale scale;
  private final boolean isPlain;

  TreePanel(LevelSetTree tree, @Nullable Model model, GroupColors colors, FigureOptions options) {
    this.model = model;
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
    StringJoiner notes = new StringJoiner(" ");
    if (layout.foldedCount() > 0) {
      notes.add(
          RoundNumbers.count(tree.nodeCount())
              + " branches; the smallest are folded, leaving "
              + RoundNumbers.count(layout.branches().size())
              + ".");
    }
    if (options.support != null) {
      notes.add("%: support in " + options.support.clusterCounts().size() + " refits.");
    }
    if (options.significance) {
      notes.add("×: significance; chance reaches 1×.");
    }
    return Optional.of(notes.toString()).filter(text -> !text.isEmpty());
  }

  @Override
  public void paint(Canvas canvas, Rectangle2D bounds) {
    Axis left =
        new Axis(
            options.treeAxisTitle.isEmpty() ? layout.title(scale) : options.treeAxisTitle,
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
    writeLabels(canvas, axes);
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

  /**
   * Writes what has room: first the numbers of clusters, and larger branches before smaller ones.
   */
  private void writeLabels(Canvas canvas, VerticalAxes axes) {
    List<Branch> branches = new ArrayList<>(layout.branches());
    branches.sort(
        Comparator.comparing((Branch branch) -> !colors.isChosen(branch.node()))
            .thenComparingDouble(branch -> -branch.share()));
    Canvas small = canvas.resized(0.8);
    for (Branch branch : branches) {
      if (colors.hasNumbers() && colors.isChosen(branch.node())) {
        writeAt(
            small.bold(), axes, branch, Integer.toString(colors.groupOfNode(branch.node())), true);
      }
    }
    for (Branch branch : branches) {
      if (options.nodeIds) {
        writeAt(small, axes, branch, "#" + branch.node().id(), true);
      }
      if (options.support != null && (!branch.node().isRoot() || tree.roots().size() > 1)) {
        writeAt(
            small, axes, branch, Math.round(100 * options.support.of(branch.node())) + "%", false);
      }
      if (options.significance && model != null && !branch.drawnNode().isLeaf()) {
        writeSignificance(small, axes, branch, model);
      }
    }
  }

  private void writeAt(
      Canvas canvas, VerticalAxes axes, Branch branch, String text, boolean prefersTop) {
    Canvas.Label label = new Canvas.Label(text, "");
    double x = x(axes, branch);
    double top = axes.y(branch.top(scale));
    double middle = (top + axes.y(branch.bottom(scale))) / 2;
    double aside = width(canvas.resized(1 / 0.8), axes, branch) / 2 + 0.35 * canvas.em();
    boolean written =
        prefersTop
            && branch.drawnNode().isLeaf()
            && canvas.write(label, x, top - 0.75 * canvas.em(), 0.5);
    boolean hasRoom =
        (branch.right() - branch.left()) * axes.area().getWidth() > canvas.width(label);
    if (!written && hasRoom && !canvas.write(label, x + aside, middle, 0)) {
      canvas.write(label, x - aside, middle, 1);
    }
  }

  /**
   * A split is as significant as its second strongest branch. The text stands above its joint, or
   * else below.
   */
  private void writeSignificance(Canvas canvas, VerticalAxes axes, Branch parent, Model fitted) {
    double[] rising =
        parent.drawnNode().children().stream()
            .mapToDouble(child -> fitted.significance(layout.branches().get(child.id()).node()))
            .sorted()
            .toArray();
    Canvas.Label label = new Canvas.Label(Level.of(rising[rising.length - 2]).format(2) + "×", "");
    List<Node> children = parent.drawnNode().children();
    double between =
        (x(axes, layout.branches().get(children.get(0).id()))
                + x(axes, layout.branches().get(children.get(1).id())))
            / 2;
    double y = axes.y(parent.top(scale));
    boolean hasRoom =
        (parent.right() - parent.left()) * axes.area().getWidth() > canvas.width(label);
    if (hasRoom && !canvas.write(label, between, y - 0.75 * canvas.em(), 0.5)) {
      canvas.write(label, x(axes, parent) + canvas.em(), y + 0.8 * canvas.em(), 0);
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
    Color color =
        isPlain
            ? Canvas.DARK
            : group == GroupColors.NONE || options.colorVariable != null
                ? UNCOLORED
                : colors.color(group);
    boolean isDoubtful = options.support != null && options.support.of(branch.node()) < 0.5;
    return isDoubtful ? new Color(color.getRed(), color.getGreen(), color.getBlue(), FADED) : color;
  }
}
