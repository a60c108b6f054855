package org.orpiment.visualization.internal;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orpiment.model.Range;
import org.orpiment.visualization.Mark;
import org.orpiment.visualization.Plot;
import org.orpiment.visualization.Trace;

/** The part of a plot that is in sight. */
record Viewport(Range x, Range y) {
  private static final double MARGIN = 0.05;
  private static final double ROOM_FOR_LABELS = 0.14;
  private static final double LEAST_RELATIVE_LENGTH = 1e-9;

  /** Everything in the plot. */
  static Viewport around(Plot plot) {
    DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    for (Trace trace : plot.traces()) {
      IntStream.range(0, trace.size()).forEach(i -> xs.accept(trace.x(i)));
    }
    rings(plot)
        .forEach(
            ring -> {
              xs.accept(ring.x() - ring.radius());
              xs.accept(ring.x() + ring.radius());
            });
    // A dot on the very edge would be cut in half.
    boolean dotted = plot.traces().stream().anyMatch(trace -> trace.style() == Trace.Style.POINTS);
    double margin = isScatter(plot) ? 2 * MARGIN : dotted ? MARGIN / 2 : 0;
    return fitted(plot, padded(xs, margin, margin));
  }

  /** A stretch of the horizontal axis, as high as the traces are within it. */
  static Viewport fitted(Plot plot, Range x) {
    DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    for (Trace trace : plot.traces()) {
      for (int i = 0; i < trace.size(); i++) {
        if (x.contains(trace.x(i))) {
          ys.accept(trace.y(i) + trace.offset());
        }
      }
    }
    rings(plot)
        .forEach(
            ring -> {
              ys.accept(ring.y() - ring.radius());
              ys.accept(ring.y() + ring.radius());
            });
    return new Viewport(x, padded(ys, MARGIN, ROOM_FOR_LABELS));
  }

  /** Whether the plot is a cloud of points, which zooms both ways, rather than curves. */
  static boolean isScatter(Plot plot) {
    return plot.traces().stream().allMatch(t -> t.style() == Trace.Style.POINTS || t.size() <= 2);
  }

  /** Whether a range is long enough for its ticks to be told apart. */
  static boolean isDrawable(Range range) {
    double size = Math.max(Math.abs(range.from()), Math.abs(range.to()));
    return Double.isFinite(range.length()) && range.length() > LEAST_RELATIVE_LENGTH * size;
  }

  private static Range padded(DoubleSummaryStatistics values, double below, double above) {
    if (values.getCount() == 0) {
      return new Range(0, 1);
    }
    Range tight = new Range(values.getMin(), values.getMax());
    if (!isDrawable(tight)) {
      double half = Math.max(1, Math.abs(tight.from()) * MARGIN);
      return new Range(tight.from() - half, tight.from() + half);
    }
    return new Range(tight.from() - below * tight.length(), tight.to() + above * tight.length());
  }

  private static Stream<Mark> rings(Plot plot) {
    return plot.marks().stream().filter(mark -> mark.kind() == Mark.Kind.RING);
  }

  /** Whether the vertical axis gets numbers; with several curves raised, they would mislead. */
  static boolean hasVerticalScale(Plot plot) {
    return plot.traces().stream().filter(trace -> trace.offset() != 0).count() < 2;
  }
}
