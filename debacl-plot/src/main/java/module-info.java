/** The layout of a level set tree, figures of it, and the explorer page. */
@org.jspecify.annotations.NullMarked
module org.debacl.plot {
  requires transitive org.debacl.api;
  requires static org.jspecify;
  requires transitive java.desktop;
  requires transitive xchart;
  requires java.logging;
  // PDFBox is an automatic module, so it cannot ask for this itself, and logs an error without it.
  requires jdk.unsupported;
  requires d3;
  requires de.rototor.pdfbox.graphics2d;
  requires org.apache.commons.logging;
  requires org.apache.pdfbox;
  requires org.apache.xmlgraphics.batik.awt.util;
  requires org.apache.xmlgraphics.batik.svggen;
  requires tools.jackson.databind;

  exports org.debacl.plot;
  exports org.debacl.plot.layout;

  opens org.debacl.plot.page to
      tools.jackson.databind;
}
