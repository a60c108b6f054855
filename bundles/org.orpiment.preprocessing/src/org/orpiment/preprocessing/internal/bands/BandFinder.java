package org.orpiment.preprocessing.internal.bands;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.orpiment.model.InputException;
import org.orpiment.model.Range;
import org.orpiment.model.Spectrum;
import org.orpiment.model.extension.SettingException;
import org.orpiment.preprocessing.internal.Axes;

/**
 * Picks the bands of a spectrum and fits a profile to each. Overlapping bands are fitted together.
 * Immutable.
 */
public final class BandFinder {
  /** Pseudo-Voigt profiles, for maxima of 2% of the highest and 4 times the noise, anywhere. */
  public static final BandFinder DEFAULT =
      new BandFinder(BandShape.PSEUDO_VOIGT, 0.02, 4, Range.ALL, List.of());

  private static final int FEWEST_POINTS = 8;
  private static final double ONE_POINT = 1.25;

  private final BandShape shape;
  private final double leastHeight;
  private final double leastSignalToNoise;
  private final Range range;
  private final List<Double> positions;

  private BandFinder(
      BandShape shape,
      double leastHeight,
      double leastSignalToNoise,
      Range range,
      List<Double> positions) {
    this.shape = shape;
    this.leastHeight = leastHeight;
    this.leastSignalToNoise = leastSignalToNoise;
    this.range = range;
    this.positions = positions;
  }

  /** This finder with another profile. */
  public BandFinder withShape(BandShape other) {
    return new BandFinder(other, leastHeight, leastSignalToNoise, range, positions);
  }

  /** This finder for maxima of at least this part of the highest one in range, from 0 to 1. */
  public BandFinder withLeastHeight(double part) {
    if (!(part >= 0 && part <= 1)) {
      throw new SettingException("the least height cannot be " + part, "Give a part from 0 to 1.");
    }
    return new BandFinder(shape, part, leastSignalToNoise, range, positions);
  }

  /** This finder for maxima that stand out by this many standard deviations of the local noise. */
  public BandFinder withLeastSignalToNoise(double ratio) {
    if (!(ratio >= 0 && Double.isFinite(ratio))) {
      throw new SettingException("the signal-to-noise ratio cannot be " + ratio, "Give 0 or more.");
    }
    return new BandFinder(shape, leastHeight, ratio, range, positions);
  }

  /** This finder for one stretch of the axis. */
  public BandFinder withRange(Range other) {
    return new BandFinder(shape, leastHeight, leastSignalToNoise, other, positions);
  }

  /** This finder with bands also near these positions, such as shoulders, which are no maxima. */
  public BandFinder withBandsAt(List<Double> others) {
    if (others.size() > BandPicker.MOST_BANDS) {
      throw new SettingException(
          "too many bands are placed", "Place at most " + BandPicker.MOST_BANDS + ".");
    }
    return new BandFinder(shape, leastHeight, leastSignalToNoise, range, List.copyOf(others));
  }

  /**
   * The bands in order of position; of very many, the 200 most prominent.
   *
   * @param spectrum free of baseline, as {@link Recipe#standard()} leaves it
   * @throws InputException if it has too few points in the range, or misses a placed band
   */
  public List<FittedBand> find(Spectrum spectrum) {
    Spectrum part =
        spectrum
            .within(range)
            .orElseThrow(
                () -> Axes.misses(spectrum, "the range " + range, "Choose another range."));
    if (part.size() < FEWEST_POINTS || part.axis().meanStep() == 0) {
      throw new InputException(
          "it has too few points to fit bands to", "Give a whole spectrum, or a wider range.");
    }
    BandPicker picker = new BandPicker(part);
    List<Profile> guesses = new ArrayList<>(picker.pick(leastHeight, leastSignalToNoise));
    for (double position : positions) {
      if (!part.axis().range().contains(position)) {
        throw Axes.misses(part, "the band at " + position, "Place bands within it.");
      }
      Profile placed = picker.at(position);
      if (placed.height() > 0
          && guesses.stream()
              .noneMatch(known -> Math.abs(known.position() - position) < known.width() / 4)) {
        guesses.add(placed);
      }
    }
    List<BandFit.Result> fitted = BandFit.fit(part, guesses, shape);
    // Where the highest band spans several points, one that fills a single point is a hot pixel.
    double narrowest =
        fitted.stream()
            .map(BandFit.Result::profile)
            .max(Comparator.comparingDouble(Profile::height))
            .map(highest -> Math.min(ONE_POINT, picker.points(highest) / 2))
            .orElse(0.0);
    return fitted.stream()
        .filter(result -> picker.points(result.profile()) >= narrowest)
        .map(result -> new FittedBand(result.profile(), result.error()))
        .toList();
  }
}
