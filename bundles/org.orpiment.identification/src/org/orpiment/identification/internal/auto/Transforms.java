package org.orpiment.identification.internal.auto;

import java.util.Arrays;
import java.util.List;
import org.orpiment.numerics.Peaks.Peak;
import org.orpiment.numerics.Smoothing;
import org.orpiment.numerics.Vectors;
import org.orpiment.numerics.Whittaker;

/** The views in which spectra and references are compared. Both sides must use the same. */
final class Transforms {
  /** The number of grid points in one point of the outline. */
  static final int OUTLINE_BIN = 8;

  private static final double OUTLINE_STIFFNESS = 600;
  private static final int SHARP_REACH = 18;

  private Transforms() {}

  /** The square root above a floor, so that weak bands count too but noise does not. */
  static double[] root(double[] y, double floor) {
    return root(y, floor, new double[y.length]);
  }

  /** The same, into the last argument, which may be the first. */
  static double[] root(double[] y, double floor, double[] into) {
    double zero = Math.sqrt(floor);
    for (int i = 0; i < y.length; i++) {
      into[i] = Math.sqrt(0.5 * (y[i] + Math.abs(y[i])) + floor) - zero;
    }
    return into;
  }

  /** Replaces each value by one over the root of its sum with a floor. */
  static double[] inverseRoot(double[] y, double floor) {
    for (int i = 0; i < y.length; i++) {
      y[i] = 1 / Math.sqrt(y[i] + floor);
    }
    return y;
  }

  /** The curve less its local mean, so that a faulty baseline does not count. */
  static double[] sharp(double[] y) {
    return sharp(y, 0, y.length, new double[y.length]);
  }

  /** The same for a range of points, into that range of another array; the rest has no meaning. */
  static double[] sharp(double[] y, int from, int to, double[] into) {
    return Vectors.minus(y, Smoothing.mean(y, SHARP_REACH, from, to, into), into);
  }

  /** The height of a fitted curve near each point: how much it could hide there. */
  static double[] cover(double[] curve, Scratch scratch) {
    double[] cover = Vectors.positive(curve, scratch.take());
    int mark = scratch.mark();
    Smoothing.maximumInPlace(cover, 2, scratch.take());
    scratch.release(mark);
    return cover;
  }

  /** The sums of runs of {@link #OUTLINE_BIN} points. */
  private static double[] binned(double[] y) {
    double[] sums = new double[y.length / OUTLINE_BIN];
    for (int i = 0; i < sums.length * OUTLINE_BIN; i++) {
      sums[i / OUTLINE_BIN] += y[i];
    }
    return sums;
  }

  /** A coarse view that keeps broad bands and loses only what is as smooth as fluorescence. */
  static double[] outline(double[] y) {
    return outlineOfBins(binned(y));
  }

  /** The same in place, from the sums of runs of {@link #OUTLINE_BIN} points. */
  static double[] outlineOfBins(double[] coarse) {
    // Twice, so that not even the background's curvature is left.
    Whittaker smoother = Whittaker.even(coarse.length, OUTLINE_STIFFNESS);
    return smoother.residual(smoother.residual(coarse, new double[coarse.length]), coarse);
  }

  /** The typical width of the strong peaks, in points. */
  static double typicalWidth(List<Peak> peaks) {
    double sum = 0;
    double total = 0;
    for (Peak peak : peaks) {
      double weight = peak.prominence() * peak.prominence();
      sum += weight * Math.log(Math.max(1, peak.width()));
      total += weight;
    }
    return total > 0 ? Math.exp(sum / total) : 5;
  }

  /** The root mean square of the negative values: noise and the baseline's faults together. */
  static double undershoot(double[] y) {
    double squares = 0;
    double count = 0;
    for (double value : y) {
      double under = 0.5 * (value - Math.abs(value));
      squares += under * under;
      count += Double.doubleToRawLongBits(value) >>> 63;
    }
    return count > 0 ? Math.sqrt(squares / count) : 0;
  }

  static float[] toFloats(double[] values) {
    float[] floats = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      floats[i] = (float) values[i];
    }
    return floats;
  }

  /**
   * The inner products with {@code a} taken from each of {@code count} successive starts. Eight are
   * summed at once, so {@code a} must reach seven values further than the last needs.
   */
  static double[] dotsAtShifts(float[] a, int aFrom, float[] b, int bFrom, int length, int count) {
    double[] sums = new double[count + 7];
    for (int s = 0; s < count; s += 8) {
      float s0 = 0;
      float s1 = 0;
      float s2 = 0;
      float s3 = 0;
      float s4 = 0;
      float s5 = 0;
      float s6 = 0;
      float s7 = 0;
      for (int i = 0; i < length; i++) {
        float value = b[bFrom + i];
        int at = aFrom + s + i;
        s0 += a[at] * value;
        s1 += a[at + 1] * value;
        s2 += a[at + 2] * value;
        s3 += a[at + 3] * value;
        s4 += a[at + 4] * value;
        s5 += a[at + 5] * value;
        s6 += a[at + 6] * value;
        s7 += a[at + 7] * value;
      }
      System.arraycopy(new double[] {s0, s1, s2, s3, s4, s5, s6, s7}, 0, sums, s, 8);
    }
    return Arrays.copyOf(sums, count);
  }

  /** The inner product of {@code length} values of each, from the given starts. */
  static double dot(float[] a, int aFrom, float[] b, int bFrom, int length) {
    float s0 = 0;
    float s1 = 0;
    float s2 = 0;
    float s3 = 0;
    int i = 0;
    for (; i < length - 3; i += 4) {
      s0 += a[aFrom + i] * b[bFrom + i];
      s1 += a[aFrom + i + 1] * b[bFrom + i + 1];
      s2 += a[aFrom + i + 2] * b[bFrom + i + 2];
      s3 += a[aFrom + i + 3] * b[bFrom + i + 3];
    }
    for (; i < length; i++) {
      s0 += a[aFrom + i] * b[bFrom + i];
    }
    return s0 + s1 + s2 + s3;
  }
}
