package org.orpiment.identification.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.orpiment.identification.Component;
import org.orpiment.identification.Fit;
import org.orpiment.identification.Identification;
import org.orpiment.model.Axis;
import org.orpiment.model.Band;
import org.orpiment.model.Spectrum;
import org.orpiment.numerics.Noise;
import org.orpiment.numerics.Peaks;
import org.orpiment.numerics.Peaks.Peak;
import org.orpiment.numerics.Smoothing;
import org.orpiment.numerics.Vectors;

/** Reads bands found, missing and unexplained off the curves of a fit over an even axis. */
public final class BandEvidence {
  /** How far a band may lie from its place, in cm⁻¹. */
  private static final double TOLERANCE = 4;

  /** Bands under this part of a curve's strongest are not worth listing. */
  private static final double MINOR = 0.06;

  /** Heights vary between specimens, so a band at this part of the expected height counts. */
  private static final double HEIGHT_RATIO = 0.3;

  /** A peak this many times narrower than a band stands on it, and is another band. */
  private static final double WIDTH_RATIO = 2.5;

  // In points: the median that takes sharp peaks off a broad band.
  private static final int LEAST_MEDIAN_REACH = 6;
  private static final int MOST_MEDIAN_REACH = 12;

  private static final double ABOVE_NOISE = 4;
  private static final double ABOVE_RIPPLE = 3.5;

  private final Axis axis;
  private final double[] measured;
  private final double[] model;
  private final double[] signal;
  private final double[] residual;
  private final double[] baseline;
  private final Map<Integer, Double> reliefSpreads = new HashMap<>();

  private final double top;
  private final double noise;
  private final int reach;

  private BandEvidence(Fit fit) {
    axis = fit.measured().axis();
    measured = fit.measured().intensities();
    model = fit.model().intensities();
    baseline = fit.baseline().intensities();
    signal = Vectors.minus(measured, baseline);
    reach = (int) Math.max(1, Math.round(TOLERANCE / axis.meanStep()));

    residual = Vectors.minus(signal, model);
    top = Vectors.max(signal);
    // Where nothing was measured the residual is exactly zero, which says nothing of the noise.
    noise = Noise.deviation(Vectors.beyond(residual, 1e-9 * top), 2);
  }

  /** A curve's largest value within reach of a point. */
  private double nearby(double[] curve, int at) {
    return Vectors.max(curve, Math.max(0, at - reach), Math.min(curve.length, at + reach + 1));
  }

  /** The result with this fit, each component's bands, and the unexplained bands. */
  public static Identification attach(Identification result, Fit fit) {
    BandEvidence evidence = new BandEvidence(fit);
    List<Component> components = new ArrayList<>();
    for (Component component : result.components()) {
      components.add(
          component.curve().map(curve -> evidence.withBands(component, curve)).orElse(component));
    }
    return result
        .withComponents(components)
        .withFit(fit)
        .withUnexplainedBands(evidence.unexplained(components));
  }

  private Component withBands(Component component, Spectrum curve) {
    double[] own = curve.intensities();
    // What the other materials leave, in which this one's bands lie where they were measured.
    double[] alone = Vectors.plus(residual, own);
    List<Band> found = new ArrayList<>();
    List<Double> inReference = new ArrayList<>();
    List<Band> missing = new ArrayList<>();
    for (Peak peak : Peaks.find(own, MINOR * Vectors.max(own))) {
      Band expected = band(peak);
      if (isSeen(peak)) {
        int within = (int) Math.max(reach + 1, 0.45 * peak.width());
        double centre =
            new BandProfile(withoutNarrowPeaks(alone, peak), peak.width())
                .centreNear(peak.index(), within)
                .orElse(peak.centre());
        found.add(
            new Band(
                expected.position() + (centre - peak.centre()) * axis.meanStep(),
                expected.height(),
                expected.width()));
        inReference.add(expected.position() - component.shift());
      } else if (peak.height() > ABOVE_NOISE * noise) {
        missing.add(expected);
      }
    }
    return component.withBands(found, missing).withReferencePositions(inReference);
  }

  /** A foreign sharp band on a broad one must not draw the broad one's position to itself. */
  private static double[] withoutNarrowPeaks(double[] curve, Peak peak) {
    int reach = (int) (peak.width() / 3);
    if (reach < LEAST_MEDIAN_REACH) {
      return curve;
    }
    int from = Math.max(0, peak.index() - 4 * reach);
    int to = Math.min(curve.length, peak.index() + 4 * reach);
    double[] cleaned = curve.clone();
    double[] median =
        Smoothing.median(Arrays.copyOfRange(curve, from, to), Math.min(reach, MOST_MEDIAN_REACH));
    System.arraycopy(median, 0, cleaned, from, median.length);
    return cleaned;
  }

