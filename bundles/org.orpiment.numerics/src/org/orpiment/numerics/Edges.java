package org.orpiment.numerics;

import java.util.Arrays;

/**
 * Finds where a spectrum falls away at its ends: at the laser filter's edge, or at a detector's
 * dead pixels. A stiff baseline would hang from those low points and pass under all the rest.
 */
public final class Edges {
  // Lengths in cm⁻¹.
  private static final double CELL = 4;
  private static final double REACH_AT_START = 240;
  private static final double REACH_AT_END = 60;
  private static final double BLUR = 3;

  /** Half the width, in cells, of the broadest band that is not taken for level ground. */
  private static final int OPENING = 25;

  private static final int MOST_CELLS = 20_000;
  private static final int MOST_BLUR_POINTS = 15;

  // An edge is deeper than each of these.
  private static final double LEAST_IN_NOISE = 8;
  private static final double LEAST_OF_LEVEL = 0.2;
  private static final double LEAST_OF_SPAN = 0.02;

  private static final double LEAST_KEPT = 0.25;

  private Edges() {}

  /** How far each point lies under the line of the ground further in: zero or less. */
  public static double[] dips(double[] x, double[] y, double span) {
    if (span < 4 * OPENING * CELL || span > MOST_CELLS * CELL) {
      return new double[y.length];
    }
    double[] dips = new double[y.length];
    addAtStart(x, y, span, REACH_AT_START, dips);
    double[] backwards = reversed(x);
    addAtStart(
        Vectors.scaled(backwards, -1, backwards), reversed(y), span, REACH_AT_END, reverse(dips));
    return reverse(dips);
  }

  private static double[] reversed(double[] values) {
    return reverse(values.clone());
  }

  private static double[] reverse(double[] values) {
    for (int i = 0, j = values.length - 1; i < j; i++, j--) {
      double first = values[i];
      values[i] = values[j];
      values[j] = first;
    }
    return values;
  }

  private static void addAtStart(double[] x, double[] y, double span, double reach, double[] dips) {
    double step = (x[x.length - 1] - x[0]) * CELL / span;
    int count = (int) (span / CELL);
    int most = (int) Math.min(reach / CELL, count / 2.0 - OPENING);
    double[] first =
        Interpolation.cellMeans(x, y, x[0], step, Math.min(count, most + 3 * OPENING + 1));
    double[] ground = opening(first);
    int top = Vectors.argMax(Arrays.copyOf(ground, most + 1));
    double slope = Math.max(0, ground[top + OPENING] - ground[top]) / OPENING;
    double depth = ground[top] - slope * top - ground[0];
    // The first cells alone show that most spectra have no edge.
    if (depth <= LEAST_OF_LEVEL * (ground[top] - Vectors.min(first))
        || !isEdge(Interpolation.cellMeans(x, y, x[0], step, count), ground, top, depth)) {
      return;
    }
    int inside = 0;
    while (inside < x.length && x[inside] < x[0] + (top + OPENING) * step) {
      inside++;
    }

    // A median lowers the noise, and leaves a steep rise as it is.
    int blur = (int) Math.max(1, Math.min(BLUR * y.length / span, MOST_BLUR_POINTS));
    double[] blurred = Smoothing.median(Arrays.copyOf(y, inside), blur);
    // The lowest value from each point inwards follows a rising edge, and passes under bands.
    double floor = ground[top];
    for (int i = inside - 1; i >= 0; i--) {
      double beyond = (x[i] - x[0]) / step - top;
      if (beyond < 0) {
        floor = Math.min(floor, blurred[i]);
        dips[i] += Math.min(0, floor - ground[top] - slope * beyond);
      }
    }
  }

  /** Whether a fall of this depth, from the top cell to the first, is an edge. */
  private static boolean isEdge(double[] cells, double[] ground, int top, double depth) {
    double lowest = Vectors.min(cells);
    // Behind a cluster of broad bands the spectrum comes back down; behind an edge it stays up.
    double behind =
        Vectors.min(Arrays.copyOfRange(cells, top, Math.min(cells.length, top + 4 * OPENING)));
    return depth > LEAST_OF_LEVEL * (ground[top] - lowest)
        && depth > LEAST_OF_SPAN * (Vectors.max(cells) - lowest)
        && behind - ground[0] > LEAST_KEPT * depth
        && depth > LEAST_IN_NOISE * Noise.deviation(cells, 2);
  }

  /** The curve with its bands shaved off; the start is held level, so a rise keeps its place. */
  private static double[] opening(double[] y) {
    double[] padded = new double[y.length + OPENING];
    Arrays.fill(padded, y[0]);
    System.arraycopy(y, 0, padded, OPENING, y.length);
    double[] eroded = Vectors.scaled(Smoothing.maximum(Vectors.scaled(padded, -1), OPENING), -1);
    return Arrays.copyOfRange(Smoothing.maximum(eroded, OPENING), OPENING, padded.length);
  }
}
