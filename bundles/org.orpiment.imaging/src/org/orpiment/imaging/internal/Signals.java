package org.orpiment.imaging.internal;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.orpiment.model.Axis;
import org.orpiment.model.InputException;
import org.orpiment.model.Progress;
import org.orpiment.model.Range;
import org.orpiment.model.Spectrum;
import org.orpiment.model.SpectrumSet;
import org.orpiment.model.internal.shared.Numbers;
import org.orpiment.model.internal.shared.Parallel;
import org.orpiment.numerics.Interpolation;
import org.orpiment.numerics.Vectors;
import org.orpiment.preprocessing.Recipe;

/** What can be read off a map's spectra without a library. */
public final class Signals {
  /** The points at each end of a band whose median sets its baseline. */
  private static final int FOOT = 3;

  private Signals() {}

  /** The spectra of a map or series, as {@link #processed} gives them. */
  public static SpectrumSet prepared(SpectrumSet raw, Recipe recipe, Progress progress) {
    if (raw.size() < 2) {
      throw new InputException(
          "it holds one spectrum, and a map or series has several",
          "Identify it as a single spectrum.");
    }
    return raw.withSpectra(processed(raw, recipe, progress)::get);
  }

  /** Any number of spectra after a recipe, which must leave each in its place. */
  public static SpectrumSet processed(SpectrumSet raw, Recipe recipe, Progress progress) {
    SpectrumSet result = recipe.apply(raw, progress);
    if (result.size() != raw.size()) {
      throw new InputException(
          "the recipe changes the number of spectra",
          "Take out the step that joins or drops them.");
    }
    return result;
  }

  /** The spectrum over Raman shift if it can be, and else as it is. */
  public static Spectrum shown(Spectrum spectrum) {
    try {
      return spectrum.toRamanShift();
    } catch (InputException e) {
      return spectrum;
    }
  }

  /** The image of each spectrum's mean intensity. */
  public static Layer brightness(SpectrumSet set, Progress progress) {
    return image(
        set,
        "Mean intensity",
        "Intensity",
        spectrum -> Vectors.sum(spectrum.intensities()) / spectrum.size(),
        progress);
  }

  /** The image of a band's area above the straight line between its two ends. */
  public static Layer band(SpectrumSet set, Range band, Progress progress) {
    if (Double.isNaN(area(shown(set.get(0)), band))) {
      throw new InputException(
          "fewer than three points lie in " + band,
          "Choose a wider band, within the spectrum's range.");
    }
    return image(
        set,
        "Band " + Numbers.significant(band.from(), 4) + " to " + Numbers.significant(band.to(), 4),
        "Area above the baseline",
        spectrum -> area(shown(spectrum), band),
        progress);
  }

  static double area(Spectrum spectrum, Range band) {
    Axis axis = spectrum.axis();
    int first = axis.nearest(band.from());
    int last = axis.nearest(band.to());
    if (last - first < 2) {
      return Double.NaN;
    }
    int foot = last - first > 3 * FOOT ? FOOT : 1;
    double[] y = spectrum.intensities();
    double left = Vectors.median(Arrays.copyOfRange(y, first, first + foot));
    double right = Vectors.median(Arrays.copyOfRange(y, last + 1 - foot, last + 1));
    double area = -(left + right) / 2 * (axis.get(last) - axis.get(first));
    for (int i = first; i < last; i++) {
      area += (y[i] + y[i + 1]) / 2 * (axis.get(i + 1) - axis.get(i));
    }
    return area;
  }

  private static Layer image(
      SpectrumSet set,
      String title,
      String quantity,
      ToDoubleFunction<Spectrum> measure,
      Progress progress) {
    float[] values = new float[set.size()];
    IntFunction<Runnable> job =
        index -> {
          try {
            double value = measure.applyAsDouble(set.get(index));
            return () -> values[index] = (float) value;
          } catch (InputException e) {
            return () -> values[index] = Float.NaN;
          }
        };
    Parallel.stream("Reading the map", values.length, job, Runnable::run, progress);
    return Layer.of(title, quantity, values.length, index -> values[index]);
  }

  /** The mean of some spectra, at least one, over the axis of the first. */
  public static Spectrum mean(SpectrumSet set, int[] indices, Progress progress) {
    Spectrum first = set.get(indices[0]);
    double[] sum = new double[first.size()];
    IntFunction<double[]> job =
        i -> {
          Spectrum each = set.get(indices[i]);
          return each.axis().equals(first.axis())
              ? each.intensities()
              : Interpolation.linear(
                  each.axis().values(), each.intensities(), first.axis().values());
        };
    Parallel.stream(
        "Averaging",
        indices.length,
        job,
        each -> Vectors.addScaled(sum, 1.0 / indices.length, each),
        progress);
    return first.withIntensities(sum);
  }
}
