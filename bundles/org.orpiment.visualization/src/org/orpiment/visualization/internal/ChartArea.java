package org.orpiment.visualization.internal;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ICustomPaintListener;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.LineStyle;
import org.orpiment.model.Range;
import org.orpiment.visualization.Ink;
import org.orpiment.visualization.Plot;
import org.orpiment.visualization.Trace;

/** The chart library's widget, showing a plot through a viewport. */
final class ChartArea {
  private static final String UNSTYLED = "org.eclipse.e4.ui.css.disabled";
  private static final int TICK_SPACING = 70;

  private final Chart chart;
  private final Gestures gestures;
  private Plot plot = Plot.EMPTY;
  private Viewport view = Viewport.around(Plot.EMPTY);
  private boolean zoomed;
  private boolean dark;

  ChartArea(Composite parent) {
    chart = new Chart(parent, Chart.NO_AXIS_POSITION_UPDATE);
    chart.setData(UNSTYLED, true);
    surface().setData(UNSTYLED, true);
    chart.getTitle().setVisible(false);
    chart.getLegend().setVisible(false);
    for (IAxis axis : chart.getAxisSet().getAxes()) {
      axis.getTitle().setFont(parent.getFont());
      axis.getTick().setFont(parent.getFont());
      axis.getTick()
          .setFormat(
              new DecimalFormat("0.############", DecimalFormatSymbols.getInstance(Locale.ROOT)));
      axis.getGrid().setStyle(LineStyle.SOLID);
    }
    chart.getAxisSet().getXAxis(0).getTick().setTickMarkStepHint(TICK_SPACING);
    gestures = new Gestures(this);
    addPainters();
    applyShades();
  }

  private void addPainters() {
    chart
        .getPlotArea()
        .addCustomPaintListener(
            new ICustomPaintListener() {
              @Override
              public void paintControl(PaintEvent event) {
                Annotations.drawBehind(plot.marks(), frame(), new GcSurface(event.gc, dark));
              }

              @Override
              public boolean drawBehindSeries() {
                return true;
              }
            });
    chart
        .getPlotArea()
        .addCustomPaintListener(
            event -> {
              Surface drawn = new GcSurface(event.gc, dark);
              Annotations.drawLabels(plot, frame(), drawn);
              gestures.draw(drawn);
            });
  }

  Control control() {
    return chart;
  }

  /** The rectangle inside the axes. */
  Control surface() {
    return chart.getPlotArea().getControl();
  }

  void addClickListener(PlotPanel.ClickListener listener) {
    gestures.addClickListener(listener);
  }

  void setDark(boolean isDark) {
    if (dark != isDark) {
      dark = isDark;
      applyShades();
      show(plot);
    }
  }

  private void applyShades() {
    chart.setBackground(Ink.PAPER.shade(dark));
    chart.getPlotArea().setBackground(Ink.PAPER.shade(dark));
    for (IAxis axis : chart.getAxisSet().getAxes()) {
      axis.getTitle().setForeground(Ink.MAIN.shade(dark));
      axis.getTick().setForeground(Ink.MUTED.shade(dark));
      axis.getGrid().setForeground(Ink.FAINT.shade(dark));
    }
  }

  void show(Plot next) {
    zoomed &= next.xTitle().equals(plot.xTitle());
    plot = next;
    chart.suspendUpdate(true);
    for (ISeries<?> old : chart.getSeriesSet().getSeries()) {
      chart.getSeriesSet().deleteSeries(old.getId());
    }
    next.traces().stream().filter(trace -> trace.size() > 0).forEach(this::addSeries);
    setTitle(chart.getAxisSet().getXAxis(0), next.xTitle());
    setTitle(chart.getAxisSet().getYAxis(0), next.yTitle());
    chart.getAxisSet().getYAxis(0).getTick().setVisible(Viewport.hasVerticalScale(next));
    chart.getAxisSet().getYAxis(0).getGrid().setVisible(Viewport.hasVerticalScale(next));
    chart.suspendUpdate(false);
    if (!zoomed) {
      resetZoom();
    } else {
      setViewport(Viewport.isScatter(next) ? view : Viewport.fitted(next, view.x()));
    }
  }

  private static void setTitle(IAxis axis, String title) {
    axis.getTitle().setText(title);
    axis.getTitle().setVisible(!title.isEmpty());
  }

  private void addSeries(Trace trace) {
    String id = Integer.toString(chart.getSeriesSet().getSeries().length);
    ILineSeries<?> series =
        (ILineSeries<?>) chart.getSeriesSet().createSeries(ISeries.SeriesType.LINE, id);
    series.setYSeries(
        IntStream.range(0, trace.size()).mapToDouble(i -> trace.y(i) + trace.offset()).toArray());
    series.setXSeries(IntStream.range(0, trace.size()).mapToDouble(trace::x).toArray());
    series.setAntialias(SWT.ON);
    series.setLineColor(trace.ink().shade(dark));
    series.setLineWidth(trace.style() == Trace.Style.BOLD ? 2 : 1);
    series.setLineStyle(
        switch (trace.style()) {
          case POINTS -> LineStyle.NONE;
          case DASHED -> LineStyle.DASH;
          case LINE, BOLD -> LineStyle.SOLID;
        });
    series.setSymbolColor(trace.ink().shade(dark));
    series.setSymbolSize(Figure.DOT);
    series.setSymbolType(
        trace.style() == Trace.Style.POINTS
            ? ILineSeries.PlotSymbolType.CIRCLE
            : ILineSeries.PlotSymbolType.NONE);
  }

  Plot plot() {
    return plot;
  }

  Viewport viewport() {
    return view;
  }

  Frame frame() {
    Point size = surface().getSize();
    return new Frame(view, 0, 0, Math.max(1, size.x), Math.max(1, size.y));
  }

  void resetZoom() {
    setViewport(Viewport.around(plot));
    zoomed = false;
  }

  /** Shows a stretch, moved or cut so that it stays on the curves. */
  void zoomTo(Range stretch) {
    Range whole = Viewport.around(plot).x();
    if (stretch.length() >= whole.length()) {
      resetZoom();
      return;
    }
    double from = Math.max(whole.from(), Math.min(stretch.from(), whole.to() - stretch.length()));
    setViewport(Viewport.fitted(plot, new Range(from, from + stretch.length())));
  }

  void setViewport(Viewport next) {
    if (Viewport.isDrawable(next.x()) && Viewport.isDrawable(next.y())) {
      view = next;
      zoomed = true;
      setRange(chart.getAxisSet().getXAxis(0), next.x());
      setRange(chart.getAxisSet().getYAxis(0), next.y());
      chart.redraw();
    }
  }

  private static void setRange(IAxis axis, Range range) {
    axis.setRange(new org.eclipse.swtchart.Range(range.from(), range.to()));
  }
}
