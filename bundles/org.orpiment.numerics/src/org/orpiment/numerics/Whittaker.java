package org.orpiment.numerics;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Penalised least-squares smoothing of evenly spaced values, and the arPLS baseline built on it.
 */
public final class Whittaker {
  /** A shorter curve is left as it is. */
  private static final int FEWEST_POINTS = 4;

  /** Even smoothers, for the spectra of a batch share their length. */
  private static final AtomicReferenceArray<@Nullable Whittaker> RECENT =
      new AtomicReferenceArray<>(13);

  private static final int LONGEST_KEPT = 4096;

  private final double[] weights;
  private final double stiffness;

  // L D L' of the five-banded system over the stiffness: the band of L beside its diagonal, and
  // 1 / D, which is also its outer band. Each row waits for the one before, so the rows are
  // eliminated from both ends at once, which takes half the time.
  private final double[] near;
  private final double[] inverse;

  /** The first of the two rows at which the ends meet. */
  private final int middle;

  private Whittaker(double[] weights, double stiffness) {
    this.weights = weights;
    this.stiffness = stiffness;
    near = new double[weights.length];
    inverse = new double[weights.length];
    middle = (weights.length - 1) / 2;
    if (weights.length >= FEWEST_POINTS) {
      factor();
    }
  }

  private void factor() {
    double slack = 1 / stiffness;
    // A free end is the same as endless points of no weight beyond it, which leave these values.
    double nearUp = -2;
    double pivotUp = 1;
    double takenUp = 5;
    double nearDown = -2;
    double pivotDown = 1;
    double takenDown = 5;
    for (int i = 0, j = weights.length - 1; i < middle; i++, j--) {
      double beside = -4 - nearUp;
      double pivot = 1 / (6 + slack * weights[i] - takenUp);
      nearUp = beside * pivot;
      takenUp = pivotUp + beside * beside * pivot;
      pivotUp = pivot;
      near[i] = nearUp;
      inverse[i] = pivot;
      if (j > middle + 1) {
        beside = -4 - nearDown;
        pivot = 1 / (6 + slack * weights[j] - takenDown);
        nearDown = beside * pivot;
        takenDown = pivotDown + beside * beside * pivot;
        pivotDown = pivot;
        near[j] = nearDown;
        inverse[j] = pivot;
      }
    }
    double beside = -4 - nearUp - nearDown;
    inverse[middle] = 1 / (6 + slack * weights[middle] - takenUp - pivotDown);
    near[middle] = beside * inverse[middle];
    inverse[middle + 1] =
        1 / (6 + slack * weights[middle + 1] - takenDown - pivotUp - beside * near[middle]);
  }

  /**
   * The z that minimises sum w (y - z)² + stiffness sum (second difference of z)², after Eilers, "A
   * perfect smoother". The stiffness and at least two weights must be positive.
   */
  public static double[] smooth(double[] y, double[] weights, double stiffness) {
    return new Whittaker(weights, stiffness).smooth(y);
  }

  /** The smoother with these weights, for many curves. The array is kept, not copied. */
  public static Whittaker weighted(double[] weights, double stiffness) {
    return new Whittaker(weights, stiffness);
  }

  /** The smoother that weighs all points alike. */
  public static Whittaker even(int size, double stiffness) {
    int slot = Math.floorMod(Double.hashCode(stiffness), RECENT.length());
    Whittaker known = RECENT.get(slot);
    if (known != null && known.weights.length == size && known.stiffness == stiffness) {
      return known;
    }
    double[] weights = new double[size];
    Arrays.fill(weights, 1);
    Whittaker made = new Whittaker(weights, stiffness);
    if (size <= LONGEST_KEPT) {
      RECENT.set(slot, made);
    }
    return made;
  }

  /**
   * Smooths with this smoother's weights. It is linear: the result for a sum is the sum of results.
   */
  public double[] smooth(double[] y) {
    return smooth(y, new double[y.length]);
  }

  private double[] smooth(double[] y, double[] into) {
    if (y.length < FEWEST_POINTS) {
      System.arraycopy(y, 0, into, 0, y.length);
    } else {
      inwards(Vectors.times(y, weights, into));
      outwards(into);
    }
    return into;
  }

