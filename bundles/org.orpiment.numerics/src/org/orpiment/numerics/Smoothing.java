package org.orpiment.numerics;

import java.util.Arrays;

/** Moving filters on evenly spaced values. Widths are in points; the ends are mirrored. */
public final class Smoothing {
  private Smoothing() {}

  /** A Gaussian blur with this standard deviation, cut off at three deviations. */
  public static double[] gaussian(double[] y, double deviation) {
    int reach = (int) (3 * deviation + 0.5);
    if (reach < 1) {
      return y.clone();
    }
    // An even number of taps, the last of them zero.
    double[] kernel = new double[2 * reach + 2];
    for (int k = 0; k <= reach; k++) {
      kernel[reach + k] = Math.exp(-0.5 * k * k / (deviation * deviation));
      kernel[reach - k] = kernel[reach + k];
    }
    Vectors.scaled(kernel, 1 / Vectors.sum(kernel), kernel);
    int n = y.length;
    double[] sums = new double[n];
    if (n > 2 * reach) {
      double[][] neighbours = {y, Arrays.copyOfRange(y, 1, n + 1)};
      // The JIT vectorises a loop only when its arrays share their index, so the sums move instead.
      for (int k = 2 * reach; k >= 0; k -= 2) {
        System.arraycopy(sums, 2, sums, 0, n - 2);
        Vectors.addCombination(sums, neighbours, kernel, k);
      }
      System.arraycopy(sums, 0, sums, reach, n - reach);
    }
    for (int i = 0; i < Math.min(reach, n); i++) {
      sums[i] = mirroredSum(y, i - reach, kernel);
      sums[n - 1 - i] = mirroredSum(y, n - 1 - i - reach, kernel);
    }
    return sums;
  }

  private static double mirroredSum(double[] y, int from, double[] kernel) {
    double sum = 0;
    for (int k = 0; k < kernel.length; k++) {
      int at = from + k;
      sum += kernel[k] * (at >= 0 && at < y.length ? y[at] : reflected(y, at));
    }
    return sum;
  }

  /** The mean of the points within {@code reach} of each; its cost does not grow with the reach. */
  public static double[] mean(double[] y, int reach) {
    return mean(y, reach, 0, y.length, new double[y.length]);
  }

  /**
   * The same for a range of indices, mirrored at its own ends, into that range of another array.
   */
  public static double[] mean(double[] y, int reach, int from, int to, double[] into) {
    if (to - from <= 2 * reach + 1) {
      return shortMean(Arrays.copyOfRange(y, from, to), reach, from, into);
    }
    double share = 1.0 / (2 * reach + 1);
    double sum = 2 * Vectors.sum(y, from, from + reach) + y[from + reach];
    int i = from;
    for (; i <= from + reach; i++) {
      sum += y[i + reach] - y[2 * from + reach - i];
      into[i] = sum * share;
    }
    // Two points a step, so that the running sum waits for half as many additions.
    for (; i < to - reach - 1; i += 2) {
      double first = y[i + reach] - y[i - reach - 1];
      double second = y[i + reach + 1] - y[i - reach];
      into[i] = (sum + first) * share;
      sum += first + second;
      into[i + 1] = sum * share;
    }
    for (; i < to; i++) {
      sum += y[Math.min(i + reach, 2 * to - 1 - i - reach)] - y[i - reach - 1];
      into[i] = sum * share;
    }
    return into;
  }

  private static double[] shortMean(double[] y, int reach, int at, double[] into) {
    double sum = 0;
    for (int i = -reach - 1; i < reach && y.length > 0; i++) {
      sum += reflected(y, i);
    }
    for (int i = 0; i < y.length; i++) {
      sum += reflected(y, i + reach) - reflected(y, i - reach - 1);
      into[at + i] = sum / (2 * reach + 1);
    }
    return into;
  }

  private static double reflected(double[] y, int index) {
    int last = y.length - 1;
    return index < 0
        ? y[Math.min(-index - 1, last)]
        : y[index > last ? Math.max(2 * last + 1 - index, 0) : index];
  }

  /** The median of the points within {@code reach} of each. */
  public static double[] median(double[] y, int reach) {
    double[] padded = mirrored(y, reach);
    double[] result = new double[y.length];
    double[] window = Arrays.copyOf(padded, 2 * reach + 1);
    Arrays.sort(window);
    for (int i = 0; i < y.length; i++) {
      result[i] = window[reach];
      exchange(window, padded[i], padded[i + window.length]);
    }
    return result;
  }

  /** Puts a value in the place of another, and keeps them sorted. */
  private static void exchange(double[] sorted, double leaving, double entering) {
    int out = Arrays.binarySearch(sorted, leaving);
    int in = Arrays.binarySearch(sorted, entering);
    in = in < 0 ? -in - 1 : in;
    if (in > out) {
      in--;
      System.arraycopy(sorted, out + 1, sorted, out, in - out);
    } else {
      System.arraycopy(sorted, in, sorted, in + 1, out - in);
    }
    sorted[in] = entering;
  }

  /** The largest of the points within {@code reach} of each. */
  public static double[] maximum(double[] y, int reach) {
    return maximumInPlace(y.clone(), reach, new double[y.length]);
  }

  /** The same in place, with a spare array of the same length. */
  public static double[] maximumInPlace(double[] y, int reach, double[] spare) {
    int n = y.length;
    // Each round widens the window by a step to either side, which about doubles it.
    for (int covered = 0, step; covered < Math.min(reach, n - 1); covered += step) {
      step = Math.min(Math.min(covered + 1, reach - covered), n - 1);
      System.arraycopy(y, step, spare, 0, n - step);
      raise(y, spare, 0, n - step);
      System.arraycopy(y, 0, spare, step, n - step);
      raise(y, spare, step, n);
    }
    return y;
  }

  private static void raise(double[] y, double[] other, int from, int to) {
    for (int i = from; i < to; i++) {
      y[i] = Math.max(y[i], other[i]);
    }
  }

  /** The curve with its mirror images on either side, and then a spare point. */
  private static double[] mirrored(double[] y, int reach) {
    int n = y.length;
    double[] padded = new double[n + 2 * reach + 1];
    System.arraycopy(y, 0, padded, reach, n);
    for (int k = 0; k < reach; k++) {
      padded[reach - 1 - k] = y[Math.min(k, n - 1)];
      padded[reach + n + k] = y[Math.max(n - 1 - k, 0)];
    }
    return padded;
  }

  /**
   * The number of points over which a curve's bands change: its variation over that of its slope.
   * For a Gaussian band that is √2 deviations. It lies between 1 and a fifteenth of the points.
   */
  public static double bandScale(double[] y) {
    double[] smooth = Matrices.centred(gaussian(y, 1));
    double slopes = 0;
    for (int i = 1; i < smooth.length; i++) {
      slopes += Math.pow(smooth[i] - smooth[i - 1], 2);
    }
    double scale = slopes > 0 ? Math.sqrt(Vectors.dot(smooth, smooth) / slopes) : 1;
    return Math.max(1, Math.min(y.length / 15.0, scale));
  }
}
