package org.orpiment.visualization.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.orpiment.visualization.Ink;
import org.orpiment.visualization.Trace;

/** The names of a plot's traces. A click on one hides or shows its trace. */
final class Legend extends Canvas {
  private final Set<String> hidden = new HashSet<>();
  private List<Trace> traces = List.of();

  /** A legend that calls back when a trace is hidden or shown. */
  Legend(Composite parent, Runnable onToggle) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    setToolTipText("Click a name to hide or show its curve");
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(
        SWT.MouseDown,
        event ->
            measure(getSize().x)
                .nameAt(event.x, event.y)
                .ifPresent(
                    name -> {
                      if (!hidden.remove(name)) {
                        hidden.add(name);
                      }
                      redraw();
                      onToggle.run();
                    }));
  }

  void show(List<Trace> shown) {
    traces = shown;
    redraw();
  }

  boolean hides(Trace trace) {
    return hidden.contains(trace.name());
  }

  private void paint(GC gc) {
    boolean dark = Ink.isDark(getParent());
    gc.setBackground(Ink.PAPER.shade(dark));
    gc.fillRectangle(getClientArea());
    Surface surface = new GcSurface(gc, dark);
    new LegendLayout(traces, getSize().x, surface).draw(surface, hidden);
  }

  private LegendLayout measure(int width) {
    GC gc = new GC(this);
    try {
      return new LegendLayout(traces, width, new GcSurface(gc, false));
    } finally {
      gc.dispose();
    }
  }

  @Override
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    int width = widthHint == SWT.DEFAULT ? getParent().getSize().x : widthHint;
    return new Point(Math.max(widthHint, 1), measure(width).height());
  }
}
