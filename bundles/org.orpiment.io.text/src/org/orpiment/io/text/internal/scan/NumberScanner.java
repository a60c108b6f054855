package org.orpiment.io.text.internal.scan;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;

/**
 * Reads decimal numbers from bytes, to the same double as {@link Double#parseDouble} but without a
 * string for each. Short numbers take Clinger's exact path; those of up to 19 digits take the one
 * in Lemire, "Number Parsing at a Gigabyte per Second"; the rest go to the JDK.
 */
public final class NumberScanner {
  private static final int MOST_DIGITS = 19;
  private static final int LONGEST = 400;
  private static final int LARGEST_EXACT_POWER = 22;
  private static final int LARGEST_TABLED_POWER = 64;
  private static final double[] TENS = new double[LARGEST_EXACT_POWER + 1];

  static {
    TENS[0] = 1;
    for (int i = 1; i < TENS.length; i++) {
      TENS[i] = 10 * TENS[i - 1];
    }
  }

  /** The leading 64 bits of the powers of five; made when the first long number is met. */
  private static final class Fives {
    static final long[] LEADING = new long[2 * LARGEST_TABLED_POWER + 1];

    static {
      for (int q = -LARGEST_TABLED_POWER; q <= LARGEST_TABLED_POWER; q++) {
        BigInteger power = BigInteger.valueOf(5).pow(Math.abs(q));
        BigInteger scaled = q < 0 ? BigInteger.ONE.shiftLeft(256).divide(power) : power;
        LEADING[q + LARGEST_TABLED_POWER] = scaled.shiftRight(scaled.bitLength() - 64).longValue();
      }
    }
  }

  private int stop;

  /** Where the last number ended; its start if there was none. */
  public int stop() {
    return stop;
  }

  /**
   * The number that starts at an index, or NaN if none does. A comma is a decimal mark only before
   * a digit.
   */
  public double scan(byte[] bytes, int from, int to, byte mark) {
    int at = from;
    boolean negative = at < to && bytes[at] == '-';
    if (negative || at < to && bytes[at] == '+') {
      at++;
    }
    int first = at;
    long digits = 0;
    // The test for a digit is written out, since a batch's JIT leaves calls as they are.
    while (at < to && (char) (bytes[at] - '0') < 10) {
      digits = 10 * digits + (bytes[at++] - '0');
    }
    int count = at - first;
    int power = 0;
    if (at < to && bytes[at] == mark && (mark == '.' || at + 1 < to && isDigit(bytes[at + 1]))) {
      int fraction = ++at;
      while (at < to && (char) (bytes[at] - '0') < 10) {
        digits = 10 * digits + (bytes[at++] - '0');
      }
      power = fraction - at;
      count -= power;
    }
    if (count == 0 || count > LONGEST) {
      stop = from;
      return Double.NaN;
    }
    stop = at;
    if (at < to && (bytes[at] | ' ') == 'e') {
      power += exponent(bytes, at + 1, to);
    }
    double value;
    if (count <= 15 && -LARGEST_EXACT_POWER <= power && power <= LARGEST_EXACT_POWER) {
      value = power < 0 ? digits / TENS[-power] : digits * TENS[power];
    } else {
      value = longNumber(bytes, first, count, digits, power);
    }
    return negative ? -value : value;
  }

  private int exponent(byte[] bytes, int from, int to) {
    boolean negative = from < to && bytes[from] == '-';
    int at = negative || from < to && bytes[from] == '+' ? from + 1 : from;
    int exponent = 0;
    while (at < to && isDigit(bytes[at])) {
      exponent = Math.min(100_000, 10 * exponent + bytes[at++] - '0');
      stop = at;
    }
    return negative ? -exponent : exponent;
  }

  private double longNumber(byte[] bytes, int first, int count, long digits, int power) {
    int significant = count;
    for (int i = first; i < stop && bytes[i] <= '0'; i++) {
      significant -= bytes[i] == '0' ? 1 : 0;
    }
    double value = Double.NaN;
    if (significant <= MOST_DIGITS && Math.abs(power) <= LARGEST_TABLED_POWER) {
      value = digits == 0 ? 0 : product(digits, power);
    }
    if (Double.isNaN(value)) {
      String text = new String(bytes, first, stop - first, StandardCharsets.ISO_8859_1);
      return Double.parseDouble(text.replace(',', '.'));
    }
    return value;
  }

  /** The unsigned digits times a power of ten; NaN where 64 bits cannot settle the rounding. */
  private static double product(long digits, int power) {
    int zeros = Long.numberOfLeadingZeros(digits);
    long normal = digits << zeros;
    long five = Fives.LEADING[power + LARGEST_TABLED_POWER];
    // Both factors have their top bit set, which makes this the unsigned high word.
    long high = Math.multiplyHigh(normal, five) + normal + five;
    int top = (int) (high >>> 63);
    long rest = high & (1L << top + 10) - 1;
    long half = 1L << top + 9;
    if (rest == half || rest == half - 1) {
      return Double.NaN;
    }
    long mantissa = (high >>> top + 10) + (rest > half ? 1 : 0);
    int powerOfTwo = (int) (217_706L * power >> 16);
    return Math.scalb((double) mantissa, powerOfTwo + top + 11 - zeros);
  }

  /** Whether the byte is one of 0 to 9. */
  public static boolean isDigit(byte b) {
    return (char) (b - '0') < 10;
  }
}
