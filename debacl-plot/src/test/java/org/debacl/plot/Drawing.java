package org.debacl.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** A figure as pixels, and as the text of its SVG file. */
final class Drawing {
  private static final int ZOOM = 2;

  private final Figure figure;
  private final Rectangle2D page;
  private final List<Element> texts = new ArrayList<>();
  private final String svg;
  private BufferedImage image;

  Drawing(Figure figure) throws Exception {
    this.figure = figure;
    byte[] bytes = bytes(figure, ImageFormat.SVG);
    svg = new String(bytes, StandardCharsets.UTF_8);
    DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
    factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    Element root =
        factory.newDocumentBuilder().parse(new ByteArrayInputStream(bytes)).getDocumentElement();
    String[] view = root.getAttribute("viewBox").split(" ");
    page = new Rectangle2D.Double(0, 0, Double.parseDouble(view[2]), Double.parseDouble(view[3]));
    NodeList found = root.getElementsByTagName("text");
    for (int i = 0; i < found.getLength(); i++) {
      texts.add((Element) found.item(i));
    }
  }

  static byte[] bytes(Figure figure, ImageFormat format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    figure.write(out, format);
    return out.toByteArray();
  }

  List<String> texts() {
    return texts.stream().map(Element::getTextContent).toList();
  }

  /**
   * Returns the bounds of a color's pixels, without the legend, in the left (0) or right (1) half.
   */
  Rectangle2D extent(String color, int half) {
    if (image == null) {
      image =
          new BufferedImage(
              (int) (ZOOM * page.getWidth()),
              (int) (ZOOM * page.getHeight()),
              BufferedImage.TYPE_INT_RGB);
      Graphics2D graphics = image.createGraphics();
      graphics.scale(ZOOM, ZOOM);
      figure.withLegend(false).paint(graphics);
    }
    Color wanted = Color.decode(color);
    Rectangle2D bounds = null;
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = half * image.getWidth() / 2; x < (half + 1) * image.getWidth() / 2; x++) {
        int rgb = image.getRGB(x, y);
        if (rgb != Color.WHITE.getRGB() && isTintOf(new Color(rgb), wanted)) {
          Rectangle2D pixel = new Rectangle2D.Double(x, y, 1, 1);
          bounds = bounds == null ? pixel : bounds.createUnion(pixel);
        }
      }
    }
    return bounds == null ? new Rectangle2D.Double() : bounds;
  }

  /** Marks are translucent, so their pixels are a little lighter than their color. */
  private static boolean isTintOf(Color pixel, Color color) {
    double opacity = (255.0 - pixel.getBlue()) / (255 - color.getBlue());
    return opacity > 0.7
        && opacity < 1.02
        && Math.abs(255 - opacity * (255 - color.getRed()) - pixel.getRed()) < 5
        && Math.abs(255 - opacity * (255 - color.getGreen()) - pixel.getGreen()) < 5;
  }

  /** Checks that all numbers are numbers, and that level text is on the page and overlaps none. */
  void assertIsLegible() {
    assertThat(svg).doesNotContain("NaN", "Infinity");

    List<Rectangle2D> boxes = new ArrayList<>();
    for (Element text : texts) {
      if (inherited(text, "transform").isEmpty()) {
        Rectangle2D box = inkBounds(text);
        assertThat(page.contains(box)).as("'%s' is on the page", text.getTextContent()).isTrue();
        assertThat(boxes).as("text under '%s'", text.getTextContent()).noneMatch(box::intersects);
        boxes.add(box);
      }
    }
    assertThat(boxes).hasSizeGreaterThan(1);
  }

  private static Rectangle2D inkBounds(Element text) {
    String family = inherited(text, "font-family").replaceAll("'|,.*", "");
    float size = Float.parseFloat(inherited(text, "font-size").replace("px", ""));
    return new Font(family, Font.PLAIN, 1)
        .deriveFont(size)
        .createGlyphVector(new FontRenderContext(null, true, true), text.getTextContent())
        .getOutline(
            Float.parseFloat(text.getAttribute("x")), Float.parseFloat(text.getAttribute("y")))
        .getBounds2D();
  }

  private static String inherited(Element element, String attribute) {
    return element.hasAttribute(attribute) || !(element.getParentNode() instanceof Element parent)
        ? element.getAttribute(attribute)
        : inherited(parent, attribute);
  }
}
