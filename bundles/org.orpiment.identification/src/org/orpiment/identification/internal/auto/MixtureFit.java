package org.orpiment.identification.internal.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.orpiment.numerics.Matrices;
import org.orpiment.numerics.Nnls;
import org.orpiment.numerics.Vectors;

/** Members fitted together to the spectrum by weighted non-negative least squares. */
final class MixtureFit {
  private static final double EVEN_FLOOR = 0.25;
  private static final double CLOSE_MISFIT = 0.03;

  final Query query;
  final List<Member> members;

  /** The weighted sum of squared residuals. */
  final double squares;

  private final double targetSquares;
  private final double[][] gram;
  private final double[] right;
  private final double[] amounts;
  private final int[] starts;
  private final @Nullable MixtureFit[] smaller;

  // Many fits are asked only for their squares, so these are made when first needed.
  private final double[][] parts;
  private double @Nullable [] model;
  private double misfit = Double.NaN;

  /** The mixture of nothing. */
  MixtureFit(Query query) {
    this(query, query.targetSquares, List.of(), new double[0][], new double[0]);
  }

  private MixtureFit(
      Query query, double targetSquares, List<Member> members, double[][] gram, double[] right) {
    this.query = query;
    this.targetSquares = targetSquares;
    this.members = members;
    this.gram = gram;
    this.right = right;
    amounts = Nnls.solve(gram, right);
    starts = new int[members.size() + 1];
    for (int k = 0; k < members.size(); k++) {
      starts[k + 1] = starts[k] + members.get(k).curves.count();
    }
    squares = Math.max(1e-6 * targetSquares + 1e-12, targetSquares - Vectors.dot(amounts, right));
    smaller = new MixtureFit[members.size()];
    parts = new double[members.size()][];
  }

  /** The same fit with its members in another order. */
  private MixtureFit(MixtureFit same, List<Member> members, int[] order) {
    query = same.query;
    targetSquares = same.targetSquares;
    model = same.model();
    misfit = same.misfit();
    squares = same.squares;
    this.members = members;
    starts = new int[order.length + 1];
    parts = new double[order.length][];
    smaller = new MixtureFit[order.length];
    int[] curves = new int[same.right.length];
    for (int k = 0; k < order.length; k++) {
      starts[k + 1] = starts[k] + members.get(k).curves.count();
      parts[k] = same.part(order[k]);
      for (int a = starts[k]; a < starts[k + 1]; a++) {
        curves[a] = same.starts[order[k]] + a - starts[k];
      }
    }
    right = picked(same.right, curves);
    amounts = picked(same.amounts, curves);
    gram = new double[curves.length][];
    for (int a = 0; a < curves.length; a++) {
      gram[a] = picked(same.gram[curves[a]], curves);
    }
  }

  private static double[] picked(double[] values, int[] indices) {
    double[] picked = new double[indices.length];
    for (int i = 0; i < picked.length; i++) {
      picked[i] = values[indices[i]];
    }
    return picked;
  }

  /** This mixture with one member replaced by another, which comes last. */
  MixtureFit replacing(int k, Member added) {
    MixtureFit rest = without(k);
    if (added.curves != members.get(k).curves) {
      return rest.with(added);
    }
    List<Member> all = new ArrayList<>(rest.members);
    all.add(added);
    int[] order = new int[all.size()];
    for (int m = 0; m < order.length; m++) {
      order[m] = m == order.length - 1 ? k : m < k ? m : m + 1;
    }
    MixtureFit reordered = new MixtureFit(this, all, order);
    reordered.smaller[order.length - 1] = rest;
    return reordered;
  }

  /** This mixture and one more, which comes last. */
  MixtureFit with(Member added) {
    List<Member> all = new ArrayList<>(members);
    all.add(added);
    int count = right.length + added.curves.count();
    double[] longer = Arrays.copyOf(right, count);
    System.arraycopy(added.curves.right, 0, longer, right.length, added.curves.count());
    double[][] wider = new double[count][];
    for (int a = 0; a < count; a++) {
      wider[a] = a < right.length ? Arrays.copyOf(gram[a], count) : new double[count];
    }
    for (int k = 0; k < all.size(); k++) {
      double[][] products = added.curves.productsWith(all.get(k).curves);
      for (int a = 0; a < products.length; a++) {
        for (int b = 0; b < products[a].length; b++) {
          wider[right.length + a][starts[k] + b] = products[a][b];
          wider[starts[k] + b][right.length + a] = products[a][b];
        }
      }
    }
    MixtureFit larger = new MixtureFit(query, targetSquares, all, wider, longer);

    larger.smaller[members.size()] = this;
    return larger;
  }

  /** This mixture without one member, fitted anew. */
  MixtureFit without(int k) {
    MixtureFit known = smaller[k];
    if (known != null) {
      return known;
    }
    List<Member> rest = new ArrayList<>(members);
    rest.remove(k);
    double[] shorter = cut(right, k);
    double[][] narrower = new double[shorter.length][];
    for (int a = 0; a < shorter.length; a++) {
      narrower[a] = cut(gram[a < starts[k] ? a : a + starts[k + 1] - starts[k]], k);
    }
    MixtureFit fitted = new MixtureFit(query, targetSquares, rest, narrower, shorter);
    smaller[k] = fitted;
    return fitted;
  }

