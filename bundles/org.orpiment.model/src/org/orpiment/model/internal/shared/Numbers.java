package org.orpiment.model.internal.shared;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as text, the same in every locale, in both faces and in reports. */
public final class Numbers {
  private static final int MOST_ZEROS = 12;

  private Numbers() {}

  /** As {@link String#format}, whatever the locale. */
  public static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  /** "1 spot", "2 spots". */
  public static String count(long number, String noun) {
    return count(number, noun, noun + "s");
  }

  /** "1 spectrum", "2 spectra". */
  public static String count(long number, String one, String many) {
    return number + " " + (number == 1 ? one : many);
  }

  /** A confidence. It is rounded down, and certainty is never claimed. */
  public static String confidence(double value) {
    return value > 0.99 ? ">99%" : (int) (100 * value + 1e-9) + "%";
  }

  /** A part of the signal, in whole percent. */
  public static String share(double fraction) {
    return fraction < 0.005 ? "<1%" : Math.round(100 * fraction) + "%";
  }

  /** A fraction as "12.3%"; one that is not nothing never reads as 0%. */
  public static String percent(double fraction) {
    return fraction > 0 && fraction < 0.001 ? "<0.1%" : fixed(100 * fraction, 1) + "%";
  }

  /** A number with a fixed count of decimals. */
  public static String fixed(double value, int decimals) {
    return format("%." + decimals + "f", value);
  }

  /** A finite number with all its digits, no exponent and no trailing zeros. */
  public static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /**
   * A number to at most this many significant digits, with an exponent only if it is very large or
   * very small; empty if it is not finite.
   */
  public static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return "";
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    return Math.abs(rounded.scale()) > MOST_ZEROS ? rounded.toString() : rounded.toPlainString();
  }
}
