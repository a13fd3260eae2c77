package org.debacl.plot.paint;

import java.awt.Color;
import java.awt.geom.Rectangle2D;

/** The viridis color scale, which reads the same in gray and to color-blind eyes, and its key. */
public final class ColorBar {
  /** The number of distinct colors. */
  public static final int SHADES = 64;

  private static final int[] VIRIDIS = {
    0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
  };

  private ColorBar() {}

  /** Returns the shade for a position from 0 to 1. */
  public static int shade(double position) {
    return (int) Math.min(SHADES - 1, position * SHADES);
  }

  /** Returns the color of a shade. */
  public static Color color(int shade) {
    double place = (shade + 0.5) / SHADES * (VIRIDIS.length - 1);
    float[] below = new Color(VIRIDIS[(int) place]).getRGBColorComponents(null);
    float[] above = new Color(VIRIDIS[(int) place + 1]).getRGBColorComponents(null);
    float weight = (float) (place % 1);
    return new Color(
        below[0] + weight * (above[0] - below[0]),
        below[1] + weight * (above[1] - below[1]),
        below[2] + weight * (above[2] - below[2]));
  }

  /** Paints the key at the right of a panel, and returns the rest of the panel. */
  public static Rectangle2D paint(Canvas canvas, Rectangle2D panel, Axis axis) {
    double em = canvas.em();
    double height = Math.max(1, panel.getHeight() - 4 * em);
    double room = Axis.widest(canvas, axis.vertical(canvas, height)) + 4 * em;
    Rectangle2D bar =
        new Rectangle2D.Double(
            panel.getMaxX() - room + 0.6 * em, panel.getY() + 0.9 * em, 0.9 * em, height);
    for (int shade = SHADES - 1; shade >= 0; shade--) {
      // Each band reaches the bottom, so that no seam shows between bands.
      double reach = height * (shade + 1) / SHADES;
      canvas.fill(
          new Rectangle2D.Double(bar.getX(), bar.getMaxY() - reach, bar.getWidth(), reach),
          color(shade));
    }
    VerticalAxes.paintVertical(canvas, axis, bar.getMaxX(), bar, 1);
    return new Rectangle2D.Double(
        panel.getX(), panel.getY(), panel.getWidth() - room, panel.getHeight());
  }
}
