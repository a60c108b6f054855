package org.orpiment.identification.internal.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.orpiment.numerics.Peaks;
import org.orpiment.numerics.Vectors;

/**
 * A residual correlated, under its noise, with a model band of each width at each position. A
 * reference's score is a sum over its list of bands, so a whole library is scanned at little cost.
 */
final class MatchedFilter {
  /** Room around the curves, in points, so that a shifted band never runs off them. */
  private static final int MARGIN = 16;

  /** A reference needs a band of this relative height in the measured range. */
  private static final double LEAST_BAND = 0.1;

  /**
   * What each grid point of shift, squared, takes off a squared z: calibrations are mostly good.
   */
  private static final double SHIFT_COST = 0.35;

  private static final int BROAD_REACH = 12;
  private static final double BROAD_SHIFT_COST = 0.02;

  private final FrequencyDomain domain;
  private final ShiftGrid grid;

  /** For each width, the z of a band at each point, after the margin. */
  private final double[][] scores = new double[Frequencies.BAND_WIDTHS.length][];

  /** For each width, the z that a band of height 1 would have. */
  private final double[] sensitivity = new double[scores.length];

  /**
   * Room for one reference's score at each shift; a scan of a large library needs it many times.
   */
  private final double[] sums = new double[2 * MARGIN + 1];

  /** The filter for the coefficients of a residual. */
  MatchedFilter(FrequencyDomain domain, ShiftGrid grid, NoiseSpectrum noise, double[] residual) {
    this.domain = domain;
    this.grid = grid;
    double[] filtered = Vectors.times(residual, noise.whitening);
    double[] band = new double[filtered.length];
    for (int w = 0; w < scores.length; w++) {
      Vectors.times(domain.frequencies.bands[w], noise.whitening, band);
      sensitivity[w] = Vectors.norm(band) / Math.sqrt(grid.size());
      Vectors.scaled(Vectors.times(filtered, band, band), 1 / sensitivity[w], band);
      scores[w] = domain.curve(band, Frequencies.BAND_WIDTHS[w], MARGIN);
    }
  }

  /** The filter for another residual of the same spectrum. */
  MatchedFilter on(NoiseSpectrum noise, double[] residual) {
    return new MatchedFilter(domain, grid, noise, residual);
  }

  /** The z of a band of one width at a point, which may lie a little outside the grid. */
  double z(int widthClass, int at) {
    return scores[widthClass][at + MARGIN];
  }

  /** The z that a band of this height would have at a point. */
  double expected(int widthClass, int at, double height) {
    return height * sensitivity[widthClass] * domain.weight[at];
  }

  /**
   * The best hit of each of the likeliest wanted materials, best first. Its score is its z.
   *
   * @param lowest the least shift, in points
   * @param highest the greatest
   */
  List<Hit> hits(IndexedLibrary indexed, int lowest, int highest, int most, IntPredicate wanted) {
    List<Hit> best = new ArrayList<>();
    double[] merits = new double[most + 1];
    for (int material = 0; material < indexed.materialCount(); material++) {
      if (indexed.templatesOf(material).isEmpty()) {
        continue;
      }
      Hit top = bestHit(indexed.templatesOf(material), lowest, highest);
      double merit = merit(top.score(), indexed, material);
      int at = best.size();
      if (top.score() > 0 && (at < most || merit > merits[most - 1]) && wanted.test(material)) {
        for (; at > 0 && merits[at - 1] < merit; at--) {
          merits[at] = merits[at - 1];
        }
        merits[at] = merit;
        best.add(at, top);
        best.subList(Math.min(most, best.size()), best.size()).clear();
      }
    }
    return best;
  }

  /**
   * Twice the logarithm of the odds, roughly, by which candidates are put in order. The prior
   * counts double, since a real z scatters more widely than a normal one.
   */
  static double merit(double z, IndexedLibrary indexed, int material) {
    return z * Math.abs(z) + 4 * indexed.logPrior(material);
  }

  /** The best hit among some references, of which there is at least one. */
  Hit bestHit(List<Template> templates, int lowest, int highest) {
    Hit best = hit(templates.get(0), lowest, highest);
    for (int t = 1; t < templates.size(); t++) {
      Hit hit = hit(templates.get(t), lowest, highest);
      best = hit.score() > best.score() ? hit : best;
    }
    return best;
  }

  private Hit hit(Template template, int lowest, int highest) {
    return template.isBroad() ? broadHit(template) : hit(template, lowest, highest, SHIFT_COST);
  }

  /** Broad bands move with heat, disorder and the laser, by far more than a calibration errs. */
  Hit broadHit(Template template) {
    return hit(template, -BROAD_REACH, BROAD_REACH, BROAD_SHIFT_COST);
  }

  /** The number of bands of a usual width whose z is at least so high. */
  int bandCount(double leastZ) {
    double[] z = scores[1];
    int count = 0;
    for (int i = 1; i < z.length - 1; i++) {
      if (z[i] > leastZ && z[i] > z[i - 1] && z[i] >= z[i + 1]) {
        count++;
      }
    }
    return count;
  }

  /** The model band that stands out most, if its z is at least so high. */
  Optional<double[]> strayBand(double leastZ) {
    double best = leastZ;
    double[] band = null;
    for (int w = 0; w < scores.length; w++) {
      int at = Vectors.argMax(scores[w]);
      if (scores[w][at] > best) {
        best = scores[w][at];
        double centre = at - MARGIN + Peaks.vertex(scores[w][at - 1], best, scores[w][at + 1]);
        band = new double[grid.size()];
        for (int i = 0; i < band.length; i++) {
          double u = 2 * (i - centre) / Frequencies.BAND_WIDTHS[w];
          band[i] = 1 / (1 + u * u * (0.7 + 0.3 * u * u));
        }
      }
    }
    return Optional.ofNullable(band);
  }

  /** One reference at its best shift. */
  private Hit hit(Template template, int lowest, int highest, double shiftCost) {
    int shifts = highest - lowest + 1;
    Arrays.fill(sums, 0, shifts, 0);
    double squares = 0;
    double tallest = 0;
    int offset = template.grid.first() - grid.first();
    for (Template.MainBand band : template.mainBands) {
      int at = band.index() + offset;
      if (at >= 0 && at < grid.size()) {
        double expected = expected(band.widthClass(), at, band.height());
        double[] z = scores[band.widthClass()];
        for (int s = 0; s < shifts; s++) {
          sums[s] += expected * z[at + MARGIN + lowest + s];
        }
        squares += expected * expected;
        tallest = band.height() > tallest ? band.height() : tallest;
      }
    }
    if (tallest < LEAST_BAND) {
      return new Hit(template, 0, 0);
    }
    int top = shifts / 2;
    double topMerit = 0;
    for (int s = 0; s < shifts; s++) {
      double off = s - 0.5 * (shifts - 1);
      double merit = sums[s] * Math.abs(sums[s]) - shiftCost * off * off * squares;
      if (merit > topMerit) {
        top = s;
        topMerit = merit;
      }
    }
    boolean inner = top > 0 && top < shifts - 1;
    double part = inner ? Peaks.vertex(sums[top - 1], sums[top], sums[top + 1]) : 0;
    return new Hit(
        template,
        lowest + top + Math.max(-0.5, Math.min(0.5, part)),
        sums[top] / Math.sqrt(squares));
  }
}
