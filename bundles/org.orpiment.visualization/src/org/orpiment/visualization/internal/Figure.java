package org.orpiment.visualization.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.orpiment.model.Range;
import org.orpiment.report.internal.drawing.Scale;
import org.orpiment.visualization.Ink;
import org.orpiment.visualization.Plot;
import org.orpiment.visualization.Trace;

/** Draws a whole plot for a file, at a size that does not depend on the window. */
final class Figure {
  static final int WIDTH = 1000;
  static final int HEIGHT = 560;
  static final int DOT = 4;

  private static final int TICK_SPACING = 70;
  private static final int PAD = 8;

  private Figure() {}

  static void draw(Plot plot, Viewport view, Surface surface) {
    LegendLayout legend = new LegendLayout(plot.traces(), WIDTH, surface);
    legend.draw(surface, Set.of());
    double line = surface.textHeight() + PAD;
    List<BigDecimal> levels = Viewport.hasVerticalScale(plot) ? ticks(view.y(), HEIGHT) : List.of();
    double left =
        line
            + 2 * PAD
            + levels.stream().mapToDouble(t -> surface.textWidth(Scale.label(t))).max().orElse(0);
    double top = legend.height() + PAD;
    Frame frame = new Frame(view, left, top, WIDTH - left - 3 * PAD, HEIGHT - top - 2 * line - PAD);
    drawAxes(frame, levels, surface);
    surface.text(plot.xTitle(), left + frame.width() / 2, HEIGHT - line / 2 - PAD, Ink.MAIN, false);
    surface.text(plot.yTitle(), line / 2, top + frame.height() / 2, Ink.MAIN, true);
    surface.within(
        frame,
        () -> {
          Annotations.drawBehind(plot.marks(), frame, surface);
          plot.traces().forEach(trace -> drawTrace(trace, frame, surface));
          Annotations.drawLabels(plot, frame, surface);
        });
  }

  private static void drawAxes(Frame frame, List<BigDecimal> levels, Surface surface) {
    for (BigDecimal tick : ticks(frame.view().x(), frame.width())) {
      double x = frame.toPixelX(tick.doubleValue());
      surface.line(new double[] {x, frame.top(), x, frame.bottom()}, Ink.FAINT, Trace.Style.LINE);
      surface.text(Scale.label(tick), x, frame.bottom() + surface.textHeight(), Ink.MAIN, false);
    }
    for (BigDecimal tick : levels) {
      double y = frame.toPixelY(tick.doubleValue());
      surface.line(new double[] {frame.left(), y, frame.right(), y}, Ink.FAINT, Trace.Style.LINE);
      double centre = frame.left() - PAD - surface.textWidth(Scale.label(tick)) / 2;
      surface.text(Scale.label(tick), centre, y, Ink.MAIN, false);
    }
    surface.line(
        new double[] {
          frame.left(), frame.top(), frame.left(), frame.bottom(), frame.right(), frame.bottom()
        },
        Ink.MUTED,
        Trace.Style.LINE);
  }

  private static void drawTrace(Trace trace, Frame frame, Surface surface) {
    double[] points = new double[2 * trace.size()];
    for (int i = 0; i < trace.size(); i++) {
      points[2 * i] = frame.toPixelX(trace.x(i));
      points[2 * i + 1] = frame.toPixelY(trace.y(i) + trace.offset());
      if (trace.style() == Trace.Style.POINTS) {
        surface.ellipse(points[2 * i], points[2 * i + 1], DOT, DOT, trace.ink(), true);
      }
    }
    if (trace.style() != Trace.Style.POINTS) {
      surface.line(points, trace.ink(), trace.style());
    }
  }

  private static List<BigDecimal> ticks(Range range, double length) {
    return new Scale(range.from(), range.to(), 0, length).ticks(TICK_SPACING);
  }
}
