package org.orpiment.identification.internal.auto;

import java.util.Arrays;
import org.orpiment.numerics.Products;
import org.orpiment.numerics.Smoothing;
import org.orpiment.numerics.Vectors;

/** The features that compare the member, point by point, with what the others leave. */
final class CurveFeatures {
  private static final int LEAST_POINTS = 8;

  private final Features features;
  private final Query query;

  /** The points that are compared. Outside them the four arrays have no meaning. */
  private final int from;

  private final int to;

  // What the others leave and the member's own curve, in the view in hand, and an array for each.
  private final double[] left;
  private final double[] own;
  private final double[] leftSpare;
  private final double[] ownSpare;

  private CurveFeatures(Features features) {
    this.features = features;
    query = features.query;
    boolean enough = features.to - features.from >= LEAST_POINTS;
    from = enough ? features.from : 0;
    to = enough ? features.to : features.own.length;
    left = query.scratch.take();
    own = query.scratch.take();
    leftSpare = query.scratch.take();
    ownSpare = query.scratch.take();
  }

  static void addTo(Features features) {
    CurveFeatures curves = new CurveFeatures(features);
    curves.addUncovered();
    curves.addEverywhere();
    curves.addFineStructure();
  }

  /** Weighs both curves, for the others' bands may be off by this part of their height. */
  private void mask(double doubt) {
    freedom(features.cover, doubt, query.floor, own);
    Vectors.times(features.left, own, left);
    Vectors.times(features.own, own, own);
  }

  private static void freedom(double[] cover, double doubt, double floor, double[] into) {
    for (int i = 0; i < cover.length; i++) {
      into[i] = floor / (floor + doubt * Math.abs(cover[i]));
    }
  }

  private double cosine(double[] a, double[] b) {
    return Products.of(a, b, from, to).cosine();
  }

  /** Away from the others' bands, which is all that counts when references fit loosely. */
  private void addUncovered() {
    mask(1);
    double ownTop = Math.max(Vectors.max(own, from, to), 1e-9);
    double leftTop = Math.max(Vectors.max(left, from, to), query.noise);
    features.set(Feature.UNCOVERED_HEIGHT_OVER_NOISE, Math.log(ownTop / query.noise + 0.1));
    features.set(Feature.UNCOVERED_HEIGHT_RATIO, Math.log(ownTop / leftTop + 0.01));
    features.set(
        Feature.UNCOVERED_ENERGY_SHARE,
        Math.log(Vectors.dot(own, own, from, to) / Vectors.dot(features.own, features.own) + 0.01));
    double share = 0.02 + 0.5 * query.noise / leftTop;
    Transforms.root(left, share * leftTop, left);
    Transforms.root(own, share * ownTop, own);
    Products roots = Products.of(left, own, from, to);
    features.set(
        Feature.UNCOVERED_POINTS,
        Math.log(Math.pow(Vectors.sum(own, from, to), 2) / roots.bb() + 1));
    features.setCosine(Feature.UNCOVERED_ROOT_COSINE, roots.cosine());
    double[] leftShape = Transforms.sharp(left, from, to, leftSpare);
    double[] ownShape = Transforms.sharp(own, from, to, ownSpare);
    addAgainstDecoys(
        leftShape,
        ownShape,
        Feature.UNCOVERED_COSINE,
        Feature.UNCOVERED_LEAD_OVER_DECOYS,
        Feature.UNCOVERED_RATIO_TO_DECOYS);
    // Only where the member has bands, so that a foreign material elsewhere does not count.
    double[] near = Smoothing.mean(own, 6, from, to, left);
    Vectors.times(ownShape, near, own);
    features.setCosine(
        Feature.NEAR_BANDS_COSINE, cosine(Vectors.times(leftShape, near, left), own));
    // Coarsely, so that bands may each lie a little off.
    features.setCosine(
        Feature.SMOOTHED_COSINE,
        cosine(
            Smoothing.mean(leftShape, 5, from, to, left),
            Smoothing.mean(ownShape, 5, from, to, own)));
  }

