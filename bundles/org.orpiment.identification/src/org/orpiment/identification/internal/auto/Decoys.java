package org.orpiment.identification.internal.auto;

import org.orpiment.numerics.Vectors;

/** Wrong shifts of a curve, at which it shows how well it matches another by chance alone. */
final class Decoys {

  // In points.
  private static final int FAR_BELOW = -25;
  private static final int BELOW = -14;
  private static final int JUST_BELOW = -7;
  private static final int JUST_ABOVE = 7;
  private static final int ABOVE = 12;
  private static final int FAR_ABOVE = 20;
  private static final int[] SHIFTS = {FAR_BELOW, BELOW, JUST_BELOW, JUST_ABOVE, ABOVE, FAR_ABOVE};

  private Decoys() {}

  /** For each shift, the sum of a[i + shift] b[i] over the points that both have in a range. */
  static double[] products(double[] a, double[] b, int from, int to) {
    int start = Math.min(to, from - FAR_BELOW);
    int end = Math.max(start, to - FAR_ABOVE);
    double[] sums = ofInnerPoints(a, b, start, end);
    for (int s = 0; s < sums.length; s++) {
      int first = Math.max(from, from - SHIFTS[s]);
      int last = Math.min(to, to - SHIFTS[s]);
      sums[s] += Vectors.shiftedDot(a, SHIFTS[s], b, first, Math.min(start, last));
      sums[s] += Vectors.shiftedDot(a, SHIFTS[s], b, Math.max(end, first), last);
    }
    return sums;
  }

  /** All shifts in one pass, where none of them leaves the range. */
  private static double[] ofInnerPoints(double[] a, double[] b, int from, int to) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    double s4 = 0;
    double s5 = 0;
    for (int i = from; i < to; i++) {
      double value = b[i];
      s0 += a[i + FAR_BELOW] * value;
      s1 += a[i + BELOW] * value;
      s2 += a[i + JUST_BELOW] * value;
      s3 += a[i + JUST_ABOVE] * value;
      s4 += a[i + ABOVE] * value;
      s5 += a[i + FAR_ABOVE] * value;
    }
    return new double[] {s0, s1, s2, s3, s4, s5};
  }
}
