package org.orpiment.preprocessing.internal.bands;

/**
 * A pseudo-Voigt band.
 *
 * @param width the full width at half height
 * @param lorentzian the Lorentzian part of the height, from 0 to 1
 */
public record Profile(double position, double height, double width, double lorentzian) {
  private static final double LN_2 = Math.log(2);

  /** The value at a position. */
  public double valueAt(double x) {
    double u = 2 * (x - position) / width;
    return height * (lorentzian / (1 + u * u) + (1 - lorentzian) * gaussian(u));
  }

  /** The whole area. */
  public double area() {
    double gaussian = Math.sqrt(Math.PI / LN_2);
    return height * width / 2 * (lorentzian * Math.PI + (1 - lorentzian) * gaussian);
  }

  /** The derivatives of the value by position, height, width and Lorentzian part. */
  double[] gradientAt(double x) {
    double u = 2 * (x - position) / width;
    double lorentz = 1 / (1 + u * u);
    double gauss = gaussian(u);
    double fall =
        2 * u * height * (lorentzian * lorentz * lorentz + (1 - lorentzian) * LN_2 * gauss);
    return new double[] {
      2 * fall / width,
      lorentzian * lorentz + (1 - lorentzian) * gauss,
      u * fall / width,
      height * (lorentz - gauss)
    };
  }

  private static double gaussian(double u) {
    return u * u > 50 ? 0 : Math.exp(-LN_2 * u * u);
  }
}
