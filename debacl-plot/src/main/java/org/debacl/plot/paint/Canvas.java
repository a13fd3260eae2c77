package org.debacl.plot.paint;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Draws the lines and text of one figure, and remembers where text is so that none collides. */
public final class Canvas {
  /** The color of text, axes and branches that are in no cluster. */
  public static final Color DARK = new Color(0x2B2F36);

  /** The color of grid lines. */
  public static final Color GRID = new Color(0xE6E8EB);

  private static final Pattern SCIENTIFIC = Pattern.compile("(−?[\\d.]+)e(−?\\d+)");
  private static final double EXPONENT_SIZE = 0.72;
  private static final double HALF_DIGIT_HEIGHT = 0.35;

  private final Graphics2D graphics;
  private final Font font;
  private final List<Rectangle2D> taken;

  /** Text with an optional raised exponent. */
  public record Label(String base, String exponent) {
    /** Typesets a number such as {@code -2.5e-7} or {@code inf}. */
    public static Label number(String number) {
      String text = number.replace('-', '−').replace("inf", "∞");
      Matcher parts = SCIENTIFIC.matcher(text);
      if (!parts.matches()) {
        return new Label(text, "");
      }
      return new Label(parts.group(1).equals("1") ? "10" : parts.group(1) + "×10", parts.group(2));
    }
  }

  /** Draws on these graphics in this font. */
  public Canvas(Graphics2D graphics, Font font) {
    this(graphics, font, new ArrayList<>());
  }

  private Canvas(Graphics2D graphics, Font font, List<Rectangle2D> taken) {
    this.graphics = graphics;
    this.font = font;
    this.taken = taken;
  }

  /** Returns a canvas for the same figure whose text is this many times as large. */
  public Canvas resized(double factor) {
    return new Canvas(graphics, font.deriveFont((float) (em() * factor)), taken);
  }

  /** Returns a canvas for the same figure that writes in bold. */
  public Canvas bold() {
    // Without a size, the JDK sometimes rounds it to a whole number.
    return new Canvas(graphics, font.deriveFont(Font.BOLD, font.getSize2D()), taken);
  }

  /** Returns a copy of the graphics, which the caller must dispose of. */
  public Graphics2D createGraphics() {
    return (Graphics2D) graphics.create();
  }

  /** Returns the font. */
  public Font font() {
    return font;
  }

  /** Returns the font size, the unit of all spacing. */
  public double em() {
    return font.getSize2D();
  }

  /** Strokes a straight line. */
  public void line(double x1, double y1, double x2, double y2, double width, Color color) {
    stroke(new Line2D.Double(x1, y1, x2, y2), width, color);
  }

  /** Strokes a shape. */
  public void stroke(Shape shape, double width, Color color) {
    graphics.setStroke(
        new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
    graphics.setColor(color);
    graphics.draw(shape);
  }

  /** Fills a shape. */
  public void fill(Shape shape, Color color) {
    graphics.setColor(color);
    graphics.fill(shape);
  }

  /** Returns the width of a label. */
  public double width(Label label) {
    return width(label.base()) + EXPONENT_SIZE * width(label.exponent());
  }

  private double width(String text) {
    return Fonts.width(fontFor(text), text);
  }

  private Font fontFor(String text) {
    if (text.endsWith("∞") && text.length() <= 2 && font.canDisplay('∞')) {
      // Fonts draw this sign much smaller than the digits that it stands among.
      return font.deriveFont(1.3f * font.getSize2D());
    }
    return Fonts.withFallback(font, text);
  }

  /** Returns text as a label, cut short with an ellipsis if it is wider than this. */
  public Label fitted(String text, double maxWidth) {
    return new Label(Fonts.shortened(font, text, maxWidth), "");
  }

  /**
   * Writes a label unless it would touch other text, and returns whether it did.
   *
   * @param y the vertical middle
   * @param align where x is in the label: 0 at its left, 0.5 in its middle, 1 at its right
   */
  public boolean write(Label label, double x, double y, double align) {
    double width = width(label);
    double left = x - align * width;
    Rectangle2D box = new Rectangle2D.Double(left, y - 0.55 * em(), width, 1.1 * em());
    double gap = 0.25 * em();
    Rectangle2D padded =
        new Rectangle2D.Double(left - gap, box.getY(), width + 2 * gap, box.getHeight());
    if (taken.stream().anyMatch(padded::intersects)) {
      return false;
    }
    reserve(box);
    draw(graphics, label, left, y + HALF_DIGIT_HEIGHT * em());
    return true;
  }

  /** Writes text that reads upward, centered on a point. */
  public void writeUpward(Label label, double x, double y) {
    writeFrom(label.base(), x + HALF_DIGIT_HEIGHT * em(), y + width(label) / 2, true);
  }

  /** Writes text whose baseline starts at a point, whatever is there already. */
  public void writeFrom(String text, double x, double y, boolean upward) {
    Graphics2D turned = createGraphics();
    if (upward) {
      turned.rotate(-Math.PI / 2, x, y);
    }
    draw(turned, new Label(text, ""), x, y);
    turned.dispose();
  }

  /** Keeps later text out of a box. */
  public void reserve(Rectangle2D box) {
    taken.add(box);
  }

  /** Writes a short text around a point on a pale patch, unless it would touch other text. */
  public boolean writeOnWhite(String text, double x, double y) {
    double width = width(text) + 0.4 * em();
    Rectangle2D box = new Rectangle2D.Double(x - width / 2, y - 0.55 * em(), width, 1.1 * em());
    if (taken.stream().anyMatch(box::intersects)) {
      return false;
    }
    reserve(box);
    fill(box, new Color(255, 255, 255, 200));
    draw(graphics, new Label(text, ""), x - width(text) / 2, y + HALF_DIGIT_HEIGHT * em());
    return true;
  }

  private void draw(Graphics2D target, Label label, double left, double baseline) {
    target.setColor(DARK);
    target.setFont(fontFor(label.base()));
    target.drawString(label.base(), (float) left, (float) baseline);
    if (!label.exponent().isEmpty()) {
      target.setFont(fontFor(label.exponent()).deriveFont((float) (EXPONENT_SIZE * em())));
      target.drawString(
          label.exponent(), (float) (left + width(label.base())), (float) (baseline - 0.4 * em()));
    }
  }
}
