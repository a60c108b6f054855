package org.orpiment.visualization.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.orpiment.visualization.Ink;
import org.orpiment.visualization.Trace;

/** Draws with SWT. */
record GcSurface(GC gc, boolean dark) implements Surface {
  private static final int TINT_ALPHA = 44;
  private static final int OPAQUE = 255;

  GcSurface {
    gc.setAntialias(SWT.ON);
  }

  @Override
  public void line(double[] points, Ink ink, Trace.Style style) {
    org.eclipse.swt.graphics.Path path = new org.eclipse.swt.graphics.Path(gc.getDevice());
    for (int i = 0; i < points.length; i += 2) {
      if (i == 0) {
        path.moveTo((float) points[0], (float) points[1]);
      } else {
        path.lineTo((float) points[i], (float) points[i + 1]);
      }
    }
    stroke(ink, style);
    gc.drawPath(path);
    path.dispose();
  }

  private void stroke(Ink ink, Trace.Style style) {
    gc.setForeground(ink.shade(dark));
    gc.setLineWidth(style == Trace.Style.BOLD ? 2 : 1);
    gc.setLineStyle(style == Trace.Style.DASHED ? SWT.LINE_DASH : SWT.LINE_SOLID);
  }

  @Override
  public void tint(double left, double top, double width, double height, Ink ink) {
    gc.setBackground(ink.shade(dark));
    gc.setAlpha(TINT_ALPHA);
    gc.fillRectangle(round(left), round(top), round(width), round(height));
    gc.setAlpha(OPAQUE);
  }

  @Override
  public void ellipse(double x, double y, double radiusX, double radiusY, Ink ink, boolean filled) {
    if (filled) {
      gc.setBackground(ink.shade(dark));
      gc.fillOval(round(x - radiusX), round(y - radiusY), round(2 * radiusX), round(2 * radiusY));
    } else {
      stroke(ink, Trace.Style.DASHED);
      gc.drawOval(round(x - radiusX), round(y - radiusY), round(2 * radiusX), round(2 * radiusY));
    }
  }

  @Override
  public void text(String text, double x, double y, Ink ink, boolean upright) {
    gc.setForeground(ink.shade(dark));
    Point size = gc.stringExtent(text);
    if (!upright) {
      gc.drawString(text, round(x - size.x / 2.0), round(y - size.y / 2.0), true);
      return;
    }
    Transform turn = new Transform(gc.getDevice());
    gc.getTransform(turn);
    turn.rotate(-90);
    gc.setTransform(turn);
    gc.drawString(text, round(-y - size.x / 2.0), round(x - size.y / 2.0), true);
    turn.rotate(90);
    gc.setTransform(turn);
    turn.dispose();
  }

  @Override
  public double textWidth(String text) {
    return gc.stringExtent(text).x;
  }

  @Override
  public double textHeight() {
    return gc.getFontMetrics().getHeight();
  }

  @Override
  public void within(Frame frame, Runnable drawing) {
    gc.setClipping(
        round(frame.left()), round(frame.top()), round(frame.width()), round(frame.height()));
    drawing.run();
    gc.setClipping((Rectangle) null);
  }

  private static int round(double pixels) {
    return (int) Math.round(pixels);
  }
}
