package org.orpiment.preprocessing.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.orpiment.model.Axis;
import org.orpiment.model.Range;
import org.orpiment.model.Spectrum;
import org.orpiment.model.extension.Arguments;
import org.orpiment.model.extension.Descriptor;
import org.orpiment.model.extension.Parameter;
import org.orpiment.numerics.Vectors;

/** A polynomial baseline, found automatically or fitted to chosen points. */
public final class PolynomialBaseline extends BaselineStep {
  private static final int MOST_ROUNDS = 250;
  private static final double TOLERANCE = 1e-3;
  private static final Parameter<Integer> DEGREE =
      Parameter.integer("degree", 5, "The degree; with points, at most their number less one.")
          .within(0, 15);
  private static final Parameter<List<Double>> POINTS =
      Parameter.numbers("points", "Positions free of bands; with none, the fit is automatic.");
  private static final Parameter<Double> REACH =
      Parameter.number("reach", 4, "A point's level is the mean within this distance on the axis.")
          .within(0, 1000);

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "polynomial",
            "Polynomial baseline",
            "Subtracts a polynomial, found automatically or fitted to points that you choose.")
        .withCitation(
            "Zhao, Lui, McLean and Zeng, \"Automated autofluorescence background subtraction"
                + " algorithm for biomedical Raman spectroscopy\"")
        .withParameters(DEGREE, POINTS, REACH);
  }

  @Override
  double[] baseline(Spectrum spectrum, Arguments arguments) {
    double[] points = arguments.get(POINTS).stream().mapToDouble(p -> p).sorted().toArray();
    if (points.length == 0) {
      return automatic(spectrum, arguments.get(DEGREE));
    }
    double[] levels =
        Arrays.stream(points).map(p -> level(spectrum, p, arguments.get(REACH))).toArray();
    DoubleUnaryOperator curve = new Polynomials(points, arguments.get(DEGREE)).fit(levels, 0);
    return Arrays.stream(spectrum.axis().values()).map(curve).toArray();
  }

  private static double level(Spectrum spectrum, double point, double reach) {
    Axis axis = spectrum.axis();
    if (Math.abs(axis.get(axis.nearest(point)) - point) > axis.meanStep()
        && !axis.range().contains(point)) {
      throw Axes.misses(spectrum, "the baseline point " + point, "Choose points within it.");
    }
    return spectrum
        .within(new Range(point - reach, point + reach))
        .map(near -> Vectors.sum(near.intensities()) / near.size())
        .orElseGet(() -> Axes.valueAt(spectrum, point));
  }

  private static double[] automatic(Spectrum spectrum, int degree) {
    Polynomials polynomials = new Polynomials(spectrum.axis().values(), degree);
    double[] clipped = spectrum.intensities();
    double[] curve = polynomials.smooth(clipped);
    double before = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double deviation = Vectors.norm(Vectors.minus(clipped, curve)) / Math.sqrt(curve.length);
      if (Math.abs(deviation - before) <= TOLERANCE * deviation) {
        break;
      }
      before = deviation;
      for (int i = 0; i < clipped.length; i++) {
        clipped[i] = Math.min(clipped[i], curve[i] + deviation);
      }
      curve = polynomials.smooth(clipped);
    }
    return curve;
  }
}
