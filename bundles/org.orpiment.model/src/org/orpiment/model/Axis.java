package org.orpiment.model;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The positions of a spectrum's points, ascending, with their unit. Neighbours may be equal, since
 * files round them. The spectra of a series or a map share one instance.
 */
public final class Axis {
  private final double[] values;
  private final AxisUnit unit;

  private Axis(double[] values, AxisUnit unit) {
    this.values = values;
    this.unit = unit;
  }

  /** An axis over a copy of the values, which must be finite, ascending and at least one. */
  public static Axis of(double[] values, AxisUnit unit) {
    double[] copy = values.clone();
    if (copy.length == 0) {
      throw new IllegalArgumentException("an axis needs a point");
    }
    for (int i = 0; i < copy.length; i++) {
      if (!Double.isFinite(copy[i]) || i > 0 && copy[i] < copy[i - 1]) {
        throw new IllegalArgumentException("axis value " + i + " is not finite and ascending");
      }
    }
    return new Axis(copy, unit);
  }

  /** An evenly spaced axis. */
  public static Axis even(double first, double step, int size, AxisUnit unit) {
    double[] values = new double[size];
    for (int i = 0; i < size; i++) {
      values[i] = first + i * step;
    }
    return of(values, unit);
  }

  /** The number of points. */
  public int size() {
    return values.length;
  }

  /** The position of one point. */
  public double get(int index) {
    return values[index];
  }

  /** A copy of all positions. */
  public double[] values() {
    return Arrays.copyOf(values, values.length);
  }

  /** What the positions measure. */
  public AxisUnit unit() {
    return unit;
  }

  /** The same positions, read in another unit; nothing is converted. */
  public Axis withUnit(AxisUnit other) {
    return new Axis(values, other);
  }

  /** From the first point to the last. */
  public Range range() {
    return new Range(values[0], values[values.length - 1]);
  }

  /** The mean distance between neighbours; 0 for a single point. */
  public double meanStep() {
    return values.length < 2 ? 0 : range().length() / (values.length - 1);
  }

  /** The index of the point closest to a position. */
  public int nearest(double position) {
    int found = Arrays.binarySearch(values, position);
    if (found >= 0) {
      return found;
    }
    int above = Math.min(-found - 1, values.length - 1);
    int below = Math.max(above - 1, 0);
    return Math.abs(values[below] - position) <= Math.abs(values[above] - position) ? below : above;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || other instanceof Axis axis && unit == axis.unit && Arrays.equals(values, axis.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }
}
