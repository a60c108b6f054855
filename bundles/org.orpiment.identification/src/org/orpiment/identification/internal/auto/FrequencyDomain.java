package org.orpiment.identification.internal.auto;

import java.util.Arrays;
import org.orpiment.numerics.CosineTransform;
import org.orpiment.numerics.Smoothing;
import org.orpiment.numerics.Vectors;
import org.orpiment.numerics.Whittaker;

/**
 * Takes curves over one spectrum's grid into the frequency domain, where white noise, ripple and
 * fluorescence lie apart. The map is linear, so references treated alike still add up to the
 * spectrum, and no baseline can eat a broad band of one and not of the other.
 */
final class FrequencyDomain {
  private static final int LEAST_FREQUENCIES = 24;
  private static final int NOISE_REACH = 90;

  /** References fit closely if they are off by less than this part of their bands. */
  private static final double CLOSE_FIT = 0.055;

  private static final double POINTS_PER_WIDTH = 3.6;

  /** The weight of points that were not measured; zero would leave the trend undefined. */
  private static final double GAP_WEIGHT = 0.01;

  final Frequencies frequencies;

  /** One over each point's uncertainty, that of a typical point being 1. */
  final double[] weight;

  /** The part of the grid that was measured. */
  final double measuredShare;

  private final Whittaker trend;

  /** The length of the transform: a power of two, to which curves are resampled. */
  private final int length;

  /**
   * The domain in which what a fit leaves is about equally uncertain at all points.
   *
   * @param settled the part of the fit that is not in doubt
   */
  FrequencyDomain(Query query, double[] residual, double[] settled) {
    int points = query.grid.size();
    frequencies = Frequencies.of(points, usableFrequencies(query));
    length = Math.min(CosineTransform.LONGEST, 2 * Integer.highestOneBit(3 * points / 4 - 1));
    weight = weights(query, residual, settled);
    int measured = 0;
    for (int i = 0; i < points; i++) {
      measured += query.isMeasured(i) ? 1 : 0;
      weight[i] = query.isMeasured(i) ? weight[i] : Math.min(weight[i], GAP_WEIGHT);
    }
    measuredShare = Math.max(1, measured) / (double) points;
    trend = Whittaker.weighted(Vectors.times(weight, weight), Frequencies.TREND_STIFFNESS);
  }

  /** Whether a spectrum has enough points for its noise to be estimated by frequency. */
  static boolean suits(Query query) {
    return usableFrequencies(query) - Frequencies.firstFor(query.grid.size()) >= LEAST_FREQUENCIES;
  }

  /** Periods under 8 cm⁻¹ hold no band, and those under three of the file's steps hold nothing. */
  private static int usableFrequencies(Query query) {
    return (int) (query.grid.size() * Math.min(0.5, 0.7 * ShiftGrid.STEP / query.step));
  }

  /**
   * Noise changes slowly along the spectrum. Under the bands of known materials the error of their
   * references adds to it, as large a part of their height as the fit shows.
   */
  private static double[] weights(Query query, double[] residual, double[] settled) {
    double[] variance = relativeVariance(residual);
    if (Vectors.max(settled) > 0) {
      int mark = query.scratch.mark();
      double[] cover = Smoothing.mean(Transforms.cover(settled, query.scratch), 1);
      query.scratch.release(mark);
      double[] coverSquared = Vectors.times(cover, cover);
      double noiseSquared = query.noise * query.noise;
      double excess = Vectors.dot(coverSquared, Vectors.times(residual, residual)) / noiseSquared;
      double error =
          Math.max(0, excess - 2 * Vectors.sum(coverSquared))
              / (Vectors.dot(coverSquared, coverSquared) + 1e-30);
      // What a close fit leaves under its bands is no error, but may be another material.
      double relative = Math.sqrt(error) * query.noise;
      double counted = Math.max(0.12, Math.min(1, 1.5 * (1 - CLOSE_FIT / (relative + 1e-9))));
      Vectors.addScaled(variance, 2 * error * counted * counted, coverSquared);
    }
    return Transforms.inverseRoot(variance, 0);
  }

  /** From second differences, cut off so that bands do not count, and drawn towards 1. */
  private static double[] relativeVariance(double[] y) {
    double[] sizes = new double[y.length];
    for (int i = 0; i < y.length; i++) {
      int at = Math.max(1, Math.min(y.length - 2, i));
      sizes[i] = Math.abs(y[at - 1] - 2 * y[at] + y[at + 1]);
    }
    double typical = Vectors.median(sizes) + 1e-9;
    for (int i = 0; i < y.length; i++) {
      sizes[i] = sizes[i] < 4 * typical ? sizes[i] / typical : 4;
    }
    double[] local = Smoothing.mean(Smoothing.mean(sizes, NOISE_REACH), NOISE_REACH / 3);
    double mean = Vectors.sum(local) / local.length + 1e-9;
    for (int i = 0; i < y.length; i++) {
      double deviation = 0.2 + 0.8 * local[i] / mean;
      local[i] = deviation * deviation;
    }
    return local;
  }

  /** The coefficients of a curve, less its trend and weighted. Those not used are zero. */
  double[] transform(double[] curve) {
    double[] level = trend.residual(curve, new double[curve.length]);
    Vectors.times(level, weight, level);
    double[] coefficients =
        Arrays.copyOf(CosineTransform.forward(resampled(level, length, 0)), frequencies.end);
    Arrays.fill(coefficients, 0, frequencies.first, 0);
    return coefficients;
  }

  /**
   * The curve over the grid that has these coefficients.
   *
   * @param finest the width of its narrowest features, in points: a smooth curve needs a shorter
   *     transform
   * @param margin how many zeros to put before and after it
   */
  double[] curve(double[] coefficients, double finest, int margin) {
    int needed = 2 * Integer.highestOneBit((int) (POINTS_PER_WIDTH * weight.length / finest) + 2);
    return resampled(
        CosineTransform.inverse(Arrays.copyOf(coefficients, Math.min(length, needed))),
        weight.length,
        margin);
  }

  /** The same curve in more or fewer points, scaled so that its sum of squares stays. */
  private static double[] resampled(double[] y, int size, int margin) {
    double[] result = new double[size + 2 * margin];
    double step = (double) y.length / size;
    double scale = Math.sqrt(step);
    double at = 0.5 * step - 0.5;
    for (int i = 0; i < size; i++, at += step) {
      int left = at < y.length - 2 ? (int) at : y.length - 2;
      result[margin + i] = scale * (y[left] + (at - left) * (y[left + 1] - y[left]));
    }
    return result;
  }
}
