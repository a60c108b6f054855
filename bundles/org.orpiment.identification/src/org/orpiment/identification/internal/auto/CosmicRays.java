package org.orpiment.identification.internal.auto;

import org.orpiment.numerics.Noise;

/**
 * Removes spikes of one to three points. It tells them from sharp bands by their flanks: no real
 * band is under 3 cm⁻¹ wide, so its neighbours are raised too, the more so the finer the axis. The
 * step "despike" is a published method that analysts tune; this one is fixed, since the weights are
 * fitted to what it leaves.
 */
final class CosmicRays {
  private static final double ABOVE_NOISE = 7;
  private static final int LONGEST_RUN = 3;
  private static final double WIDEST_RUN = 4.5;

  private CosmicRays() {}

  /** Mends the intensities in place. */
  static void remove(double[] y, double step) {
    double least = ABOVE_NOISE * Noise.deviation(y, 1);
    double flankLimit = Math.max(0.06, Math.min(0.3, 0.5 / (1 + step * step * 4 / 9)));
    for (int start = 3; start < y.length - 3; start++) {
      if (y[start] - y[start - 1] > least / 2) {
        int longest = (int) Math.max(1, Math.min(LONGEST_RUN, WIDEST_RUN / step));
        for (int run = longest; run >= 1; run--) {
          if (start + run + 2 < y.length
              && isSpike(y, start, run, least, run == 1 ? flankLimit : 0.5 * flankLimit)) {
            bridge(y, start, run);
            break;
          }
        }
      }
    }
  }

  private static boolean isSpike(double[] y, int start, int run, double least, double flankLimit) {
    double before = y[start - 1];
    double after = y[start + run];
    double top = Double.NEGATIVE_INFINITY;
    for (int i = start; i < start + run; i++) {
      top = Math.max(top, y[i]);
    }
    double height = top - Math.max(before, after);
    double flank = 0.5 * (before + after - y[start - 3] - y[start + run + 2]);
    // Both ends of a longer run must be steep, or it is the top of a band.
    double foot = Math.min(y[start] - before, y[start + run - 1] - after);
    return height > least
        && flank < flankLimit * height
        && foot > 0.25 * height
        && (run == 1 || foot > 6 * flank);
  }

  private static void bridge(double[] y, int start, int run) {
    for (int k = 0; k < run; k++) {
      y[start + k] = y[start - 1] + (y[start + run] - y[start - 1]) * (k + 1) / (run + 1);
    }
  }
}