  /** What the smoother leaves of a curve, into another array. */
  public double[] residual(double[] y, double[] into) {
    return Vectors.minus(y, smooth(y, into), into);
  }

  /** Eliminates from both ends, in place, and solves for the two middle rows. */
  private void inwards(double[] z) {
    double slack = 1 / stiffness;
    double nearUp = 0;
    double lastUp = 0;
    double earlierUp = 0;
    double nearDown = 0;
    double lastDown = 0;
    double earlierDown = 0;
    for (int i = 0, j = z.length - 1; i < middle; i++, j--) {
      // In this order only one product and one difference wait for the point before.
      double left = slack * z[i] - earlierUp - nearUp;
      nearUp = near[i] * left;
      earlierUp = lastUp;
      lastUp = inverse[i] * left;
      z[i] = lastUp;
      if (j > middle + 1) {
        left = slack * z[j] - earlierDown - nearDown;
        nearDown = near[j] * left;
        earlierDown = lastDown;
        lastDown = inverse[j] * left;
        z[j] = lastDown;
      }
    }
    double first = slack * z[middle] - earlierUp - nearUp - lastDown;
    double second = slack * z[middle + 1] - earlierDown - nearDown - lastUp;
    z[middle + 1] = (second - near[middle] * first) * inverse[middle + 1];
    z[middle] = first * inverse[middle] - near[middle] * z[middle + 1];
  }

  /** Substitutes back, in place, from the middle to both ends. */
  private void outwards(double[] z) {
    double lastUp = z[middle];
    double earlierUp = z[middle + 1];
    double lastDown = earlierUp;
    double earlierDown = lastUp;
    for (int i = middle - 1, j = middle + 2; i >= 0; i--, j++) {
      double value = z[i] - inverse[i] * earlierUp - near[i] * lastUp;
      earlierUp = lastUp;
      lastUp = value;
      z[i] = value;
      if (j < z.length) {
        value = z[j] - inverse[j] * earlierDown - near[j] * lastDown;
        earlierDown = lastDown;
        lastDown = value;
        z[j] = value;
      }
    }
  }

  /**
   * The baseline of Baek, Park, Ahn and Choo, "Baseline correction using asymmetrically reweighted
   * penalized least squares smoothing".
   *
   * @param tolerance the relative change of the weights at which to stop
   */
  public static double[] arPls(double[] y, double stiffness, int iterations, double tolerance) {
    return arPlsSmoother(y, stiffness, iterations, tolerance).smooth(y);
  }

  /** The smoother with the weights at which {@link #arPls} ends. */
  public static Whittaker arPlsSmoother(
      double[] y, double stiffness, int iterations, double tolerance) {
    Whittaker even = even(y.length, stiffness);
    Whittaker smoother = even;
    double[] next = new double[y.length];
    for (int round = 1; round < iterations; round++) {
      if (!ArPlsWeights.replace(smoother.residual(y, next))
          || ArPlsWeights.haveSettled(smoother.weights, next, tolerance)) {
        break;
      }
      if (smoother == even) {
        smoother = new Whittaker(next.clone(), stiffness);
      } else {
        // No one else has this smoother yet.
        System.arraycopy(next, 0, smoother.weights, 0, next.length);
        smoother.factor();
      }
    }
    return smoother;
  }

  /**
   * This smoother, tied to the lowest point of each block that it ignores. Where a background bends
   * more than the stiffness allows, arPLS takes it for one huge band and lets go of it.
   */
  public Whittaker anchored(double[] y, int block, double anchorWeight) {
    double[] above = residual(y, new double[y.length]);
    double[] tied = weights.clone();
    boolean changed = false;
    for (int start = -block / 2; start < y.length; start += block / 2) {
      int lowest = Math.max(start, 0);
      double held = 0;
      for (int i = lowest; i < Math.min(start + block, y.length); i++) {
        lowest = above[i] < above[lowest] ? i : lowest;
        held += weights[i];
      }
      if (held < 1) {
        tied[lowest] = anchorWeight;
        changed = true;
      }
    }
    return changed ? new Whittaker(tied, stiffness) : this;
  }
}
