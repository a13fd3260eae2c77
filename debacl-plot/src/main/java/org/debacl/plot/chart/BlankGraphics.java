package org.debacl.plot.chart;

import java.awt.Shape;
import org.apache.batik.ext.awt.g2d.DefaultGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;

/** Graphics that keep their color, stroke and transform, and paint nothing. */
class BlankGraphics extends DefaultGraphics2D {
  BlankGraphics() {
    super(true);
    gc = new GraphicContext();
  }

  // Batik's versions of these print to standard output.

  @Override
  public void draw(Shape shape) {}

  @Override
  public void fill(Shape shape) {}

  @Override
  public void dispose() {}
}
