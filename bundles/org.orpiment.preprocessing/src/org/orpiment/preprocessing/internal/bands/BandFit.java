package org.orpiment.preprocessing.internal.bands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.orpiment.model.Range;
import org.orpiment.model.Spectrum;

/** Fits profiles to a spectrum, group by group of overlapping bands. */
public final class BandFit {
  /** A band is fitted over this many of its widths on each side. */
  private static final double WINDOW = 2;

  private static final int LARGEST_GROUP = 6;

  /** A group sees its neighbours' tails as last fitted, so the passes settle on a joint fit. */
  private static final int PASSES = 3;

  /** A fitted band, and the standard error of its position, which is NaN if unknown. */
  public record Result(Profile profile, double error) {}

  private BandFit() {}

  /** The fitted bands in order of position, without those that shrank to nothing. */
  public static List<Result> fit(Spectrum spectrum, List<Profile> picked, BandShape shape) {
    List<Profile> guesses =
        picked.stream().sorted(Comparator.comparingDouble(Profile::position)).toList();
    List<Result> fitted = new ArrayList<>();
    guesses.forEach(guess -> fitted.add(new Result(guess, Double.NaN)));
    List<int[]> groups = new ArrayList<>();
    group(guesses, 0, guesses.size(), groups);
    for (int pass = 0; pass < (groups.size() > 1 ? PASSES : 1); pass++) {
      for (int[] group : groups) {
        refit(spectrum, guesses.subList(group[0], group[1]), group[0], fitted, shape);
      }
    }
    return IntStream.range(0, guesses.size())
        .filter(i -> fitted.get(i).profile().height() > 1e-3 * guesses.get(i).height())
        .mapToObj(fitted::get)
        .sorted(Comparator.comparingDouble(result -> result.profile().position()))
        .toList();
  }

  /** Splits the bands at their widest gaps until each part overlaps and is small. */
  private static void group(List<Profile> bands, int from, int to, List<int[]> groups) {
    int cut = from;
    double widest = -1;
    for (int i = from + 1; i < to; i++) {
      Profile left = bands.get(i - 1);
      Profile right = bands.get(i);
      double gap = (right.position() - left.position()) / (left.width() + right.width());
      if (gap > widest) {
        widest = gap;
        cut = i;
      }
    }
    if (widest > WINDOW || to - from > LARGEST_GROUP) {
      group(bands, from, cut, groups);
      group(bands, cut, to, groups);
    } else if (to > from) {
      groups.add(new int[] {from, to});
    }
  }

  private static void refit(
      Spectrum spectrum, List<Profile> guesses, int first, List<Result> fitted, BandShape shape) {
    double from = Double.POSITIVE_INFINITY;
    double to = Double.NEGATIVE_INFINITY;
    for (Profile guess : guesses) {
      from = Math.min(from, guess.position() - WINDOW * guess.width());
      to = Math.max(to, guess.position() + WINDOW * guess.width());
    }
    Spectrum window = spectrum.within(new Range(from, to)).orElse(spectrum);
    double[] x = window.axis().values();
    double[] y = window.intensities();
    List<Profile> start = new ArrayList<>();
    for (int band = 0; band < fitted.size(); band++) {
      Profile profile = fitted.get(band).profile();
      if (band >= first && band < first + guesses.size()) {
        start.add(profile);
      } else {
        Arrays.setAll(y, i -> y[i] - profile.valueAt(x[i]));
      }
    }
    List<Result> results = new GroupFit(x, y, guesses, shape).solve(start);
    for (int i = 0; i < results.size(); i++) {
      fitted.set(first + i, results.get(i));
    }
  }
}
