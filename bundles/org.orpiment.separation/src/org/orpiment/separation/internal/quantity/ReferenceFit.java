package org.orpiment.separation.internal.quantity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.orpiment.model.Axis;
import org.orpiment.model.InputException;
import org.orpiment.model.Spectrum;
import org.orpiment.model.extension.Parameter;
import org.orpiment.model.internal.shared.Numbers;
import org.orpiment.numerics.Matrices;
import org.orpiment.numerics.Nnls;
import org.orpiment.numerics.Noise;
import org.orpiment.numerics.Smoothing;
import org.orpiment.numerics.Svd;
import org.orpiment.numerics.Vectors;
import org.orpiment.separation.Amount;
import org.orpiment.separation.AmountModel;
import org.orpiment.separation.Composition;
import org.orpiment.separation.Knowns;
import org.orpiment.separation.internal.AxisPositions;

/** Fits a spectrum with reference spectra; an amount of 1 is a reference as it stands. */
final class ReferenceFit implements AmountModel {
  static final Parameter<Integer> DEGREE =
      Parameter.integer(
              "background",
              -1,
              "The degree of a polynomial that is fitted along with the references; -1 for none.")
          .within(-1, 10);

  static final double POOR_FIT = 0.2;

  /**
   * So many numbers may be kept for the sets of references that recur from spectrum to spectrum.
   */
  private static final int CACHED_VALUES = 4_000_000;

  private final Axis axis;
  private final List<String> names;
  private final int[] owners;
  private final double[][] polynomials;
  private final double[] lengths;
  private final double[][] units;
  private final double[][] background;

  /** The references at length 1, and then the background's curves. */
  private final double[][] columns;

  private final UnaryOperator<double[]> solver;
  private final Map<BitSet, List<Sensitivity>> sensitivities = new ConcurrentHashMap<>();

  /**
   * A fit over the knowns' axis.
   *
   * @param degree that of a polynomial which is fitted along; -1 for none
   * @param penalty the Lasso's, as a part of that which would leave every amount at zero; empty for
   *     classical least squares
   */
  ReferenceFit(Knowns knowns, int degree, OptionalDouble penalty) {
    axis = knowns.axis();
    if (axis.size() <= degree + 2) {
      throw new InputException(
          Numbers.count(axis.size(), "point") + " are too few for a background of degree " + degree,
          "Lower the degree, or give more of the spectra.");
    }
    List<Spectrum> references = knowns.references();
    names = references.stream().map(Spectrum::name).distinct().toList();
    owners = references.stream().mapToInt(each -> names.indexOf(each.name())).toArray();
    polynomials = Matrices.polynomials(axis.values(), degree);
    double[][] rows =
        references.stream().map(each -> flattened(each.intensities())).toArray(double[][]::new);
    lengths = Arrays.stream(rows).mapToDouble(Vectors::norm).toArray();
    units = Matrices.mapRows(rows, Vectors::unit);
    background = Matrices.mapRows(knowns.background(), curve -> flattened(Vectors.unit(curve)));
    columns = Matrices.stack(units, background);
    solver = penalty.isPresent() ? lasso(penalty.getAsDouble()) : leastSquares();
  }

  /** Taking the polynomials out of both sides is the same as fitting them along. */
  private double[] flattened(double[] values) {
    return Matrices.without(values, polynomials);
  }

  private UnaryOperator<double[]> leastSquares() {
    Svd svd = Svd.of(units, units.length);
    if (svd.rank() < Arrays.stream(lengths).filter(length -> length > 0).count()) {
      throw new InputException(
          "some references repeat or combine others, so least squares has no single answer",
          "Leave those out, or use the Lasso.");
    }
    double[][] inverse = Matrices.transpose(Matrices.pseudoInverse(units));
    double[][] apart = Matrices.mapRows(background, curve -> Matrices.without(curve, svd.right()));
    double[][] gram = Matrices.gram(apart);
    return values -> {
      double[] ofBackground = Nnls.solve(gram, Matrices.dots(apart, values));
      double[] weights = new double[columns.length];
      System.arraycopy(ofBackground, 0, weights, units.length, background.length);
      double[] net = Vectors.minus(values, Matrices.combine(weights, columns));
      System.arraycopy(Matrices.dots(inverse, net), 0, weights, 0, units.length);
      return weights;
    };
  }

  /** Minimises |y - Σ a r|² / 2 + λ Σ a over a ≥ 0, which only lowers each product r · y by λ. */
  private UnaryOperator<double[]> lasso(double penalty) {
    double[][] gram = Matrices.gram(columns);
    return values -> {
      double[] products = Matrices.dots(columns, values);
      // The background must not raise the penalty.
      double[] net = background.length == 0 ? values : net(values, Nnls.solve(gram, products));
      double lambda = penalty * Math.max(0, Vectors.max(Matrices.dots(units, net)));
      IntStream.range(0, units.length).forEach(r -> products[r] -= lambda);
      return Nnls.solve(gram, products);
    };
  }

