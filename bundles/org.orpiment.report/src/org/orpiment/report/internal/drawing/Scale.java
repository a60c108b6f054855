package org.orpiment.report.internal.drawing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Maps values between two ends onto lengths on a canvas. */
public record Scale(double low, double high, double start, double end) {
  /** A scale that gives room to a single value too. */
  static Scale of(double low, double high, double start, double end) {
    double room =
        high - low > 1e-9 * Math.abs(high) + 1e-290 ? 0 : Math.max(1, Math.abs(high) / 10);
    return new Scale(low - room, high + room, start, end);
  }

  double at(double value) {
    return start + (value - low) / (high - low) * (end - start);
  }

  /** Round values, at least about a spacing apart on the canvas. */
  public List<BigDecimal> ticks(double spacing) {
    double rough = (high - low) / Math.max(1, Math.abs(end - start) / spacing);
    if (!Double.isFinite(rough)) {
      return List.of();
    }
    int exponent = (int) Math.floor(Math.log10(rough));
    double leading = rough / Math.pow(10, exponent);
    BigDecimal step =
        BigDecimal.valueOf(leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10, -exponent);
    List<BigDecimal> ticks = new ArrayList<>();
    for (long i = (long) Math.ceil(low / step.doubleValue()); i * step.doubleValue() <= high; i++) {
      ticks.add(step.multiply(BigDecimal.valueOf(i)).stripTrailingZeros());
    }
    return ticks;
  }

  public static String label(BigDecimal tick) {
    String plain = tick.toPlainString();
    return (plain.length() <= 7 ? plain : tick.toString().replace("E+", "e").replace('E', 'e'))
        .replace('-', '−');
  }
}
