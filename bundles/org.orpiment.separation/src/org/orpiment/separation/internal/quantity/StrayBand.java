package org.orpiment.separation.internal.quantity;

import java.util.Optional;
import org.orpiment.numerics.Noise;
import org.orpiment.numerics.Smoothing;
import org.orpiment.numerics.Vectors;

/**
 * The highest band that a fit leaves, which points to a material that the references lack.
 *
 * @param residual what the fit leaves, smoothed
 */
record StrayBand(int index, double[] residual) {

  /** The least height, as a part of the spectrum's above its background. */
  private static final double LEAST_HEIGHT = 0.03;

  private static final double ABOVE_NOISE = 5;

  /** Empty if the residual has no such band. */
  static Optional<StrayBand> in(double[] residual, double[] spectrum) {
    double[] smooth = Smoothing.gaussian(residual, 1.5);
    int top = Vectors.argMax(smooth);
    double height = smooth[top] - Vectors.median(smooth);
    return height > LEAST_HEIGHT * Vectors.max(spectrum)
            && height > ABOVE_NOISE * Noise.deviation(residual, 2)
        ? Optional.of(new StrayBand(top, smooth))
        : Optional.empty();
  }

  /**
   * The multiple of a reference by which the fit overshoots within that one's main bands. A missing
   * material can only add to a spectrum, so the reference may have taken so much from it.
   */
  double overshootOf(double[] reference) {
    double half = Vectors.max(reference) / 2;
    double most = 0;
    for (int i = 0; i < reference.length; i++) {
      if (reference[i] > half && half > 0) {
        most = Math.max(most, -residual[i] / reference[i]);
      }
    }
    return most;
  }
}
