package org.orpiment.numerics;

import java.util.Arrays;

/**
 * Arithmetic on arrays. Only the methods that say so change their arguments. One that writes into
 * its last argument returns that, and it may be one of the others.
 */
public final class Vectors {
  private Vectors() {}

  /** The inner product. */
  public static double dot(double[] a, double[] b) {
    return dot(a, b, 0, a.length);
  }

  /** The inner product over the indices from {@code from} up to, but without, {@code to}. */
  public static double dot(double[] a, double[] b, int from, int to) {
    return shiftedDot(a, 0, b, from, to);
  }

  /** The sum of a[i + shift] b[i] over a range of indices i. */
  public static double shiftedDot(double[] a, int shift, double[] b, int from, int to) {
    // Four sums, since the JIT may not reorder a single one.
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = from;
    for (; i < to - 3; i += 4) {
      s0 += a[i + shift] * b[i];
      s1 += a[i + shift + 1] * b[i + 1];
      s2 += a[i + shift + 2] * b[i + 2];
      s3 += a[i + shift + 3] * b[i + 3];
    }
    for (; i < to; i++) {
      s0 += a[i + shift] * b[i];
    }
    return s0 + s1 + s2 + s3;
  }

  /** The Euclidean length. */
  public static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  /** The cosine of the angle between two vectors; 0 if either is zero. */
  public static double cosine(double[] a, double[] b) {
    return Products.of(a, b, 0, a.length).cosine();
  }

  /** The sum of the values. */
  public static double sum(double[] a) {
    return sum(a, 0, a.length);
  }

  /** The sum of the values in a range of indices. */
  public static double sum(double[] a, int from, int to) {
    double sum = 0;
    int i = from;
    for (; i < to - 1; i += 2) {
      sum += a[i] + a[i + 1];
    }
    return i < to ? sum + a[i] : sum;
  }

  /** The index of the first largest value. */
  public static int argMax(double[] a) {
    int best = 0;
    double top = a[0];
    for (int i = 1; i < a.length; i++) {
      if (a[i] > top) {
        top = a[i];
        best = i;
      }
    }
    return best;
  }

  /** The largest value. */
  public static double max(double[] a) {
    return max(a, 0, a.length);
  }

  /** The largest value in a range of indices, which is not empty. */
  public static double max(double[] a, int from, int to) {
    double top = a[from];
    for (int i = from; i < to; i++) {
      if (a[i] > top) {
        top = a[i];
      }
    }
    return top;
  }

  /** The smallest value. */
  public static double min(double[] a) {
    double least = a[0];
    for (double value : a) {
      if (value < least) {
        least = value;
      }
    }
    return least;
  }

  /** Each value times the factor. */
  public static double[] scaled(double[] a, double factor) {
    return scaled(a, factor, new double[a.length]);
  }

  /** The same, into the last argument. */
  public static double[] scaled(double[] a, double factor, double[] into) {
    for (int i = 0; i < a.length; i++) {
      into[i] = a[i] * factor;
    }
    return into;
  }

  /** The vector at length 1; a zero vector stays zero. */
  public static double[] unit(double[] a) {
    double length = norm(a);
    return scaled(a, length > 0 ? 1 / length : 0);
  }

  /** The values whose magnitude exceeds a bound, in their order. */
  public static double[] beyond(double[] a, double bound) {
    double[] kept = new double[a.length];
    int count = 0;
    for (double value : a) {
      kept[count] = value;
      count += Math.abs(value) > bound ? 1 : 0;
    }
    return count == a.length ? kept : Arrays.copyOf(kept, count);
  }

  /** The sum a + b. */
  public static double[] plus(double[] a, double[] b) {
    double[] result = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      result[i] = a[i] + b[i];
    }
    return result;
  }

  /** The difference a - b. */
  public static double[] minus(double[] a, double[] b) {
    return minus(a, b, new double[a.length]);
  }

  /** The same, into the last argument. */
  public static double[] minus(double[] a, double[] b, double[] into) {
    for (int i = 0; i < a.length; i++) {
      into[i] = a[i] - b[i];
    }
    return into;
  }

  /** The product of each pair of values. */
  public static double[] times(double[] a, double[] b) {
    return times(a, b, new double[a.length]);
  }

  /** The same, into the last argument. */
  public static double[] times(double[] a, double[] b, double[] into) {
    for (int i = 0; i < a.length; i++) {
      into[i] = a[i] * b[i];
    }
    return into;
  }

  /** The values, with the negative ones set to zero. */
  public static double[] positive(double[] a) {
    return positive(a, new double[a.length]);
  }

  /** The same, into the last argument. */
  public static double[] positive(double[] a, double[] into) {
    for (int i = 0; i < a.length; i++) {
      into[i] = 0.5 * (a[i] + Math.abs(a[i]));
    }
    return into;
  }

  /** Adds {@code factor} times {@code a} to the target, in place. */
  public static void addScaled(double[] target, double factor, double[] a) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * a[i];
    }
  }

  /**
   * Adds the curves to the target, in place, each times its amount, as far as there are amounts.
   *
   * @param from the index of the first curve's amount
   * @return the target
   */
  public static double[] addCombination(
      double[] target, double[][] curves, double[] amounts, int from) {
    int count = Math.min(curves.length, amounts.length - from);
    int k = 0;
    for (; k < count - 1; k += 2) {
      if (amounts[from + k] != 0 || amounts[from + k + 1] != 0) {
        addTwo(target, amounts[from + k], curves[k], amounts[from + k + 1], curves[k + 1]);
      }
    }
    if (k < count) {
      addScaled(target, amounts[from + k], curves[k]);
    }
    return target;
  }

  private static void addTwo(double[] target, double ofA, double[] a, double ofB, double[] b) {
    for (int i = 0; i < target.length; i++) {
      target[i] += ofA * a[i] + ofB * b[i];
    }
  }

  /** The value below which this fraction of the values lie, by the nearest rank. */
  public static double quantile(double[] a, double fraction) {
    return Selection.ofRank(a, (int) Math.round(fraction * (a.length - 1)));
  }

  /** The middle value; of an even number, the upper of the two. */
  public static double median(double[] a) {
    return quantile(a, 0.5);
  }
}