  private boolean isSeen(Peak peak) {
    double seen = nearby(signal, peak.index());
    double least = 2 * noise;
    if (peak.height() < ABOVE_NOISE * noise) {
      // A band may be lower than the noise of one point, and yet plain over its whole width.
      BandProfile profile = new BandProfile(signal, peak.width());
      seen = profile.height(profile.highestNear(peak.index(), 1));
      least = 2.5 * profile.noise(noise);
    }
    // A fitted baseline sags under an absent band, which leaves a low hump with no relief.
    boolean stands =
        seen > 2 * HEIGHT_RATIO * peak.height() || relief(peak, seen) > 0.1 * peak.prominence();
    return stands && seen > HEIGHT_RATIO * peak.height() && seen > least && peak.height() > least;
  }

  private double relief(Peak peak, double height) {
    int side = (int) Math.ceil(peak.width());
    return height
        - 0.5
            * (signal[Math.max(0, peak.index() - side)]
                + signal[Math.min(signal.length - 1, peak.index() + side)]);
  }

  private List<Band> unexplained(List<Component> components) {
    double least = Math.max((ABOVE_NOISE + 1) * noise, MINOR * top);
    double[] unfitted = Vectors.minus(measured, model);
    List<Band> bands = new ArrayList<>();
    for (Peak peak : Peaks.find(signal, least)) {
      double explained = nearby(model, peak.index());
      if (explained < HEIGHT_RATIO * peak.height()
          && peak.height() - explained > least
          && !isFound(band(peak), components)
          && standsOutOfRipple(peak)
          && !isBendOfBackground(peak, unfitted)) {
        bands.add(band(peak));
      }
    }
    return bands;
  }

  /**
   * A baseline cuts the corner of a step or a steep fall, and leaves a hump. Unlike a band, that
   * does not rise above the background as it runs on from both sides.
   */
  private boolean isBendOfBackground(Peak peak, double[] unfitted) {
    BandProfile profile = new BandProfile(unfitted, peak.width());
    int side = (int) Math.ceil(peak.width());
    for (int direction = -1; direction <= 1; direction += 2) {
      int foot = peak.index() + direction * side;
      int beyond = foot + direction * side;
      if (beyond >= 0
          && beyond < unfitted.length
          && Math.max(signal[foot], signal[beyond]) < 0.6 * peak.height()
          && isBaselineSteep(peak, side)) {
        double runOn = 2 * profile.height(foot) - profile.height(beyond);
        if (profile.height(peak.index()) - runOn < 0.15 * peak.prominence()) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether the baseline changes, across a peak, by a good part of its height. */
  private boolean isBaselineSteep(Peak peak, int side) {
    double before = baseline[Math.max(0, peak.index() - 2 * side)];
    double after = baseline[Math.min(baseline.length - 1, peak.index() + 2 * side)];
    double middle = baseline[peak.index()];
    return Math.abs(middle - before) + Math.abs(after - middle) > 0.25 * peak.prominence();
  }

  /** Ripple is far higher than the noise between neighbouring points, at its own width. */
  private boolean standsOutOfRipple(Peak peak) {
    int width = Integer.highestOneBit((int) Math.max(8, 1.4 * peak.width()));
    double usual =
        reliefSpreads.computeIfAbsent(width, key -> new BandProfile(residual, key).reliefSpread());
    return Math.min(peak.prominence(), peak.height()) > ABOVE_RIPPLE * usual;
  }

  /** Whether a component has this band, however much weaker, short of a mere trace. */
  private static boolean isFound(Band band, List<Component> components) {
    return components.stream()
        .flatMap(component -> component.bandsFound().stream())
        .anyMatch(
            found ->
                Math.abs(found.position() - band.position()) <= TOLERANCE
                    && found.width() < WIDTH_RATIO * band.width()
                    && found.height() > HEIGHT_RATIO / 3 * band.height());
  }

  private Band band(Peak peak) {
    double step = axis.meanStep();
    return new Band(
        axis.get(peak.index()) + (peak.centre() - peak.index()) * step,
        peak.height(),
        peak.width() * step);
  }
}
