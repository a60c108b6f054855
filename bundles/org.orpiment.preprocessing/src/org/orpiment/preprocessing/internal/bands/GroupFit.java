package org.orpiment.preprocessing.internal.bands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresOptimizer;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.orpiment.model.Axis;
import org.orpiment.model.AxisUnit;
import org.orpiment.numerics.Interpolation;

/**
 * A Levenberg-Marquardt fit of a few bands on a constant. Each parameter is middle + half × sin(t),
 * which keeps it within bounds near its guess, so that no band wanders off to do another's job.
 */
final class GroupFit {
  private static final int MOST_ROUNDS = 100;
  private static final double TOLERANCE = 1e-5;
  private static final int MOST_POINTS = 2000;

  private final double[] x;
  private final double[] y;
  private final BandShape shape;
  private final int bands;
  private final int perBand;
  private final double[] middle;
  private final double[] half;

  GroupFit(double[] allX, double[] allY, List<Profile> guesses, BandShape shape) {
    double step = (allX[allX.length - 1] - allX[0]) / (Math.min(allX.length, MOST_POINTS) - 1);
    boolean dense = allX.length > MOST_POINTS;
    x = dense ? Axis.even(allX[0], step, MOST_POINTS, AxisUnit.UNSTATED).values() : allX;
    y = dense ? Interpolation.cellMeans(allX, allY, allX[0], step, MOST_POINTS) : allY;
    this.shape = shape;
    bands = guesses.size();
    perBand = shape == BandShape.PSEUDO_VOIGT ? 4 : 3;
    middle = new double[bands * perBand + 1];
    half = new double[middle.length];
    double lowest = Double.POSITIVE_INFINITY;
    for (int band = 0; band < bands; band++) {
      Profile guess = guesses.get(band);
      int at = band * perBand;
      bound(at, guess.position() - guess.width() / 2, guess.position() + guess.width() / 2);
      bound(at + 1, 0, 3 * guess.height());
      bound(
          at + 2,
          Math.min(Math.max(step, guess.width() / 8), guess.width() / 2),
          4 * guess.width());
      if (perBand == 4) {
        bound(at + 3, 0, 1);
      }
      lowest = Math.min(lowest, guess.height());
    }
    // The constant gives back the tails that the baseline took, and carries a broad neighbour.
    bound(middle.length - 1, -lowest, lowest);
  }

  private void bound(int index, double least, double most) {
    middle[index] = (least + most) / 2;
    half[index] = (most - least) / 2;
  }

  /** The fitted bands, or none if there are too few points or the fit fails. */
  List<BandFit.Result> solve(List<Profile> start) {
    if (x.length <= middle.length) {
      return List.of();
    }
    double[] angles = new double[middle.length];
    for (int k = 0; k < angles.length - 1; k++) {
      Profile band = start.get(k / perBand);
      double[] values = {band.position(), band.height(), band.width(), band.lorentzian()};
      // On a bound the slope is zero, and the parameter could never leave it.
      angles[k] =
          Math.asin(Math.max(-0.98, Math.min(0.98, (values[k % perBand] - middle[k]) / half[k])));
    }
    try {
      LeastSquaresOptimizer.Optimum optimum =
          new LevenbergMarquardtOptimizer()
              .withCostRelativeTolerance(TOLERANCE)
              .withInitialStepBoundFactor(0.3)
              .optimize(
                  new LeastSquaresBuilder()
                      .start(angles)
                      .target(y)
                      .model(point -> model(point.toArray(), true))
                      .checker((round, before, now) -> round >= MOST_ROUNDS)
                      .maxIterations(2 * MOST_ROUNDS)
                      .maxEvaluations(50 * MOST_ROUNDS)
                      .build());
      return results(optimum.getPoint().toArray(), optimum.getCost());
    } catch (MathIllegalStateException e) {
      return List.of();
    }
  }

  private double value(double[] angles, int index) {
    return middle[index] + half[index] * Math.sin(angles[index]);
  }

  private Profile profile(double[] angles, int band) {
    int at = band * perBand;
    double lorentzian =
        switch (shape) {
          case PSEUDO_VOIGT -> value(angles, at + 3);
          case LORENTZIAN -> 1;
          case GAUSSIAN -> 0;
        };
    return new Profile(value(angles, at), value(angles, at + 1), value(angles, at + 2), lorentzian);
  }

  /** The values, and their derivatives by the angles or else by their sines. */
  private Pair<RealVector, RealMatrix> model(double[] angles, boolean byAngle) {
    int last = angles.length - 1;
    double[] chain = new double[angles.length];
    Arrays.setAll(chain, k -> half[k] * (byAngle ? Math.cos(angles[k]) : 1));
    double[] values = new double[x.length];
    Arrays.fill(values, value(angles, last));
    double[][] slopes = new double[x.length][angles.length];
    for (int band = 0; band < bands; band++) {
      Profile profile = profile(angles, band);
      for (int i = 0; i < x.length; i++) {
        double[] gradient = profile.gradientAt(x[i]);
        values[i] += profile.height() * gradient[1];
        for (int k = 0; k < perBand; k++) {
          slopes[i][band * perBand + k] = gradient[k] * chain[band * perBand + k];
        }
        slopes[i][last] = chain[last];
      }
    }
    return new Pair<>(new ArrayRealVector(values, false), new Array2DRowRealMatrix(slopes, false));
  }

  private List<BandFit.Result> results(double[] angles, double misfit) {
    RealMatrix slopes = model(angles, false).getSecond();
    DecompositionSolver normal =
        new QRDecomposition(slopes.transpose().multiply(slopes)).getSolver();
    double[][] inverse = normal.isNonSingular() ? normal.getInverse().getData() : new double[0][];
    double deviation = misfit / Math.sqrt(x.length - angles.length);
    List<BandFit.Result> results = new ArrayList<>();
    for (int band = 0; band < bands; band++) {
      int at = band * perBand;
      double error =
          at < inverse.length ? deviation * half[at] * Math.sqrt(inverse[at][at]) : Double.NaN;
      Profile profile = profile(angles, band);
      results.add(new BandFit.Result(profile, error < profile.width() ? error : Double.NaN));
    }
    return results;
  }
}
