package org.orpiment.visualization.internal;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.orpiment.model.internal.shared.Numbers;
import org.orpiment.report.internal.drawing.Svg;
import org.orpiment.visualization.Ink;
import org.orpiment.visualization.Trace;

/** Collects a drawing as SVG, for white paper. */
final class SvgSurface implements Surface {
  private static final int FONT_SIZE = 12;
  private static final double MEAN_LETTER_WIDTH = 0.6;

  private final StringBuilder svg = new StringBuilder();

  SvgSurface(int width, int height) {
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d'"
            + " font-family='sans-serif' font-size='%d' text-anchor='middle'>",
        width, height, FONT_SIZE);
    add("<rect width='%d' height='%d' fill='%s'/>", width, height, Ink.PAPER.hex());
  }

  String finish() {
    return svg + "</svg>\n";
  }

  private void add(String format, Object... values) {
    svg.append(Numbers.format(format, values)).append('\n');
  }

  @Override
  public void line(double[] points, Ink ink, Trace.Style style) {
    add(
        "<polyline fill='none' stroke='%s' stroke-width='%d'%s points='%s'/>",
        ink.hex(),
        style == Trace.Style.BOLD ? 2 : 1,
        style == Trace.Style.DASHED ? " stroke-dasharray='6 3'" : "",
        Arrays.stream(points)
            .mapToObj(value -> Numbers.format("%.2f", value))
            .collect(Collectors.joining(" ")));
  }

  @Override
  public void tint(double left, double top, double width, double height, Ink ink) {
    add(
        "<rect x='%.1f' y='%.1f' width='%.1f' height='%.1f' fill='%s' opacity='0.17'/>",
        left, top, width, height, ink.hex());
  }

  @Override
  public void ellipse(double x, double y, double radiusX, double radiusY, Ink ink, boolean filled) {
    add(
        "<ellipse cx='%.1f' cy='%.1f' rx='%.1f' ry='%.1f' %s='%s'/>",
        x,
        y,
        radiusX,
        radiusY,
        filled ? "fill" : "fill='none' stroke-dasharray='6 3' stroke",
        ink.hex());
  }

  @Override
  public void text(String text, double x, double y, Ink ink, boolean upright) {
    add(
        "<text transform='translate(%.1f %.1f)%s' y='%d' fill='%s'>%s</text>",
        x, y, upright ? " rotate(-90)" : "", FONT_SIZE / 3, ink.hex(), Svg.escape(text));
  }

  @Override
  public double textWidth(String text) {
    return text.length() * FONT_SIZE * MEAN_LETTER_WIDTH;
  }

  @Override
  public double textHeight() {
    return FONT_SIZE + 3;
  }

  @Override
  public void within(Frame frame, Runnable drawing) {
    add(
        "<clipPath id='frame'><rect x='%.1f' y='%.1f' width='%.1f' height='%.1f'/></clipPath>",
        frame.left(), frame.top(), frame.width(), frame.height());
    add("<g clip-path='url(#frame)'>");
    drawing.run();
    add("</g>");
  }
}
