package org.orpiment.identification.internal.auto;

import java.util.List;
import org.orpiment.numerics.Products;
import org.orpiment.numerics.Vectors;

/** Computes each {@link Feature} of one member of a mixture, given the others. */
final class Features {

  final Query query;
  final Member member;

  /** The member's part of the model, and the others'. */
  final double[] own;

  final double[] others;

  /** What the others leave of the signal. */
  final double[] left;

  /** The others' height near each point: how much they could hide there. */
  final double[] cover;

  final double height;

  /** The points for which the member's reference was measured. */
  final int from;

  final int to;
  private final FeatureVector<Feature> values = new FeatureVector<>(Feature.class);

  private Features(MixtureFit mixture, int k) {
    query = mixture.query;
    member = mixture.members.get(k);
    double[] part = mixture.part(k);
    double top = Vectors.max(part);
    own = top > 1e-5 ? part : Vectors.scaled(member.curves.seen[0], 1e-5);
    others = Vectors.minus(mixture.model(), part, query.scratch.take());
    left = Vectors.minus(query.signal, others, query.scratch.take());
    cover = mixture.size() > 1 ? Transforms.cover(others, query.scratch) : others;
    height = Math.max(top > 1e-5 ? top : 1e-5 * member.curves.height(), 1e-9);

    ShiftGrid shared = member.hit.template().grid.overlap(query.grid);
    from = Math.min(shared.first() - query.grid.first(), query.grid.size());
    to = from + shared.size();
  }

  /** The features of one member, but for those that {@link #compare} fills in. */
  static FeatureVector<Feature> of(MixtureFit mixture, int k, IndexedLibrary indexed) {
    int mark = mixture.query.scratch.mark();
    Features features = new Features(mixture, k);
    features.addFit(mixture, k);
    features.addSetting(mixture, indexed);
    features.addOutline(mixture, k);
    CurveFeatures.addTo(features);
    BandFeatures.addTo(features);
    mixture.query.scratch.release(mark);
    return features.values;
  }

  /** Completes the features of rival candidates with how each compares with the rest. */
  static void compare(List<FeatureVector<Feature>> features, List<Hit> rivals, List<Hit> all) {
    for (int r = 0; r < rivals.size(); r++) {
      Hit hit = rivals.get(r);
      double[] otherScores = new double[4];
      int seen = 0;
      for (Hit other : all) {
        if (other.material() != hit.material() && seen < otherScores.length) {
          otherScores[seen++] = other.score();
        }
      }
      double otherGain = 0;
      for (int o = 0; o < rivals.size(); o++) {
        otherGain =
            o == r ? otherGain : Math.max(otherGain, features.get(o).get(Feature.MISFIT_GAIN));
      }
      FeatureVector<Feature> own = features.get(r);
      own.set(Feature.HAS_RIVAL_FEATURES, 1);
      own.set(Feature.HIT_SCORE, hit.score());
      own.set(Feature.LEAD_OVER_BEST_HIT, hit.score() - otherScores[0]);
      own.set(Feature.LEAD_OVER_FOURTH_HIT, hit.score() - otherScores[3]);
      own.set(
          Feature.DISTANCE_RATIO_TO_BEST_HIT,
          Math.log((1.02 - otherScores[0]) / (1.02 - hit.score())));
      own.set(Feature.GAIN_OVER_RIVALS, own.get(Feature.MISFIT_GAIN) - otherGain);
      own.set(Feature.RIVAL_COUNT, Math.log(rivals.size()));
    }
  }

  void set(Feature feature, double value) {
    values.set(feature, value);
  }

  /** Sets a cosine on a scale that tells 0.99 from 0.97. */
  void setCosine(Feature feature, double cosine) {
    set(feature, -Math.log(1.01 - Math.min(1, cosine)));
  }

  /** What the member gains, and what stays unexplained. */
  private void addFit(MixtureFit mixture, int k) {
    MixtureFit rest = mixture.without(k);
    double gain = Math.log(rest.misfit() / mixture.misfit());
    set(Feature.MISFIT_GAIN, gain);
    set(Feature.LOG_MISFIT_GAIN, Math.log(Math.max(gain, 0) + 0.02));
    set(
        Feature.SQUARES_GAIN,
        Math.log(Math.log(Math.max(1, rest.squares / mixture.squares)) + 0.01));
    set(Feature.MISFIT, Math.log(mixture.misfit()));

    set(Feature.SQUARES_OVER_NOISE, Math.log(mixture.squares / query.noiseSquares));
    set(Feature.HEIGHT, Math.log(height + 1e-3));
    set(Feature.HEIGHT_OVER_NOISE, Math.log(height / query.noise + 0.1));
    set(Feature.STRENGTH, Math.log(Math.max(0, mixture.strength(k)) + 0.003));
    double twin = 0;
    for (int other = 0; other < mixture.size(); other++) {
      twin = other == k ? twin : Math.max(twin, Vectors.cosine(own, mixture.part(other)));
    }
    set(Feature.COSINE_TO_OTHER_MEMBER, twin);
    set(Feature.WIDENING, mixture.widening(k));
    set(
        Feature.SHIFT_FROM_OTHERS,
        rest.isEmpty() ? 0 : Math.abs(member.hit.shift() - rest.mainShift()));
    set(Feature.SHIFT, Math.abs(member.hit.shift()));
  }

  /** The circumstances: the library, the spectrum and the reference. */
  private void addSetting(MixtureFit mixture, IndexedLibrary indexed) {
    Template template = member.hit.template();
    set(Feature.LIBRARY_SIZE, Math.log(Math.max(5, Math.min(1500, indexed.effectiveCount()))));
    set(Feature.IS_ALONE, mixture.size() == 1 ? 1 : 0);
    set(Feature.MEMBER_COUNT, Math.log(mixture.size()));
    set(Feature.NOISE, Math.log(query.noise));
    set(Feature.WHITE_NOISE_SHARE, Math.log(query.whiteNoise / query.noise + 0.05));
    set(Feature.PEAK_COUNT, Math.log(query.peaks.size() + 1));
    set(Feature.REFERENCE_WIDTH, Math.log(template.width));
    set(Feature.WIDTH_RATIO, Math.log(query.width / template.width));
    set(Feature.ATOM_COUNT, Math.log(member.curves.count()));
    set(Feature.HEIGHT_IN_RANGE, Math.log(Math.min(1, member.curves.height()) + 0.02));
  }

  /** Whether broad bands are there too, which the baseline hides from the other features. */
  private void addOutline(MixtureFit mixture, int k) {
    double[] ownOutline = mixture.outline(k);
    double[] leftOutline = Vectors.minus(query.outline, mixture.outline());
    Vectors.addScaled(leftOutline, 1, ownOutline);
    Products outlines = Products.of(ownOutline, leftOutline, 0, ownOutline.length);
    setCosine(Feature.OUTLINE_COSINE, outlines.cosine());
    double amount = outlines.ab() / (outlines.aa() + 1e-12);
    set(Feature.OUTLINE_AMOUNT, Math.log(Math.max(0.2, Math.min(5, amount))));
  }
}
