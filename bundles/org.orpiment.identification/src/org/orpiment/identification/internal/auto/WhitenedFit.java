package org.orpiment.identification.internal.auto;

import java.util.ArrayList;
import java.util.List;
import org.orpiment.numerics.Vectors;

/**
 * Generalised least squares in the frequency domain: spectrum and curves are divided by the noise
 * at each frequency, which makes it white, and the curves are then projected out.
 */
final class WhitenedFit {
  final NoiseSpectrum noise;

  /** What the curves leave of the spectrum, in units of the noise. */
  final double[] residual;

  private final double[] spectrum;
  private final List<double[]> curves;

  /** An orthonormal basis of the whitened curves. */
  private final List<double[]> basis = new ArrayList<>();

  /** The fit of some curves to a spectrum; all are given by their coefficients. */
  WhitenedFit(double[] spectrum, List<double[]> curves, NoiseSpectrum noise) {
    this.spectrum = spectrum;
    this.curves = curves;
    this.noise = noise;
    residual = Vectors.times(spectrum, noise.whitening);
    for (double[] curve : curves) {
      double[] direction = direction(curve);
      basis.add(direction);
      Vectors.addScaled(residual, -Vectors.dot(residual, direction), direction);
    }
  }

  /** This fit under another estimate of the noise. */
  WhitenedFit under(NoiseSpectrum other) {
    return new WhitenedFit(spectrum, curves, other);
  }

  /** What a curve adds to the fitted ones, whitened and at length 1; zero if it adds nothing. */
  double[] direction(double[] curve) {
    double[] direction = Vectors.times(curve, noise.whitening);
    return Vectors.scaled(direction, takeFittedFrom(direction), direction);
  }

  /** Projects the basis out, in place, and gives the factor that brings the rest to length 1. */
  private double takeFittedFrom(double[] whitened) {
    double taken = 0;
    for (int b = 0; b < basis.size(); b++) {
      double along = Vectors.dot(whitened, basis.get(b));
      Vectors.addScaled(whitened, -along, basis.get(b));
      taken += along * along;
    }
    double left = Vectors.dot(whitened, whitened);
    return left > 1e-12 * (left + taken) ? 1 / Math.sqrt(left) : 0;
  }

  /** The amount of a further curve over its standard error: the matched filter's output. */
  double z(double[] curve) {
    double[] whitened = Vectors.times(curve, noise.whitening);
    return takeFittedFrom(whitened) * Vectors.dot(residual, whitened);
  }

  /** The coefficients that are left when a further curve is fitted too. */
  double[] leftAfter(double[] curve) {
    double[] direction = direction(curve);
    Vectors.scaled(direction, Vectors.dot(residual, direction), direction);
    return unwhitened(Vectors.minus(residual, direction, direction));
  }

  /** The coefficients that are left. */
  double[] left() {
    return unwhitened(residual);
  }

  private double[] unwhitened(double[] white) {
    double[] left = new double[white.length];
    for (int k = 0; k < left.length; k++) {
      left[k] = noise.whitening[k] > 0 ? white[k] / noise.whitening[k] : 0;
    }
    return left;
  }
}
