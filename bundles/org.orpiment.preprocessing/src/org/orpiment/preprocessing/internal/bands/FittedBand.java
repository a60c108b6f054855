package org.orpiment.preprocessing.internal.bands;

import java.util.OptionalDouble;

/** One band that a {@link BandFinder} found. Positions and widths are in the axis' unit. */
public final class FittedBand {
  private final Profile profile;
  private final double positionError;

  FittedBand(Profile profile, double positionError) {
    this.profile = profile;
    this.positionError = positionError;
  }

  /** The centre. */
  public double position() {
    return profile.position();
  }

  /** The height above the local baseline. */
  public double height() {
    return profile.height();
  }

  /** The full width at half height. */
  public double width() {
    return profile.width();
  }

  /** The Lorentzian part of the height: 0 for a Gaussian, 1 for a Lorentzian. */
  public double lorentzianPart() {
    return profile.lorentzian();
  }

  /** The area under the whole profile. */
  public double area() {
    return profile.area();
  }

  /** The fit's standard error of the position; empty where the fit does not determine it. */
  public OptionalDouble positionError() {
    return Double.isFinite(positionError)
        ? OptionalDouble.of(positionError)
        : OptionalDouble.empty();
  }

  /** The profile's value at a position, for drawing it. */
  public double valueAt(double x) {
    return profile.valueAt(x);
  }
}
