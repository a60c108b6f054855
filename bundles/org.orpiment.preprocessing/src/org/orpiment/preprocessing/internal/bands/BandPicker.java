package org.orpiment.preprocessing.internal.bands;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.orpiment.model.Axis;
import org.orpiment.model.Spectrum;
import org.orpiment.numerics.Noise;
import org.orpiment.numerics.Peaks;
import org.orpiment.numerics.Smoothing;
import org.orpiment.numerics.Vectors;
import org.orpiment.preprocessing.internal.Axes;

/** Finds the maxima of a spectrum, as first guesses for a fit. */
public final class BandPicker {
  /** More than any real spectrum has; it bounds the work on noise. */
  public static final int MOST_BANDS = 200;

  private static final int NOISE_BLOCK = 128;
  private static final double BLUR_WAVENUMBERS = 1;
  private static final double LEAST_BLUR_POINTS = 0.6;

  private final Axis axis;
  private final double[] raw;
  private final double[] smooth;
  private final int lag;

  /** Prepares for a spectrum without baseline. */
  public BandPicker(Spectrum spectrum) {
    axis = spectrum.axis();
    raw = spectrum.intensities();
    double blur = Math.min(10, BLUR_WAVENUMBERS * raw.length / Axes.span(axis));
    smooth = Smoothing.gaussian(raw, Math.max(LEAST_BLUR_POINTS, blur));
    // Finely spaced points are often interpolated, and neighbours then hide the noise.
    lag = (int) Math.max(1, Math.round(2 * blur));
  }

  /** The most prominent maxima that stand out by a part of the highest, and from the noise. */
  public List<Profile> pick(double leastPart, double leastInNoise) {
    List<Peaks.Peak> peaks = Peaks.find(smooth, Math.max(0, leastPart * Vectors.max(smooth)) / 4);
    double top = peaks.stream().mapToDouble(Peaks.Peak::height).max().orElse(0);
    double[] noise = new double[raw.length / NOISE_BLOCK + 1];
    Arrays.setAll(noise, this::noiseOfBlock);
    return peaks.stream()
        .filter(peak -> Math.min(peak.height(), 2 * peak.prominence()) >= leastPart * top)
        .filter(
            peak ->
                Math.min(peak.height(), peak.prominence())
                    > leastInNoise * noise[peak.index() / NOISE_BLOCK])
        .sorted(Comparator.comparingDouble(Peaks.Peak::prominence).reversed())
        .limit(MOST_BANDS)
        .map(this::guess)
        .toList();
  }

  /** The noise grows with the fluorescence and towards a detector's ends, so judge it locally. */
  private double noiseOfBlock(int block) {
    int from =
        Math.max(0, Math.min(block * NOISE_BLOCK - NOISE_BLOCK / 2, raw.length - 2 * NOISE_BLOCK));
    double[] near = Arrays.copyOfRange(raw, from, Math.min(raw.length, from + 2 * NOISE_BLOCK));
    return Noise.deviation(near, lag);
  }

  private Profile guess(Peaks.Peak peak) {
    double step = stepAt(peak.index());
    return new Profile(
        axis.get(peak.index()) + (peak.centre() - peak.index()) * step,
        peak.height(),
        Math.max(peak.width(), 2) * step,
        0.5);
  }

  /** A guess for a band that the user places, no wider than the way down to half height allows. */
  public Profile at(double position) {
    int index = axis.nearest(position);
    double half = smooth[index] / 2;
    int reach = 1;
    while (index - reach > 0
        && index + reach < raw.length - 1
        && Math.min(smooth[index - reach], smooth[index + reach]) > half) {
      reach++;
    }
    double height = Math.max(smooth[index], 1e-3 * Vectors.max(smooth));
    return new Profile(position, height, 2 * reach * stepAt(index), 0.5);
  }

  /** A band's width in points. */
  public double points(Profile band) {
    return band.width() / stepAt(axis.nearest(band.position()));
  }

  private double stepAt(int index) {
    int from = Math.max(0, index - 3);
    int to = Math.min(raw.length - 1, index + 3);
    double step = (axis.get(to) - axis.get(from)) / (to - from);
    return step > 0 ? step : axis.meanStep();
  }
}
