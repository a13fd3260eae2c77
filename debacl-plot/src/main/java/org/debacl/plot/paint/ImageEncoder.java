package org.debacl.plot.paint;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Writes a drawing of a size in points as a file. The same drawing gives the same bytes. */
public record ImageEncoder(int width, int height, Consumer<Graphics2D> drawing) {
  /** Points in an inch. */
  public static final double POINTS_PER_INCH = 72;

  private static final String PNG_METADATA = "javax_imageio_png_1.0";
  private static final double METERS_PER_INCH = 0.0254;

  /** Writes a PNG image that records its resolution. */
  public void png(OutputStream out, int dpi) throws IOException {
    double scale = dpi / POINTS_PER_INCH;
    BufferedImage image =
        new BufferedImage(
            (int) Math.round(width * scale),
            (int) Math.round(height * scale),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale((double) image.getWidth() / width, (double) image.getHeight() / height);
    drawing.accept(graphics);
    graphics.dispose();
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
    metadata.mergeTree(PNG_METADATA, resolution(dpi));
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(stream);
      writer.write(new IIOImage(image, null, metadata));
    } finally {
      writer.dispose();
    }
  }

  private static IIOMetadataNode resolution(int dpi) {
    IIOMetadataNode physical = new IIOMetadataNode("pHYs");
    String perMeter = Long.toString(Math.round(dpi / METERS_PER_INCH));
    physical.setAttribute("pixelsPerUnitXAxis", perMeter);
    physical.setAttribute("pixelsPerUnitYAxis", perMeter);
    physical.setAttribute("unitSpecifier", "meter");
    IIOMetadataNode root = new IIOMetadataNode(PNG_METADATA);
    root.appendChild(physical);
    return root;
  }

  /** Writes an SVG document whose text stays editable. */
  public void svg(OutputStream out) throws IOException {
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(newDocument());
    context.setComment(null);
    SVGGraphics2D graphics = new SVGGraphics2D(context, false);
    graphics.setSVGCanvasSize(new Dimension(width, height));
    drawing.accept(graphics);
    Element root = graphics.getRoot();
    root.setAttribute("width", width + "pt");
    root.setAttribute("height", height + "pt");
    root.setAttribute("viewBox", "0 0 " + width + " " + height);
    addFallbackFonts(root);
    Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    graphics.stream(root, writer, false, true);
    writer.flush();
  }

  /** A reader who lacks the font gets one of the same kind, not the viewer's default serif. */
  private static void addFallbackFonts(Element root) {
    NodeList elements = root.getElementsByTagName("*");
    int count = elements.getLength();
    for (int i = 0; i < count; i++) {
      Element element = (Element) elements.item(i);
      String family = element.getAttribute("font-family");
      if (family.matches(".*(Sans|Arial|Helvetica).*")) {
        element.setAttribute("font-family", family + ", Arial, sans-serif");
      }
    }
  }

  private static Document newDocument() {
    try {
      return DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().newDocument();
    } catch (ParserConfigurationException impossible) {
      throw new IllegalStateException(
          "The JDK's own XML builder refused its defaults.", impossible);
    }
  }

  /** Writes a one-page PDF. Text becomes outlines, so the file needs no fonts. */
  public void pdf(OutputStream out) throws IOException {
    try (PDDocument document = new PDDocument()) {
      document.setDocumentId(0L);
      PDPage page = new PDPage(new PDRectangle(width, height));
      document.addPage(page);
      PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, width, height);
      drawing.accept(graphics);
      graphics.dispose();
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.drawForm(graphics.getXFormObject());
      }
      document.save(out);
    }
  }
}
