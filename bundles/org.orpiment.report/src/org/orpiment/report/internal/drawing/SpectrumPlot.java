package org.orpiment.report.internal.drawing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.orpiment.model.Axis;
import org.orpiment.model.Spectrum;
import org.orpiment.report.internal.drawing.Canvas.Anchor;
import org.orpiment.report.internal.drawing.Canvas.Pen;
import org.orpiment.report.internal.drawing.Canvas.Type;

/** Curves in panels above one horizontal axis, with a legend and labelled bands. */
public record SpectrumPlot(String description, double width, double height, List<Panel> panels)
    implements Drawing {
  /** A curve; one with no name is left out of the legend. */
  public record Trace(String name, Spectrum spectrum, Pen pen) {}

  /** A text above a band. Where two would touch, the earlier one is kept. */
  public record Label(double position, String text, int colour) {}

  /** Curves on one vertical scale; the weight is its part of the height. */
  public record Panel(String title, double weight, List<Trace> traces, List<Label> labels) {}

  private static final double LEFT = 44;
  private static final double RIGHT = 10;
  private static final double BOTTOM = 25;
  private static final double GAP = 6;
  private static final double LEGEND_ROW = 10;
  private static final int LEGEND_ROWS = 5;
  private static final double LABEL_ROOM = 25;
  private static final double LABEL_WIDTH = 6.4;
  private static final double COLUMN = 0.3;
  private static final double UNSEEN = 0.04;
  private static final Type SMALL = Type.of(6.5, Colours.MUTED);
  private static final Type NAMES = Type.of(7.5, Colours.INK);
  private static final Pen FRAME = Pen.solid(Colours.GREY, 0.5);

  /** Checks that there is something to draw. */
  public SpectrumPlot {
    panels = List.copyOf(panels);
    if (panels.isEmpty() || panels.stream().anyMatch(panel -> panel.traces().isEmpty())) {
      throw new IllegalArgumentException("a plot needs a curve in each panel");
    }
  }

  /** Named curves in one panel, each in a colour of its own. */
  public static SpectrumPlot of(
      String description, List<Spectrum> curves, double width, double height) {
    List<Trace> traces = new ArrayList<>();
    curves.forEach(
        curve ->
            traces.add(
                new Trace(
                    curve.name(),
                    curve,
                    new Pen(Colours.series(traces.size()), 0.8, traces.size() / 6 % 2 == 1))));
    return new SpectrumPlot(
        description, width, height, List.of(new Panel("Intensity", 1, traces, List.of())));
  }

  @Override
  public void draw(Canvas canvas) {
    List<Trace> all = panels.stream().flatMap(panel -> panel.traces().stream()).toList();
    Scale x =
        Scale.of(
            all.stream()
                .mapToDouble(trace -> trace.spectrum().axis().range().from())
                .min()
                .orElseThrow(),
            all.stream()
                .mapToDouble(trace -> trace.spectrum().axis().range().to())
                .max()
                .orElseThrow(),
            LEFT,
            width - RIGHT);
    double top = legend(canvas, all);
    double perWeight =
        (height - BOTTOM - top - GAP * (panels.size() - 1))
            / panels.stream().mapToDouble(Panel::weight).sum();
    for (Panel panel : panels) {
      double bottom = top + perWeight * panel.weight();
      draw(canvas, panel, x, top, bottom);
      top = bottom + GAP;
    }
    for (BigDecimal tick : x.ticks(36)) {
      double at = x.at(tick.doubleValue());
      canvas.line(at, height - BOTTOM, at, height - BOTTOM + 2.5, FRAME);
      canvas.text(at, height - BOTTOM + 10, Scale.label(tick), SMALL.at(Anchor.MIDDLE));
    }
    canvas.text(
        (x.start() + x.end()) / 2,
        height - 3,
        all.get(0).spectrum().axis().unit().title(),
        NAMES.at(Anchor.MIDDLE));
  }

  /** Draws the legend, and returns where it ends. */
  private double legend(Canvas canvas, List<Trace> traces) {
    double left = LEFT;
    int row = 1;
    for (Trace trace : traces.stream().filter(each -> !each.name().isBlank()).toList()) {
      String name = canvas.fitted(trace.name(), NAMES, (width - LEFT) / 2);
      double length = 17 + canvas.textWidth(name, NAMES);
      if (left + length > width - RIGHT) {
        if (row == LEGEND_ROWS) {
          canvas.text(left - 8, row * LEGEND_ROW - 2, "…", NAMES);
          break;
        }
        left = LEFT;
        row++;
      }
      double baseline = row * LEGEND_ROW - 2;
      canvas.line(
          left,
          baseline - 2.5,
          left + 13,
          baseline - 2.5,
          new Pen(trace.pen().colour(), 1.4, trace.pen().dashed()));
      canvas.text(left + 17, baseline, name, NAMES);
      left += length + 11;
    }
    return row * LEGEND_ROW + 4;
  }

  private static void draw(Canvas canvas, Panel panel, Scale x, double top, double bottom) {
    DoubleSummaryStatistics values =
        panel.traces().stream()
            .flatMapToDouble(trace -> Arrays.stream(trace.spectrum().intensities()))
            .summaryStatistics();
    Scale y =
        Scale.of(
            values.getMin(),
            values.getMax(),
            bottom - 3,
            top + (panel.labels().isEmpty() ? 3 : LABEL_ROOM));
    for (BigDecimal tick : x.ticks(36)) {
      canvas.line(
          x.at(tick.doubleValue()),
          top,
          x.at(tick.doubleValue()),
          bottom,
          Pen.solid(Colours.tint(Colours.RULE, 0.5), 0.4));
    }
    for (BigDecimal tick : y.ticks(y.ticks(14).size() < 2 ? 6 : 14)) {
      double at = y.at(tick.doubleValue());
      canvas.line(LEFT - 2.5, at, LEFT, at, FRAME);
      canvas.text(LEFT - 4, at + 2.2, Scale.label(tick), SMALL.at(Anchor.END));
    }
    canvas.polyline(
        new double[] {x.start(), x.end(), x.end(), x.start(), x.start()},
        new double[] {top, top, bottom, bottom, top},
        FRAME);
    canvas.text(
        8, (top + bottom) / 2, panel.title(), Type.of(7, Colours.INK).at(Anchor.MIDDLE).turned());
    panel.traces().forEach(trace -> curve(canvas, trace, x, y));
    labels(canvas, panel, x, y);
  }

  /** Draws the highest and lowest point of each narrow column, so that no band is lost. */
  private static void curve(Canvas canvas, Trace trace, Scale x, Scale y) {
    Spectrum spectrum = trace.spectrum();
    double[] xs = new double[spectrum.size() + 1];
    double[] ys = new double[xs.length];
    int count = 0;
    int next = 0;
    while (next < spectrum.size()) {
      double edge = x.at(spectrum.axis().get(next)) + COLUMN;
      int lowest = next;
      int highest = next;
      for (next++; next < spectrum.size() && x.at(spectrum.axis().get(next)) < edge; next++) {
        lowest = spectrum.intensity(next) < spectrum.intensity(lowest) ? next : lowest;
        highest = spectrum.intensity(next) > spectrum.intensity(highest) ? next : highest;
      }
      for (int i :
          lowest == highest
              ? new int[] {lowest}
              : new int[] {Math.min(lowest, highest), Math.max(lowest, highest)}) {
        double level = y.at(spectrum.intensity(i));
        boolean flat =
            count > 1
                && Math.abs(level - ys[count - 2]) < UNSEEN
                && Math.abs(ys[count - 1] - ys[count - 2]) < UNSEEN;
        count -= flat ? 1 : 0;
        xs[count] = x.at(spectrum.axis().get(i));
        ys[count++] = level;
      }
    }
    canvas.polyline(Arrays.copyOf(xs, count), Arrays.copyOf(ys, count), trace.pen());
  }

  private static void labels(Canvas canvas, Panel panel, Scale x, Scale y) {
    List<Double> taken = new ArrayList<>();
    double reach = LABEL_WIDTH / 2 * (x.high() - x.low()) / (x.end() - x.start());
    for (Label label : panel.labels()) {
      double at = x.at(label.position());
      if (at < x.start() + 2
          || at > x.end() - 2
          || taken.stream().anyMatch(other -> Math.abs(other - at) < LABEL_WIDTH)) {
        continue;
      }
      taken.add(at);
      double peak = y.low();
      for (Trace trace : panel.traces()) {
        Axis axis = trace.spectrum().axis();
        for (int i = axis.nearest(label.position() - reach);
            i <= axis.nearest(label.position() + reach);
            i++) {
          peak = Math.max(peak, trace.spectrum().intensity(i));
        }
      }
      canvas.text(at + 2.3, y.at(peak) - 3, label.text(), Type.of(6.5, label.colour()).turned());
    }
  }
}
