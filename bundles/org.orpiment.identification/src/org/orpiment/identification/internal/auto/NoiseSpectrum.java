package org.orpiment.identification.internal.auto;

import java.util.Arrays;
import org.orpiment.numerics.Smoothing;
import org.orpiment.numerics.Vectors;

/**
 * The power of one spectrum's noise at each frequency, where noise is all that is no band: white
 * noise, ripple and the bends of the fluorescence. It is a non-negative sum of these kinds, fitted
 * to a residual by Whittle's likelihood with the multiplicative updates of Févotte, Bertin and
 * Durrieu, "Nonnegative matrix factorization with the Itakura-Saito divergence".
 */
final class NoiseSpectrum {
  private static final int ROUNDS = 24;

  /** A run counts for at most this many times the model, so one periodic ripple cannot lift all. */
  private static final double OUTLIER = 5;

  /** The least deviation, the highest band being 1: a smoothed spectrum shows none. */
  private static final double LEAST_DEVIATION = 0.0007;

  /** One over the root of the power at each index; zero at those that are not used. */
  final double[] whitening;

  private final Frequencies frequencies;
  private final double[] amounts;

  private NoiseSpectrum(Frequencies frequencies, double[] amounts, double[] whitening) {
    this.frequencies = frequencies;
    this.amounts = amounts;
    this.whitening = whitening;
  }

  /** The noise that these coefficients show. */
  static NoiseSpectrum of(FrequencyDomain domain, double[] residual) {
    Frequencies frequencies = domain.frequencies;
    double[] seen = frequencies.meansByRun(Vectors.times(residual, residual));
    double[] amounts = Vectors.scaled(fit(frequencies, seen), 1 / domain.measuredShare);
    amounts[0] += LEAST_DEVIATION * LEAST_DEVIATION;
    double[] whitening = sum(frequencies.noiseKinds, amounts);
    for (int k = frequencies.first; k < frequencies.end; k++) {
      whitening[k] = 1 / Math.sqrt(whitening[k]);
    }
    return new NoiseSpectrum(frequencies, amounts, whitening);
  }

  private static double[] fit(Frequencies frequencies, double[] seen) {
    double[][] kinds = frequencies.noiseKindsByRun;
    double[] amounts = new double[kinds.length];
    for (int kind = 0; kind < kinds.length; kind++) {
      amounts[kind] = 0.5 * largestAmount(kinds[kind], seen) + 1e-30;
    }
    double[] wanted = new double[seen.length];
    double[] given = new double[seen.length];
    for (int round = 0; round < ROUNDS; round++) {
      double[] model = sum(kinds, amounts);
      for (int r = 0; r < seen.length; r++) {
        double inverse = 1 / model[r];
        double ratio = seen[r] * inverse;
        given[r] = (frequencies.runs[r + 1] - frequencies.runs[r]) * inverse;
        wanted[r] = given[r] * (ratio < OUTLIER ? ratio : OUTLIER);
      }
      for (int kind = 0; kind < kinds.length; kind++) {
        amounts[kind] *= Vectors.dot(kinds[kind], wanted) / Vectors.dot(kinds[kind], given);
        amounts[kind] += 1e-30;
      }
    }
    return amounts;
  }

  /** The most of one kind that stays under the power seen, in any three runs together. */
  private static double largestAmount(double[] kind, double[] seen) {
    double most = Double.MAX_VALUE;
    for (int r = 2; r < seen.length; r++) {
      most =
          Math.min(
              most, (seen[r - 2] + seen[r - 1] + seen[r]) / (kind[r - 2] + kind[r - 1] + kind[r]));
    }
    return most;
  }

  /** The first kinds together, as many as there are amounts. */
  private static double[] sum(double[][] kinds, double[] amounts) {
    return Vectors.addCombination(new double[kinds[0].length], kinds, amounts, 0);
  }

  /** This noise, raised where a residual has far more power than that, as a periodic ripple has. */
  NoiseSpectrum withRipple(double[] residual) {
    double[] white = Vectors.times(residual, whitening);
    double[] excess = Smoothing.mean(Vectors.times(white, white), 2);
    double[] notched = whitening.clone();
    for (int k = 0; k < notched.length; k++) {
      notched[k] /= excess[k] > 2 ? Math.sqrt(excess[k] - 1) : 1;
    }
    return new NoiseSpectrum(frequencies, amounts, notched);
  }

  /** The logarithm of the likelihood that a residual is this noise, less a constant. */
  double logLikelihood(double[] residual) {
    double[] white = Vectors.times(residual, whitening);
    double sum = -0.5 * Vectors.dot(white, white);
    for (int r = 1; r < frequencies.runs.length; r++) {
      double product = 1;
      for (int k = frequencies.runs[r - 1]; k < frequencies.runs[r]; k++) {
        product *= whitening[k] / whitening[frequencies.runs[r] - 1];
      }
      int count = frequencies.runs[r] - frequencies.runs[r - 1];
      sum += Math.log(product) + count * Math.log(whitening[frequencies.runs[r] - 1]);
    }
    return sum;
  }

  /** The part of the uncertainty of a curve's amount that white noise causes. */
  double whiteShare(double[] coefficients) {
    double[] white = sum(frequencies.noiseKinds, Arrays.copyOf(amounts, Frequencies.WHITE_KINDS));
    double[] whitened = Vectors.times(coefficients, whitening);
    double[] filter = Vectors.times(whitened, whitening);
    return Vectors.dot(Vectors.times(filter, filter), white)
        / (Vectors.dot(whitened, whitened) + 1e-30);
  }
}