  /** The values less the fitted background. */
  private double[] net(double[] values, double[] weights) {
    double[] ofBackground = weights.clone();
    Arrays.fill(ofBackground, 0, units.length, 0);
    return Vectors.minus(values, Matrices.combine(ofBackground, columns));
  }

  @Override
  public List<String> names() {
    return names;
  }

  @Override
  public Composition estimate(Spectrum spectrum) {
    double[] values = flattened(spectrum.intensities());
    double[] weights = solver.apply(values);
    double[] found = new double[names.size()];
    for (int r = 0; r < units.length; r++) {
      found[owners[r]] += lengths[r] > 0 ? weights[r] / lengths[r] : 0;
    }
    double[] rest = Vectors.minus(values, Matrices.combine(weights, columns));
    double length = Vectors.norm(values);
    double noise = Noise.deviation(rest, 1);
    List<Sensitivity> own = sensitivities(weights);
    Optional<StrayBand> stray = StrayBand.in(rest, net(values, weights));
    double[] borrowed =
        stray.map(band -> borrowedFrom(band, weights)).orElseGet(() -> new double[names.size()]);
    List<Amount> amounts =
        IntStream.range(0, found.length)
            .mapToObj(
                m ->
                    widened(
                        own.get(m).amount(names.get(m), found[m], rest, noise, length),
                        borrowed[m]))
            .toList();
    double misfit = length > 0 ? Vectors.norm(rest) / length : 0;
    return new Composition(
        amounts, spectrum.withIntensities(rest), misfit, warnings(amounts, stray, misfit));
  }

  /** For each material, how much of its amount may belong to the one with the stray band. */
  private double[] borrowedFrom(StrayBand stray, double[] weights) {
    double[] borrowed = new double[names.size()];
    for (int r = 0; r < units.length; r++) {
      if (weights[r] > 0) {
        borrowed[owners[r]] += Math.min(weights[r], stray.overshootOf(units[r])) / lengths[r];
      }
    }
    return borrowed;
  }

  private static Amount widened(Amount amount, double bias) {
    return new Amount(
        amount.name(), amount.value(), amount.uncertainty() + bias, amount.detectionLimit());
  }

  private List<Sensitivity> sensitivities(double[] weights) {
    BitSet used = new BitSet();
    IntStream.range(0, weights.length).filter(c -> weights[c] != 0).forEach(used::set);
    if ((long) sensitivities.size() * names.size() * axis.size() > CACHED_VALUES) {
      sensitivities.clear();
    }
    return sensitivities.computeIfAbsent(used, key -> sensitivities(key.stream().toArray()));
  }

  /** For each material, when these columns are in the fit. */
  private List<Sensitivity> sensitivities(int[] used) {
    double[][] fitted = Matrices.stack(Matrices.rows(columns, used), polynomials);
    double[][] basis = fitted.length == 0 ? fitted : Svd.of(fitted, fitted.length).right();
    double[][] inverse =
        fitted.length == 0 ? fitted : Matrices.transpose(Matrices.pseudoInverse(fitted));
    List<Sensitivity> all = new ArrayList<>();
    for (int m = 0; m < names.size(); m++) {
      int material = m;
      int first =
          IntStream.range(0, owners.length).filter(r -> owners[r] == material).min().orElseThrow();
      double[] gain = new double[axis.size()];
      for (int u = 0; u < used.length; u++) {
        if (used[u] < owners.length && owners[used[u]] == m) {
          Vectors.addScaled(gain, 1 / lengths[used[u]], inverse[u]);
        }
      }
      boolean inFit = Vectors.norm(gain) > 0;
      if (!inFit) {
        // Were it let in, only what the others cannot mimic would tell its amount.
        double[] own = Matrices.without(units[first], basis);
        gain = Vectors.scaled(own, 1 / (Vectors.dot(own, own) * lengths[first]));
      }
      all.add(new Sensitivity(gain, inFit, Smoothing.bandScale(units[first]), basis));
    }
    return all;
  }

  private List<String> warnings(List<Amount> amounts, Optional<StrayBand> stray, double misfit) {
    List<String> warnings = new ArrayList<>();
    if (misfit > POOR_FIT) {
      warnings.add(
          "The references leave "
              + Numbers.percent(misfit)
              + " of the spectrum, so the amounts are unsure.");
    }
    if (stray.isPresent()) {
      warnings.add(
          "A band at "
              + AxisPositions.text(axis, stray.get().index())
              + " is not explained; a material is missing, or a band has moved.");
    }
    amounts.stream()
        .filter(amount -> amount.value() < -amount.detectionLimit())
        .forEach(
            amount ->
                warnings.add(
                    "The amount of "
                        + amount.name()
                        + " comes out clearly negative, so a reference does not match."));
    return warnings;
  }
}
