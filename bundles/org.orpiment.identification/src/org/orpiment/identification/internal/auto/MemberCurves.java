package org.orpiment.identification.internal.auto;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.orpiment.numerics.Matrices;
import org.orpiment.numerics.Smoothing;
import org.orpiment.numerics.Vectors;

/**
 * The few curves whose sum may stand for a material at one shift: its best reference made narrower
 * and wider, and then its fellow references as they are. What is derived from them is kept, since a
 * search fits the same curves many times. The methods take their amounts from an index on.
 */
final class MemberCurves {

  private static final int MOST_OTHER_REFERENCES = 4;
  private static final double NARROWING = 0.7;
  private static final double WIDTH_PER_DEVIATION = 2.355;

  /** Each curve less what the spectrum's baseline takes, as it is fitted. */
  final double[][] seen;

  /** The inner products of the weighted curves with the weighted spectrum. */
  final double[] right;

  /** Each curve's reference, moved and whole; the first two share theirs. */
  private final double[][] bodies;

  private final double[][] weighted;
  private final double blur;
  private final List<MemberCurves> partners = new ArrayList<>();
  private final List<double[][]> partnersProducts = new ArrayList<>();
  private double height = Double.NaN;
  private double @Nullable [][] outlines;
  private double @Nullable [][] drawn;

  MemberCurves(Hit hit, IndexedLibrary indexed, Query query) {
    Template template = hit.template();
    double excess = query.width * query.width - template.width * template.width;
    double needed = Math.sqrt(Math.max(0, excess)) / WIDTH_PER_DEVIATION;
    blur = Math.max(2, Math.min(4.5, Math.max(needed, 0.3 * template.width)));
    List<Template> references = indexed.templatesOf(hit.material());
    int count = 2 + Math.min(references.size() - 1, MOST_OTHER_REFERENCES);
    bodies = new double[count][];
    seen = new double[count][];
    bodies[0] = template.bodyOn(query.grid, hit.shift());
    bodies[1] = bodies[0];
    seen[0] = query.aboveBaseline(bodies[0]);
    widenAndNarrow(seen);
    for (int a = 2, r = 0; a < count; r++) {
      if (references.get(r) != template) {
        bodies[a] = references.get(r).bodyOn(query.grid, hit.shift());
        seen[a] = query.aboveBaseline(bodies[a]);
        a++;
      }
    }
    weighted = new double[count][];
    right = new double[count];
    for (int a = 0; a < count; a++) {
      weighted[a] = Vectors.times(seen[a], query.weight);
      right[a] = Vectors.dot(weighted[a], query.target);
    }
  }

  /** Makes the second curve a wider copy of the first, and narrows the first in place. */
  private void widenAndNarrow(double[][] curves) {
    curves[1] = Smoothing.gaussian(curves[0], blur);
    Vectors.scaled(curves[0], 1 + NARROWING, curves[0]);
    Vectors.addScaled(curves[0], -NARROWING, curves[1]);
  }

  /** The height of the narrowed curve. */
  double height() {
    if (Double.isNaN(height)) {
      height = Vectors.max(seen[0]);
    }
    return height;
  }

  int count() {
    return seen.length;
  }

  /** The inner products of these weighted curves, in rows, with those of any member. */
  double[][] productsWith(MemberCurves other) {
    int known = partners.indexOf(other);
    if (known >= 0) {
      return partnersProducts.get(known);
    }
    int mirrored = other.partners.indexOf(this);
    double[][] products =
        mirrored >= 0
            ? Matrices.transpose(other.partnersProducts.get(mirrored))
            : Matrices.timesTransposed(weighted, other.weighted);

    partners.add(other);
    partnersProducts.add(products);
    return products;
  }

  /** The sum of the curves with their broad bands whole. */
  double[] body(double[] amounts, int from) {
    double[][] curves = drawn;
    if (curves == null) {
      curves = bodies.clone();
      curves[0] = bodies[0].clone();
      widenAndNarrow(curves);
      drawn = curves;
    }
    return Vectors.addCombination(new double[curves[0].length], curves, amounts, from);
  }

  /** Adds the outline of the sum of the references to another, in place. */
  double[] addOutline(double[] sum, double[] amounts, int from) {
    double[][] curves = outlines;
    if (curves == null) {
      curves = new double[count()][];
      for (int a = 0; a < curves.length; a++) {
        curves[a] = a == 1 ? curves[0] : Transforms.outline(bodies[a]);
      }
      outlines = curves;
    }
    return Vectors.addCombination(sum, curves, amounts, from);
  }
}
