package org.orpiment.identification.internal;

import java.util.ArrayList;
import java.util.List;
import org.orpiment.identification.Fit;
import org.orpiment.identification.Identification;
import org.orpiment.model.Spectrum;
import org.orpiment.model.internal.shared.Numbers;
import org.orpiment.model.internal.shared.Remedy;
import org.orpiment.numerics.Interpolation;
import org.orpiment.numerics.Noise;
import org.orpiment.numerics.Peaks;
import org.orpiment.numerics.Smoothing;
import org.orpiment.numerics.Vectors;

/** Warnings about the measurement itself: saturation, too little signal, ripple, dips for bands. */
final class SignalFaults {

  private static final double LEAST_SIGNAL_TO_NOISE = 12;

  /** In cm⁻¹: the step at which ripple is sought, and its longest period. */
  private static final double RIPPLE_STEP = 5;

  private static final double LONGEST_RIPPLE = 160;

  private static final int LEAST_DIPS = 3;

  /** In points; a dead pixel is narrower. */
  private static final double LEAST_DIP_WIDTH = 2.8;

  private SignalFaults() {}

  static List<String> in(Spectrum spectrum, Identification result) {
    List<String> warnings = new ArrayList<>();
    Saturation.in(spectrum)
        .ifPresent(
            part ->
                warnings.add(
                    Numbers.format(
                        "The detector is saturated between %.0f and %.0f cm⁻¹, so bands there are cut off. Measure again with %s.",
                        part.from(), part.to(), Remedy.LESS_POWER)));
    result
        .fit()
        .filter(fit -> fit.measured().size() > 20)
        .ifPresent(fit -> addFromFit(fit, result, warnings));
    return warnings;
  }

  private static void addFromFit(Fit fit, Identification result, List<String> warnings) {
    double[] measured = fit.measured().intensities();
    double[] signal = Vectors.minus(measured, fit.baseline().intensities());
    double[] residual = Vectors.minus(signal, fit.model().intensities());
    double noise = Noise.deviation(residual, 2);
    if (Vectors.max(signal) < LEAST_SIGNAL_TO_NOISE * noise) {
      warnings.add(
          "There is too little signal: the strongest band is only "
              + Math.round(Vectors.max(signal) / noise)
              + " times the noise, so materials may be missed. "
              + Remedy.MORE_TIME
              + ".");
    }
    if (result.components().isEmpty() && pointsDown(measured, noise)) {
      warnings.add(
          "The bands point down, as in an infrared transmittance spectrum. Check that this is a Raman spectrum.");
    }
    double period = ripplePeriod(fit, residual, noise);
    if (period > 0) {
      warnings.add(
          "A ripple with a period of about "
              + Math.round(period)
              + " cm⁻¹ runs through the spectrum, as etaloning gives. It can pass for bands; correct the detector's response.");
    }
  }

  /** One dip may be a filter's edge or a dead pixel, and noise is skewed by chance. */
  private static boolean pointsDown(double[] y, double noise) {
    double[] sharp = Vectors.minus(y, Smoothing.mean(y, 15));
    double[] squares = Vectors.times(sharp, sharp);
    double skew =
        Vectors.dot(squares, sharp) * Math.sqrt(y.length) / Math.pow(Vectors.sum(squares), 1.5);
    return skew < -1
        && Peaks.find(Vectors.scaled(sharp, -1), LEAST_SIGNAL_TO_NOISE * noise).stream()
                .filter(
                    dip -> dip.width() > LEAST_DIP_WIDTH && dip.height() > 0.5 * dip.prominence())
                .count()
            >= LEAST_DIPS;
  }

  /**
   * Ripple is unlike itself half a period on, and like itself one and two periods on. 0 if none.
   */
  private static double ripplePeriod(Fit fit, double[] residual, double noise) {
    double[] x = fit.measured().axis().values();
    int size = (int) ((x[x.length - 1] - x[0]) / RIPPLE_STEP);
    int longest = (int) Math.min(LONGEST_RIPPLE / RIPPLE_STEP, size / 6.0);
    if (longest < 4) {
      return 0;
    }
    double[] coarse = Interpolation.cellMeans(x, residual, x[0], RIPPLE_STEP, size);
    coarse = Vectors.minus(coarse, Smoothing.mean(coarse, longest));
    double power = Vectors.dot(coarse, coarse);
    if (power < size * noise * noise) {
      return 0;
    }
    for (int lag = 4; lag <= longest; lag++) {
      double likeness = lagged(coarse, lag);
      if (likeness > 0.5 * power
          && likeness >= lagged(coarse, lag + 1)
          && lagged(coarse, lag / 2) < -0.4 * power
          && lagged(coarse, 2 * lag) > 0.25 * power) {
        return lag * RIPPLE_STEP;
      }
    }
    return 0;
  }

  private static double lagged(double[] y, int lag) {
    return Vectors.shiftedDot(y, -lag, y, lag, y.length);
  }
}
