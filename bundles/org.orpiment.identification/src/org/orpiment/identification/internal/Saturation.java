package org.orpiment.identification.internal;

import java.util.Optional;
import org.orpiment.model.Range;
import org.orpiment.model.Spectrum;
import org.orpiment.numerics.Vectors;

/** Finds where a full detector gave the same highest value again and again. */
public final class Saturation {
  private static final int LEAST_POINTS = 4;

  private Saturation() {}

  /** From the first saturated point to the last, if the spectrum is saturated. */
  public static Optional<Range> in(Spectrum spectrum) {
    double[] y = spectrum.intensities();
    int first = Vectors.argMax(y);
    int last = first;
    int count = 0;
    int neighbours = 0;
    for (int i = first; i < y.length; i++) {
      if (y[i] == y[first]) {
        neighbours += i == last + 1 ? 1 : 0;
        last = i;
        count++;
      }
    }
    return count >= LEAST_POINTS && neighbours >= 2
        ? Optional.of(new Range(spectrum.axis().get(first), spectrum.axis().get(last)))
        : Optional.empty();
  }
}
