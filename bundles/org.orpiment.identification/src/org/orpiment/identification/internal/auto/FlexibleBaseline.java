package org.orpiment.identification.internal.auto;

import java.util.Arrays;
import org.orpiment.model.Axis;
import org.orpiment.numerics.Edges;
import org.orpiment.numerics.Vectors;
import org.orpiment.numerics.Whittaker;

/**
 * A curve's background, in three parts: dips at its ends, the bend of a strong fluorescence, and a
 * flexible baseline. Unlike the step "baseline" it keeps its smoother, for the references to pass
 * through.
 *
 * @param smoother gives the flexible baseline
 * @param signal the curve above all three
 */
record FlexibleBaseline(Whittaker smoother, double[] signal) {
  private static final double STIFFNESS = 2e5;
  private static final int ANCHOR_BLOCK = 100;
  private static final int DEGREE = 6;

  /** From this ratio of background to bands on, the baseline is too stiff for the background. */
  private static final double DOMINANT = 10;

  /** The curve with the dips at the laser filter's edge and the detector's end filled in. */
  static double[] withoutEdges(Axis axis, double[] y) {
    double[] dips = Edges.dips(axis.values(), y, axis.range().length());
    if (Vectors.min(dips) == 0) {
      return y;
    }
    // Filling in every valley would flatten the bands on a gentle edge, so the filling is smoothed
    // over a length that grows with that of the edge.
    int rise = 0;
    while (dips[rise] < 0.15 * dips[0]) {
      rise++;
    }
    return Vectors.minus(
        y, rise < 8 ? dips : Whittaker.even(y.length, Math.pow(0.12 * rise, 4)).smooth(dips));
  }

  /** The background of a curve whose edges are filled in. */
  static FlexibleBaseline of(double[] y) {
    FlexibleBaseline first = flexible(y);
    double[] baseline = Vectors.minus(y, first.signal);
    if (Vectors.max(baseline) - Vectors.min(baseline) < DOMINANT * Vectors.max(first.signal)) {
      return first;
    }
    double[] levelled = lessPolynomial(baseline);
    Vectors.addScaled(levelled, 1, first.signal);
    return flexible(levelled);
  }

  private static FlexibleBaseline flexible(double[] y) {
    Whittaker smoother =
        Whittaker.arPlsSmoother(y, STIFFNESS, 12, 0.05).anchored(y, ANCHOR_BLOCK, 3);
    return new FlexibleBaseline(smoother, smoother.residual(y, new double[y.length]));
  }

  private static double[] lessPolynomial(double[] y) {
    int n = y.length;
    double[] position = new double[n];
    Arrays.setAll(position, i -> 2.0 * i / (n - 1) - 1);
    double[] rest = y.clone();
    double[] earlier = new double[n];
    double[] term = new double[n];
    Arrays.fill(term, 1);
    double earlierSquares = 1;
    // Polynomials that are orthogonal on an even grid follow from a three-term recurrence.
    for (int degree = 0; degree <= DEGREE; degree++) {
      double squares = Vectors.dot(term, term);
      Vectors.addScaled(rest, -Vectors.dot(rest, term) / squares, term);
      double[] next = Vectors.times(position, term);
      Vectors.addScaled(next, -squares / earlierSquares, earlier);
      earlier = term;
      earlierSquares = squares;
      term = next;
    }
    return rest;
  }
}
