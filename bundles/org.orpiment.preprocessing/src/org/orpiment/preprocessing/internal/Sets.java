package org.orpiment.preprocessing.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orpiment.model.Axis;
import org.orpiment.model.InputException;
import org.orpiment.model.Picture;
import org.orpiment.model.Position;
import org.orpiment.model.Progress;
import org.orpiment.model.Spectrum;
import org.orpiment.model.SpectrumSet;
import org.orpiment.model.internal.shared.Parallel;

/** Work on whole sets that several steps share. */
public final class Sets {
  private Sets() {}

  /** The set with more notes. */
  public static SpectrumSet noted(SpectrumSet set, List<String> notes) {
    return derived(set, set.size(), 1, set::get, notes);
  }

  /** A lazy set whose spectrum i stands where the original's spectrum i × stride does. */
  static SpectrumSet derived(
      SpectrumSet original, int size, int stride, IntFunction<Spectrum> source, List<String> more) {
    SpectrumSet spectra = SpectrumSet.lazy(size, source);
    return new SpectrumSet() {
      @Override
      public int size() {
        return size;
      }

      @Override
      public Spectrum get(int index) {
        return spectra.get(index);
      }

      @Override
      public Optional<Position> position(int index) {
        return original.position(index * stride);
      }

      @Override
      public Optional<Picture> picture() {
        return original.picture();
      }

      @Override
      public List<String> notes() {
        return Stream.concat(original.notes().stream(), more.stream()).toList();
      }
    };
  }

  /** The intensities of a spectrum that must have the same points as another of its series. */
  static double[] aligned(Spectrum spectrum, Axis axis) {
    Axis own = spectrum.axis();
    double slack = 0.01 * axis.meanStep();
    boolean same =
        own == axis
            || own.size() == axis.size()
                && Axes.agreeInUnit(own, axis)
                && IntStream.range(0, own.size())
                    .allMatch(i -> Math.abs(own.get(i) - axis.get(i)) <= slack);
    if (!same) {
      throw new InputException(
          "the spectra of the series differ in their axes",
          "Put the step resample first, with a range that they all cover.");
    }
    return spectrum.intensities();
  }

  /**
   * The mean and the sample standard deviation at each point of a series.
   *
   * @param mean has the name and metadata of the first spectrum
   */
  record Moments(Spectrum mean, double[] deviation) {}

  /** The moments of one or more spectra, in one pass and in the memory of a few (Welford). */
  static Moments moments(List<Spectrum> spectra, Progress progress) {
    Spectrum first = spectra.get(0);
    double[] mean = new double[first.size()];
    double[] squares = new double[first.size()];
    int[] seen = {0};
    Parallel.stream(
        "Averaging",
        spectra.size(),
        index -> aligned(index == 0 ? first : spectra.get(index), first.axis()),
        y -> {
          seen[0]++;
          for (int i = 0; i < y.length; i++) {
            double away = y[i] - mean[i];
            mean[i] += away / seen[0];
            squares[i] += away * (y[i] - mean[i]);
          }
        },
        progress);
    int freedom = Math.max(1, spectra.size() - 1);
    return new Moments(
        result(first, mean), Arrays.stream(squares).map(s -> Math.sqrt(s / freedom)).toArray());
  }

  /** The spectrum with computed intensities, which extreme input may have made overflow. */
  static Spectrum result(Spectrum spectrum, double[] intensities) {
    for (double value : intensities) {
      if (!Double.isFinite(value)) {
        throw new InputException(
            "its values are too large or too small to compute with",
            "Check the file and the steps' parameters.");
      }
    }
    return spectrum.withIntensities(intensities);
  }

  /** The spectrum with each intensity changed. */
  static Spectrum mapped(Spectrum spectrum, DoubleUnaryOperator change) {
    return result(spectrum, Arrays.stream(spectrum.intensities()).map(change).toArray());
  }
}
