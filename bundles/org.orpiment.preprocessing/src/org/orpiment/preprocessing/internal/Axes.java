package org.orpiment.preprocessing.internal;

import java.util.stream.IntStream;
import org.orpiment.model.Axis;
import org.orpiment.model.AxisUnit;
import org.orpiment.model.InputException;
import org.orpiment.model.Range;
import org.orpiment.model.Spectrum;
import org.orpiment.model.internal.shared.Units;
import org.orpiment.numerics.Interpolation;

/** What steps need to know of an axis. */
public final class Axes {
  private static final double PER_CM_PER_EV = 8065.544;

  /** Taken for the length of an axis that cannot be converted: that of a usual Raman spectrum. */
  private static final double USUAL_SPAN = 2000;

  private Axes() {}

  /** The axis' length in cm⁻¹, so that widths mean the same in any unit and at any spacing. */
  public static double span(Axis axis) {
    Range range = axis.range();
    double inverse = range.from() > 0 ? 1 / range.from() - 1 / range.to() : 0;
    return switch (axis.unit()) {
      case RAMAN_SHIFT, WAVENUMBER, UNSTATED -> range.length();
      case NANOMETRE -> inverse * Units.NM_PER_CM;
      case MICROMETRE -> inverse * Units.NM_PER_CM / 1e3;
      case ELECTRON_VOLT -> range.length() * PER_CM_PER_EV;
      case PIXEL, OTHER -> USUAL_SPAN;
    };
  }

  /** Whether every point lies within a hundredth of a step of an even grid. */
  static boolean isEven(Axis axis) {
    double step = axis.meanStep();
    return IntStream.range(0, axis.size())
        .allMatch(i -> Math.abs(axis.get(i) - axis.get(0) - i * step) <= 0.01 * step);
  }

  /** Whether positions on the two axes can be compared. */
  static boolean agreeInUnit(Axis one, Axis other) {
    return one.unit() == other.unit()
        || isInWavenumbers(one) && isInWavenumbers(other)
        || one.unit() == AxisUnit.UNSTATED
        || other.unit() == AxisUnit.UNSTATED;
  }

  private static boolean isInWavenumbers(Axis axis) {
    return axis.unit() == AxisUnit.RAMAN_SHIFT || axis.unit() == AxisUnit.WAVENUMBER;
  }

  /** The intensity at a position, on the straight line between its neighbours. */
  static double valueAt(Spectrum spectrum, double position) {
    double[] at = {position};
    return Interpolation.linear(spectrum.axis().values(), spectrum.intensities(), at)[0];
  }

  /** The area under a curve, by trapezoids. */
  static double area(Axis axis, double[] y) {
    double area = 0;
    for (int i = 1; i < y.length; i++) {
      area += 0.5 * (y[i] + y[i - 1]) * (axis.get(i) - axis.get(i - 1));
    }
    return area;
  }

  /** The fault of a spectrum that does not reach something, such as "the range 200..1800". */
  public static InputException misses(Spectrum spectrum, String what, String remedy) {
    return new InputException(
        "its axis covers " + spectrum.axis().range() + ", which misses " + what, remedy);
  }
}
