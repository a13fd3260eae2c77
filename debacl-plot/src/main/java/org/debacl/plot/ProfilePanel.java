package org.debacl.plot;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.debacl.api.InvalidSettingException;
import org.debacl.api.lookup.Variables;
import org.debacl.api.model.ClusterProfile;
import org.debacl.api.model.Model;
import org.debacl.api.tree.Level;
import org.debacl.plot.axis.RoundNumbers;
import org.debacl.plot.paint.Canvas;
import org.jspecify.annotations.Nullable;

/**
 * A heat map with a line for each variable and a column for each cluster. A cell's color shows how
 * far the cluster lies above or below the rest, and its text the cluster's median.
 */
final class ProfilePanel implements FigurePainter.Panel {
  private static final Color LOWER = new Color(0x4393C3);
  private static final Color HIGHER = new Color(0xE0705A);

  // The least size of a cell, in ems.
  private static final double CELL_WIDTH = 1.5;
  private static final double CELL_HEIGHT = 1.3;
  private static final int MOST_VARIABLES = 60;

  private final FigureOptions options;
  private final List<ClusterProfile> profiles;
  private final List<String> variables;
  private final int clusterCount;

  ProfilePanel(@Nullable Model model, FigureOptions options) {
    this.options = options;
    List<ClusterProfile> all = model == null ? List.of() : model.profiles(options.variables);
    clusterCount = all.size();
    int width = options.width == null ? FigurePainter.TWO_PANEL_WIDTH : options.width;
    profiles =
        all.subList(
            0,
            Math.min(
                clusterCount, Math.max(2, (int) (0.7 * width / (CELL_WIDTH * options.fontSize)))));
    variables = options.columns.isEmpty() ? mostTelling() : chosen();
    if (clusterCount < 2 || variables.isEmpty()) {
      throw new InvalidSettingException(
          "A profile compares two or more clusters in numeric columns, and there are %s and %s. Draw the tree, or prune it less."
              .formatted(clusterCount, variables.size()));
    }
  }

  private static Stream<ClusterProfile.Trait> measurements(ClusterProfile profile) {
    return profile.traits().stream().filter(trait -> trait.label().isEmpty());
  }

  /** Takes each cluster's first trait, then each one's second, and so on while there is room. */
  private List<String> mostTelling() {
    int room =
        (int)
            Math.min(
                MOST_VARIABLES, Math.max(1, (options.height / options.fontSize - 9) / CELL_HEIGHT));
    List<List<String>> ranked =
        profiles.stream()
            .map(profile -> measurements(profile).map(ClusterProfile.Trait::variable).toList())
            .toList();
    return IntStream.range(0, MOST_VARIABLES)
        .boxed()
        .flatMap(rank -> ranked.stream().flatMap(names -> names.stream().skip(rank).limit(1)))
        .distinct()
        .limit(room)
        .toList();
  }

  private List<String> chosen() {
    List<String> names =
        profiles.stream()
            .flatMap(ProfilePanel::measurements)
            .map(ClusterProfile.Trait::variable)
            .distinct()
            .toList();
    return options.columns.stream()
        .map(name -> names.get(Variables.indexOf(name, names, "to show")))
        .toList();
  }

  @Override
  public String title() {
    return options.dataTitle;
  }

  @Override
  public double weight() {
    return 1;
  }

  @Override
  public Optional<String> note() {
    String more =
        profiles.size() < clusterCount
            ? " The first "
                + profiles.size()
                + " of "
                + RoundNumbers.count(clusterCount)
                + " clusters."
            : "";
    return Optional.of(
        "Medians: red above the other rows, blue below; the deeper, the less they overlap." + more);
  }

  @Override
  public void paint(Canvas canvas, Rectangle2D bounds) {
    double em = canvas.em();
    double room =
        Math.min(
            0.28 * bounds.getWidth(),
            variables.stream()
                .mapToDouble(name -> canvas.width(canvas.fitted(name, bounds.getWidth())))
                .max()
                .orElseThrow());
    double left = bounds.getX() + Math.max(room, 4 * em) + 0.6 * em;
    double top = bounds.getY() + 1.6 * em;
    double width = (bounds.getMaxX() - left) / profiles.size();
    double height = (bounds.getMaxY() - top - 0.4 * em) / variables.size();
    Canvas small = canvas.resized(0.85);
    small.bold().write(new Canvas.Label("Cluster", ""), left - 0.6 * em, top - 0.8 * em, 1);
    for (int line = 0; line < variables.size(); line++) {
      canvas.write(
          canvas.fitted(variables.get(line), room),
          left - 0.6 * em,
          top + (line + 0.5) * height,
          1);
    }
    for (ClusterProfile profile : profiles) {
      double x = left + profile.cluster() * width;
      small
          .bold()
          .write(
              Canvas.Label.number(Integer.toString(profile.cluster())),
              x + width / 2,
              top - 0.8 * em,
              0.5);
      measurements(profile)
          .filter(trait -> variables.contains(trait.variable()))
          .forEach(
              trait ->
                  paintCell(
                      small,
                      trait,
                      new Rectangle2D.Double(
                          x,
                          top + variables.indexOf(trait.variable()) * height,
                          width - 0.6,
                          height - 0.6)));
    }
  }

  private static void paintCell(Canvas canvas, ClusterProfile.Trait trait, Rectangle2D cell) {
    Color hue = trait.separation() < 0 ? LOWER : HIGHER;
    canvas.fill(
        cell,
        new Color(
            hue.getRed(),
            hue.getGreen(),
            hue.getBlue(),
            (int) (255 * Math.abs(trait.separation()))));
    Canvas.Label median = Canvas.Label.number(Level.of(trait.inCluster()).format(3));
    if (cell.getWidth() > 3 * canvas.em() && canvas.width(median) < cell.getWidth()) {
      canvas.write(median, cell.getCenterX(), cell.getCenterY(), 0.5);
    }
  }
}
