package org.orpiment.visualization.internal;

import org.orpiment.model.internal.shared.Numbers;
import org.orpiment.visualization.Plot;
import org.orpiment.visualization.Trace;

/** The text that follows the cursor. */
final class Readout {
  private static final double REACH = 40;
  private static final int DIGITS = 5;

  private Readout() {}

  /** The nearest point of a trace, with its true value; far from any, the cursor's own position. */
  static String at(Plot plot, Frame frame, double x, double y) {
    String text = number(frame.toX(x));
    double least = REACH;
    for (Trace trace : plot.traces()) {
      int nearest = -1;
      for (int i = 0; i < trace.size(); i++) {
        double across = frame.toPixelX(trace.x(i)) - x;
        double up = frame.toPixelY(trace.y(i) + trace.offset()) - y;
        if (Math.abs(across) < least && Math.hypot(across, up) < least) {
          least = Math.hypot(across, up);
          nearest = i;
        }
      }
      if (nearest >= 0) {
        String name = trace.name().isEmpty() ? "" : trace.name() + ":  ";
        text = name + number(trace.x(nearest)) + ",  " + number(trace.y(nearest));
      }
    }
    return text;
  }

  private static String number(double value) {
    return Numbers.significant(value, DIGITS);
  }
}
