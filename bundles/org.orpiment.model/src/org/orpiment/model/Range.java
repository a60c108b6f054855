package org.orpiment.model;

import java.util.Optional;
import org.orpiment.model.internal.shared.Numbers;

/** A closed stretch of an axis. Either end may be infinite. */
public record Range(double from, double to) {
  /** The whole of any axis. */
  public static final Range ALL = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** Checks that the ends are in order. */
  public Range {
    if (!(from <= to)) {
      throw new IllegalArgumentException("a range must run upwards: " + from + ".." + to);
    }
  }

  /** Whether the value lies in the range, ends included. */
  public boolean contains(double value) {
    return value >= from && value <= to;
  }

  /** The distance between the ends. */
  public double length() {
    return to - from;
  }

  /** The part that lies in both ranges, if there is one. */
  public Optional<Range> overlap(Range other) {
    double start = Math.max(from, other.from);
    double end = Math.min(to, other.to);
    return start <= end ? Optional.of(new Range(start, end)) : Optional.empty();
  }

  @Override
  public String toString() {
    return Numbers.format("%.0f..%.0f", from, to);
  }
}
