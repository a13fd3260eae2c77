package org.debacl.plot.paint;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Draws the lines and text of one figure, and remembers where text is so that none collides. */
public final class Pen {
  /** The color of text, axes and branches that are in no cluster. */
  public static final Color INK = new Color(0x2B2F36);

  /** The color of grid lines. */
  public static final Color FAINT = new Color(0xE6E8EB);

  private static final Pattern SCIENTIFIC = Pattern.compile("(−?[\\d.]+)e(−?\\d+)");
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");
  private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);
  private static final double EXPONENT_SIZE = 0.72;

  private final Graphics2D graphics;
  private final Font font;
  private final List<Rectangle2D> taken;

  /** Text with an optional raised exponent. */
  public record Label(String base, String exponent) {
    /** Returns text to be shown as it is. */
    public static Label text(String text) {
      return new Label(UNPRINTABLE.matcher(text).replaceAll(" "), "");
    }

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
  public Pen(Graphics2D graphics, Font font) {
    this(graphics, font, new ArrayList<>());
  }

  private Pen(Graphics2D graphics, Font font, List<Rectangle2D> taken) {
    this.graphics = graphics;
    this.font = font;
    this.taken = taken;
  }

  /** Returns a pen for the same figure whose text is this many times as large. */
  public Pen resized(double factor) {
    return new Pen(graphics, font.deriveFont((float) (em() * factor)), taken);
  }

  /** Returns a pen for the same figure that writes in bold. */
  public Pen bold() {
    return new Pen(graphics, font.deriveFont(Font.BOLD), taken);
  }

  Graphics2D graphics() {
    return graphics;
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
    return fontFor(text).getStringBounds(text, UNHINTED).getWidth();
  }

  private Font fontFor(String text) {
    if (text.endsWith("∞") && text.length() <= 2 && font.canDisplay('∞')) {
      // Fonts draw this sign much smaller than the digits that it stands among.
      return font.deriveFont(1.3f * font.getSize2D());
    }
    // A named font has no fallback for characters that it lacks; a logical font does.

    return font.canDisplayUpTo(text) < 0
        ? font
        : new Font(Font.SANS_SERIF, font.getStyle(), 1).deriveFont(font.getSize2D());
  }

  /** Returns text as a label, cut short with an ellipsis if it is wider than this. */
  public Label fitted(String text, double maxWidth) {
    Label label = Label.text(text);
    int length = text.codePointCount(0, text.length());
    while (length > 1 && width(label) > maxWidth) {
      length = (int) Math.max(1, Math.min(length - 1, length * maxWidth / width(label)));
      label = Label.text(text.substring(0, text.offsetByCodePoints(0, length)) + "…");
    }
    return label;
  }

  /**
   * Returns the box that a label fills.
   *
   * @param y the vertical middle
   * @param align where x is in the label: 0 at its left, 0.5 in its middle, 1 at its right
   */
  public Rectangle2D box(Label label, double x, double y, double align) {
    double width = width(label);
    return new Rectangle2D.Double(x - align * width, y - 0.55 * em(), width, 1.1 * em());
  }

  /** Writes a label in its {@link #box} unless it would touch other text; returns if it did. */
  public boolean write(Label label, double x, double y, double align) {
    Rectangle2D box = box(label, x, y, align);
    double gap = 0.25 * em();
    Rectangle2D padded =
        new Rectangle2D.Double(
            box.getX() - gap, box.getY(), box.getWidth() + 2 * gap, box.getHeight());
    if (!isFree(padded)) {
      return false;
    }
    reserve(box);
    draw(label, box.getX(), y);
    return true;
  }

  /** Writes text that reads upward, centered on a point. */
  public void writeUpward(Label label, double x, double y) {
    Graphics2D turned = (Graphics2D) graphics.create();
    turned.rotate(-Math.PI / 2, x, y);
    new Pen(turned, font).draw(label, x - width(label) / 2, y);
    turned.dispose();
  }

  /** Keeps later text out of a box. */
  public void reserve(Rectangle2D box) {
    taken.add(box);
  }

  private boolean isFree(Rectangle2D box) {
    return taken.stream().noneMatch(box::intersects);
  }

  private void draw(Label label, double left, double middle) {
    double baseline = middle + 0.35 * em();
    graphics.setColor(INK);
    graphics.setFont(fontFor(label.base()));
    graphics.drawString(label.base(), (float) left, (float) baseline);
    if (!label.exponent().isEmpty()) {
      graphics.setFont(fontFor(label.exponent()).deriveFont((float) (EXPONENT_SIZE * em())));
      graphics.drawString(
          label.exponent(), (float) (left + width(label.base())), (float) (baseline - 0.4 * em()));
    }
  }
}
