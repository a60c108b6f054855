package org.orpiment.numerics;

/** The weights of {@link Whittaker#arPls}: 1 within the noise, and nearly 0 in a band. */
final class ArPlsWeights {

  private static final double LEAST_WEIGHT = 1e-6;

  private ArPlsWeights() {}

  /**
   * Replaces the heights above a baseline by their weights.
   *
   * @return false if too few lie under it to show the noise
   */
  static boolean replace(double[] above) {
    long count = 0;
    double sum = 0;
    double squares = 0;
    for (double value : above) {
      double twiceUnder = value - Math.abs(value);
      count += Double.doubleToRawLongBits(value) >>> 63;
      sum += twiceUnder;
      squares += twiceUnder * twiceUnder;
    }
    double mean = 0.5 * sum / count;
    double deviation = Math.sqrt(0.25 * squares / count - mean * mean);
    if (count < 2 || !(deviation > 0)) {
      return false;
    }
    logistic(above, 2 * deviation - mean, 2 / deviation);
    return true;
  }

  /** For exp(x) it takes (1 + x/256)^256: close enough for a weight, and the JIT vectorises it. */
  private static void logistic(double[] values, double middle, double steepness) {
    double slope = steepness / 256;
    for (int i = 0; i < values.length; i++) {
      double base = 1 + slope * (values[i] - middle);
      double power = 0.5 * (base + Math.abs(base));
      power *= power;
      power *= power;
      power *= power;
      power *= power;
      power *= power;
      power *= power;
      power *= power;
      values[i] = LEAST_WEIGHT + 1 / (1 + power * power);
    }
  }

  /** Whether the weights have changed by no more than this part of their length. */
  static boolean haveSettled(double[] old, double[] next, double tolerance) {
    double change = 0;
    double squares = 0;
    for (int i = 0; i < old.length; i++) {
      double step = next[i] - old[i];
      change += step * step;
      squares += old[i] * old[i];
    }
    return change <= tolerance * tolerance * squares;
  }
}