  /** Under the others' bands too, which tells when references fit closely. */
  private void addEverywhere() {
    mask(0.12);
    addAgainstDecoys(
        Transforms.sharp(left, from, to, leftSpare),
        Transforms.sharp(own, from, to, ownSpare),
        Feature.WHOLE_COSINE,
        Feature.WHOLE_LEAD_OVER_DECOYS,
        Feature.WHOLE_RATIO_TO_DECOYS);
  }

  private void addAgainstDecoys(
      double[] leftShape, double[] ownShape, Feature ofCosine, Feature ofLead, Feature ofRatio) {
    Products shapes = Products.of(leftShape, ownShape, from, to);
    double cosine = shapes.cosine();
    double[] chances = Decoys.products(leftShape, ownShape, from, to);
    Vectors.scaled(chances, shapes.lengths() > 0 ? 1 / shapes.lengths() : 0, chances);
    features.setCosine(ofCosine, cosine);
    features.set(ofLead, cosine - Math.max(0, Vectors.max(chances)));
    features.set(ofRatio, cosine / (Vectors.norm(chances) / Math.sqrt(chances.length) + 0.03));
  }

  /**
   * The curvature, scaled to its local size: every band above the noise counts alike, whatever its
   * height, since heights change from one crystal to the next and positions do not.
   */
  private void addFineStructure() {
    int lag =
        (int) Math.max(2, Math.min(8, Math.round(0.55 * features.member.hit.template().width)));
    double[] unsure = query.scratch.take();
    powerOfCurvature(features.others, lag, own, unsure);
    addNoise(unsure, query.localNoise, Math.pow(0.004 * features.height, 2));
    scaleToLocalSize(left, powerOfCurvature(features.left, lag, left, leftSpare), unsure);
    scaleToLocalSize(own, powerOfCurvature(features.own, lag, own, leftSpare), unsure);
    Products products = Products.of(left, own, from, to);
    double shared = products.ab();
    double expected = products.bb() + 1e-9;
    double seen = products.aa() + 1e-9;
    features.setCosine(Feature.CURVATURE_COSINE, shared / Math.sqrt(expected * seen));
    features.set(Feature.CURVATURE_AMOUNT, shared / (expected + 1));
    features.set(Feature.CURVATURE_EXPECTED, Math.log(expected / lag + 0.3));
    features.set(Feature.CURVATURE_SCORE, shared / Math.sqrt(expected * lag + 1));
    features.set(Feature.CURVATURE_UNEXPLAINED, Math.log(Math.max(0, seen - shared) / lag + 1));
  }

  /** Fills in the curvature and its local mean square, and gives the latter. */
  private double[] powerOfCurvature(double[] curve, int lag, double[] curvature, double[] power) {
    Arrays.fill(curvature, from, from + lag, 0);
    Arrays.fill(curvature, to - lag, to, 0);
    bend(curve, lag, from + lag, to - lag, curvature);
    return Smoothing.mean(Vectors.times(curvature, curvature, ownSpare), 3 * lag, from, to, power);
  }

  private static void bend(double[] curve, int lag, int from, int to, double[] into) {
    for (int i = from; i < to; i++) {
      into[i] = 2 * curve[i] - curve[i - lag] - curve[i + lag];
    }
  }

  private static void addNoise(double[] othersPower, double[] noise, double least) {
    for (int i = 0; i < noise.length; i++) {
      othersPower[i] = 10 * noise[i] * noise[i] + 0.15 * Math.abs(othersPower[i]) + least;
    }
  }

  private static void scaleToLocalSize(double[] curvature, double[] power, double[] unsure) {
    for (int i = 0; i < curvature.length; i++) {
      curvature[i] /= Math.sqrt(Math.abs(power[i]) + unsure[i]);
    }
  }
}
