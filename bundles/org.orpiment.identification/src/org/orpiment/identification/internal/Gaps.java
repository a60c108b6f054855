package org.orpiment.identification.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.orpiment.model.Range;
import org.orpiment.model.Spectrum;
import org.orpiment.model.internal.shared.Numbers;
import org.orpiment.numerics.Noise;
import org.orpiment.numerics.Vectors;

/** The parts of a spectrum that are left out: runs of false zeros, and ranges of the analyst's. */
public final class Gaps {
  /** A true zero is reached gradually. Beside a false one stands this part of the typical value. */
  private static final double LEAST_OF_LEVEL = 0.5;

  private static final double LEAST_OVER_NOISE = 10;

  /** Up to a false zero the spectrum runs on, changing by less than this part a point. */
  private static final double STEADY = 0.2;

  /** A hole in an axis is this many typical steps wide, and this many cm⁻¹. */
  private static final double HOLE_STEPS = 5;

  private static final double HOLE_WIDTH = 8;

  private Gaps() {}

  /**
   * Where a spectrum drops from its level to exactly zero and back, as Renishaw's WiRE marks
   * saturated points. The zeros of a spectrum whose baseline was removed are none of these.
   */
  public static List<Range> zeroRuns(Spectrum spectrum) {
    double[] y = spectrum.intensities();
    double[] others = Vectors.beyond(y, 0);
    List<Range> runs = new ArrayList<>();
    if (others.length == y.length || others.length < 8) {
      return runs;
    }

    double least =
        Math.max(
            LEAST_OF_LEVEL * Vectors.median(others), LEAST_OVER_NOISE * Noise.deviation(others, 2));
    for (int start = 0; start < y.length; start++) {
      int end = start;
      while (end < y.length && y[end] == 0) {
        end++;
      }
      if (end > start && isSheer(y, start - 1, -1, least) && isSheer(y, end, 1, least)) {
        runs.add(new Range(spectrum.axis().get(start), spectrum.axis().get(end - 1)));
      }
      start = end;
    }
    return runs;
  }

  /** The warning about runs of false zeros, if there are any. */
  public static List<String> warningsOn(List<Range> zeros) {
    if (zeros.isEmpty()) {
      return List.of();
    }
    return List.of(
        Numbers.format(
            "The spectrum drops to zero %s %.0f and %.0f cm⁻¹, which is how some programs mark saturated points. They were left out, so bands there are not seen. Measure again with less power or a shorter exposure.",
            zeros.size() == 1 ? "between" : "in " + zeros.size() + " places between",
            zeros.get(0).from(),
            zeros.get(zeros.size() - 1).to()));
  }

  private static boolean isSheer(double[] y, int beside, int outwards, double least) {
    int next = beside + outwards;
    return next < 0
        || next >= y.length
        || y[beside] > least
            && (y[next] == 0 || Math.abs(y[next] - y[beside]) < STEADY * y[beside]);
  }

  /** The spectrum without its points in these ranges; empty if fewer than two are left. */
  public static Optional<Spectrum> without(Spectrum spectrum, List<Range> ranges) {
    if (ranges.isEmpty()) {
      return Optional.of(spectrum);
    }
    double[] x = spectrum.axis().values();
    double[] y = spectrum.intensities();
    int count = 0;
    for (int i = 0; i < x.length; i++) {
      double at = x[i];
      if (ranges.stream().noneMatch(range -> range.contains(at))) {
        x[count] = at;
        y[count++] = y[i];
      }
    }
    if (count < 2) {
      return Optional.empty();
    }
    Spectrum rest =
        Spectrum.of(Arrays.copyOf(x, count), Arrays.copyOf(y, count), spectrum.axis().unit());
    return Optional.of(spectrum.withPoints(rest.axis(), rest.intensities()));
  }

  /** The stretches of an axis that hold no points, each from the point before to the one after. */
  public static List<Range> holes(double[] x, double typicalStep) {
    List<Range> holes = new ArrayList<>();
    double widest = Math.max(HOLE_WIDTH, HOLE_STEPS * typicalStep);
    for (int i = 1; i < x.length; i++) {
      if (x[i] - x[i - 1] > widest) {
        holes.add(new Range(x[i - 1], x[i]));
      }
    }
    return holes;
  }
}
