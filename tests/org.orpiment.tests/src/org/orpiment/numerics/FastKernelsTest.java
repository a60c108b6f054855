package org.orpiment.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;

/** The kernels that take short cuts, against their plain definitions, at every small length. */
class FastKernelsTest {
  private final Random random = new Random(5);

  private double[] noise(int size) {
    return DoubleStream.generate(random::nextGaussian).limit(size).toArray();
  }

  /** Few levels, so that values often tie. */
  private double[] counts(int size, int levels) {
    return random.ints(size, 0, levels).asDoubleStream().toArray();
  }

  private static double[] window(double[] y, int at, int reach) {
    int last = y.length - 1;
    return IntStream.rangeClosed(at - reach, at + reach)
        .map(i -> i < 0 ? Math.min(-i - 1, last) : i > last ? Math.max(2 * last + 1 - i, 0) : i)
        .mapToDouble(i -> y[i])
        .toArray();
  }

  @Test
  void whittakerFromBothEndsAgreesWithADenseSolver() {
    for (int n = 4; n < 30; n++) {
      double[] y = noise(n);
      double[] weights = counts(n, 3);
      weights[0] = 1;
      weights[n / 2] = 0.5;
      RealMatrix differences = MatrixUtils.createRealMatrix(n - 2, n);
      for (int i = 0; i < n - 2; i++) {
        differences.setSubMatrix(new double[][] {{1, -2, 1}}, i, i);
      }
      RealMatrix system =
          differences
              .transpose()
              .multiply(differences)
              .scalarMultiply(300)
              .add(MatrixUtils.createRealDiagonalMatrix(weights));
      double[] expected =
          new LUDecomposition(system)
              .getSolver()
              .solve(new ArrayRealVector(Vectors.times(y, weights)))
              .toArray();
      assertArrayEquals(expected, Whittaker.smooth(y, weights, 300), 1e-8);
    }
  }

  @Test
  void movingFiltersAgreeWithTheirWindows() {
    for (int n = 1; n < 30; n++) {
      for (int reach = 1; reach < 12; reach++) {
        double[] y = reach % 2 == 0 ? noise(n) : counts(n, 4);
        double[] mean = Smoothing.mean(y, reach);
        double[] median = Smoothing.median(y, reach);
        double[] maximum = Smoothing.maximum(y, reach);
        double[] blurred = Smoothing.gaussian(y, reach / 3.0);
        for (int i = 0; i < n; i++) {
          double[] window = window(y, i, reach);
          assertEquals(gaussianMean(window), blurred[i], 1e-12);
          Arrays.sort(window);
          assertEquals(Arrays.stream(window).average().orElseThrow(), mean[i], 1e-12);
          assertEquals(window[reach], median[i]);
          assertEquals(window[2 * reach], maximum[i]);
        }
      }
    }
  }

  private static double gaussianMean(double[] window) {
    int reach = window.length / 2;
    double sum = 0;
    double total = 0;
    for (int k = -reach; k <= reach; k++) {
      double weight = Math.exp(-4.5 * k * k / (reach * reach));
      sum += weight * window[reach + k];
      total += weight;
    }
    return sum / total;
  }

  @Test
  void theMeanOfARangeSeesNothingOutsideIt() {
    for (int to = 4; to < 40; to++) {
      double[] y = noise(40);
      double[] expected = Smoothing.mean(Arrays.copyOfRange(y, 3, to), 4);
      assertArrayEquals(
          expected, Arrays.copyOfRange(Smoothing.mean(y, 4, 3, to, noise(40)), 3, to), 1e-12);
    }
  }

  @Test
  void peaksHaveTheProminenceOfTheDefinitionEvenWhereHeightsTie() {
    for (int trial = 0; trial < 3000; trial++) {
      double[] y = counts(3 + random.nextInt(60), 2 + random.nextInt(9));
      int least = random.nextInt(5);
      List<List<Double>> expected = new ArrayList<>();
      for (int i = 1; i < y.length - 1; i++) {
        double prominence = y[i] - Math.max(valley(y, i, -1), valley(y, i, 1));
        if (y[i] > y[i - 1] && prominence > 0 && prominence >= least) {
          expected.add(List.of((double) i, prominence));
        }
      }
      assertEquals(
          expected,
          Peaks.find(y, least).stream()
              .map(peak -> List.of((double) peak.index(), peak.prominence()))
              .toList());
    }
  }

  private static double valley(double[] y, int top, int direction) {
    double lowest = y[top];
    for (int i = top; i >= 0 && i < y.length && y[i] <= y[top]; i += direction) {
      lowest = Math.min(lowest, y[i]);
    }
    return lowest;
  }

  @Test
  void quantilesSortExtremesAsTheJdkDoes() {
    double[] pool = {
      Double.NEGATIVE_INFINITY,
      -Double.MAX_VALUE,
      -1,
      -0.0,
      0,
      Double.MIN_VALUE,
      2,
      Double.MAX_VALUE,
      Double.POSITIVE_INFINITY,
      Double.NaN
    };
    for (int n = 2; n < 60; n++) {
      double[] values = random.ints(n, 0, pool.length).mapToDouble(i -> pool[i]).toArray();
      double[] sorted = Arrays.stream(values).sorted().toArray();
      for (int rank = 0; rank < n; rank++) {
        assertEquals(sorted[rank], Vectors.quantile(values, rank / (n - 1.0)));
      }
    }
  }

  @Test
  void productsOfRowsAgreeWithCommonsMath() {
    for (int n = 1; n < 6; n++) {
      double[][] a = Stream.generate(() -> noise(7)).limit(n).toArray(double[][]::new);
      double[][] b = Stream.generate(() -> noise(7)).limit(6 - n).toArray(double[][]::new);
      RealMatrix rows = MatrixUtils.createRealMatrix(a);
      RealMatrix expected = rows.multiply(MatrixUtils.createRealMatrix(b).transpose());
      assertEquals(
          0,
          expected.subtract(MatrixUtils.createRealMatrix(Matrices.timesTransposed(a, b))).getNorm(),
          1e-12);
      double[] amounts = counts(n + 1, 3);
      assertArrayEquals(
          rows.preMultiply(Arrays.copyOfRange(amounts, 1, n + 1)),
          Vectors.addCombination(new double[7], a, amounts, 1),
          1e-12);
      assertEquals(
          new ArrayRealVector(a[0]).cosine(new ArrayRealVector(b[0])),
          Vectors.cosine(a[0], b[0]),
          1e-12);
    }
  }
}