  /**
   * These members with the amounts to report; it cannot take more members. The search weighs empty
   * stretches heavily, which exposes a wrong material but lets one absent band halve a right one.
   */
  MixtureFit reported() {
    int mark = query.scratch.mark();
    double[] weight = evenWeight(query.signal, model(), query.scratch.take());
    double[] target = Vectors.times(query.signal, weight, query.scratch.take());
    double[][] curves = new double[right.length][];
    for (int k = 0; k < members.size(); k++) {
      for (int a = starts[k]; a < starts[k + 1]; a++) {
        curves[a] =
            Vectors.times(members.get(k).curves.seen[a - starts[k]], weight, query.scratch.take());
      }
    }
    MixtureFit even =
        new MixtureFit(
            query,
            Vectors.dot(target, target),
            members,
            Nnls.gram(curves),
            Matrices.dots(curves, target));
    query.scratch.release(mark);
    return even;
  }

  private static double[] evenWeight(double[] signal, double[] model, double[] into) {
    for (int i = 0; i < into.length; i++) {
      into[i] =
          1 / Math.sqrt(0.5 * (signal[i] + Math.abs(signal[i])) + Math.abs(model[i]) + EVEN_FLOOR);
    }
    return into;
  }

  private double[] cut(double[] values, int k) {
    double[] kept = Arrays.copyOf(values, values.length - starts[k + 1] + starts[k]);
    System.arraycopy(values, starts[k + 1], kept, starts[k], values.length - starts[k + 1]);
    return kept;
  }

  private double[] addPart(int k, double[] sum) {
    return Vectors.addCombination(sum, members.get(k).curves.seen, amounts, starts[k]);
  }

  /** The sum of the members' parts. The array is shared. */
  double[] model() {
    if (members.size() == 1) {
      return part(0);
    }
    double[] sum = model;
    if (sum == null) {
      sum = new double[query.grid.size()];
      for (int k = 0; k < members.size(); k++) {
        addPart(k, sum);
      }
      model = sum;
    }
    return sum;
  }

  /** See {@link Query#misfit}. */
  double misfit() {
    if (Double.isNaN(misfit)) {
      misfit = isEmpty() ? 1 : query.misfit(model());
    }
    return misfit;
  }

  /** A member's part of the model. The array is shared. */
  double[] part(int k) {
    if (parts[k] == null) {
      parts[k] = addPart(k, new double[query.grid.size()]);
    }
    return parts[k];
  }

  /** A member's curve with its broad bands whole. */
  double[] body(int k) {
    return members.get(k).curves.body(amounts, starts[k]);
  }

  /** The outline of a member's whole curve. */
  double[] outline(int k) {
    return members.get(k).curves.addOutline(new double[query.outline.length], amounts, starts[k]);
  }

  /** The outline of all members' whole curves. */
  double[] outline() {
    double[] sum = new double[query.outline.length];
    for (int k = 0; k < members.size(); k++) {
      members.get(k).curves.addOutline(sum, amounts, starts[k]);
    }
    return sum;
  }

  /** Whether another mixture has the very same curves, in any order, and so leaves the same. */
  boolean hasCurvesOf(MixtureFit other) {
    for (int k = 0; k < members.size(); k++) {
      int at = other.indexOf(members.get(k).material());
      if (at < 0 || other.members.get(at).curves != members.get(k).curves) {
        return false;
      }
    }
    return size() == other.size();
  }

  /** How much of the weighted signal a member accounts for, from 0 to about 1. */
  double strength(int k) {
    return Vectors.dot(amounts, right, starts[k], starts[k + 1]) / (targetSquares + 1e-12);
  }

  /** The part of a member's amount that its widened curve takes. */
  double widening(int k) {
    double total = Vectors.sum(amounts, starts[k], starts[k + 1]);
    return total > 0 ? amounts[starts[k] + 1] / total : 0;
  }

  /** The members' mean shift, in which strong and narrow bands count most; 0 if there is none. */
  double mainShift() {
    double sum = 0;
    double total = 1e-30;
    for (int k = 0; k < members.size(); k++) {
      Hit hit = members.get(k).hit;
      double weight = Math.pow(strength(k) / hit.template().width, 2);
      sum += weight * hit.shift();
      total += weight;
    }
    return sum / total;
  }

  /** Whether a strong spectrum is so nearly explained that a further material would stand out. */
  boolean fitsClosely() {
    return query.isStrong() && misfit() < CLOSE_MISFIT;
  }

  boolean isEmpty() {
    return members.isEmpty();
  }

  int size() {
    return members.size();
  }

  /** The index of a material among the members; -1 if it is none. */
  int indexOf(int material) {
    for (int k = 0; k < members.size(); k++) {
      if (members.get(k).material() == material) {
        return k;
      }
    }
    return -1;
  }
}
