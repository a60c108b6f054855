package org.orpiment.numerics;

/** The three inner products of two vectors a and b, which one pass gives together. */
public record Products(double aa, double ab, double bb) {

  /** Over the indices from {@code from} up to, but without, {@code to}. */
  public static Products of(double[] a, double[] b, int from, int to) {
    double aa = 0;
    double ab = 0;
    double bb = 0;
    int i = from;
    // Two points a step, so that each sum waits for half as many additions.
    for (; i < to - 1; i += 2) {
      aa += a[i] * a[i] + a[i + 1] * a[i + 1];
      ab += a[i] * b[i] + a[i + 1] * b[i + 1];
      bb += b[i] * b[i] + b[i + 1] * b[i + 1];
    }
    double lastOfA = i < to ? a[i] : 0;
    double lastOfB = i < to ? b[i] : 0;
    return new Products(aa + lastOfA * lastOfA, ab + lastOfA * lastOfB, bb + lastOfB * lastOfB);
  }

  /** The product of the two lengths. */
  public double lengths() {
    return Math.sqrt(aa) * Math.sqrt(bb);
  }

  /** The cosine of the angle between the two; 0 if either is zero. */
  public double cosine() {
    double lengths = lengths();
    return lengths > 0 ? ab / lengths : 0;
  }
}
