package org.orpiment.numerics;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Arithmetic on arrays of rows. Results are new arrays unless a method says otherwise. */
public final class Matrices {
  private Matrices() {}

  /** The vector less its mean. */
  public static double[] centred(double[] a) {
    double mean = Vectors.sum(a) / a.length;
    double[] result = new double[a.length];
    Arrays.setAll(result, i -> a[i] - mean);
    return result;
  }

  /** The entry of largest magnitude, with its sign. */
  public static double extreme(double[] a) {
    double extreme = 0;
    for (double value : a) {
      if (Math.abs(value) > Math.abs(extreme)) {
        extreme = value;
      }
    }
    return extreme;
  }

  /** The sum of the magnitudes. */
  public static double absoluteSum(double[] a) {
    return Arrays.stream(a).map(Math::abs).sum();
  }

  /** The rows with these indices; they are not copied. */
  public static double[][] rows(double[][] a, int[] indices) {
    return Arrays.stream(indices).mapToObj(i -> a[i]).toArray(double[][]::new);
  }

  /** The columns with these indices. */
  public static double[][] columns(double[][] a, int[] indices) {
    return mapRows(a, row -> Arrays.stream(indices).mapToDouble(i -> row[i]).toArray());
  }

  /** The rows of one matrix and then of another; they are not copied. */
  public static double[][] stack(double[][] top, double[][] bottom) {
    return Stream.concat(Arrays.stream(top), Arrays.stream(bottom)).toArray(double[][]::new);
  }

  /** Each row put through a function. */
  public static double[][] mapRows(double[][] a, UnaryOperator<double[]> change) {
    return Arrays.stream(a).map(change).toArray(double[][]::new);
  }

  /** A deep copy. */
  public static double[][] copy(double[][] a) {
    return mapRows(a, double[]::clone);
  }

  /** The identity matrix. */
  public static double[][] identity(int size) {
    double[][] result = new double[size][size];
    for (int i = 0; i < size; i++) {
      result[i][i] = 1;
    }
    return result;
  }

  /** The transpose. */
  public static double[][] transpose(double[][] a) {
    double[][] result = new double[a[0].length][a.length];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < result.length; j++) {
        result[j][i] = a[i][j];
      }
    }
    return result;
  }

  /** The sum of the rows, each times its weight. */
  public static double[] combine(double[] weights, double[][] rows) {
    double[] result = new double[rows[0].length];
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] != 0) {
        Vectors.addScaled(result, weights[i], rows[i]);
      }
    }
    return result;
  }

  /** The inner product of each row with a vector. */
  public static double[] dots(double[][] rows, double[] vector) {
    double[] result = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      result[i] = Vectors.dot(rows[i], vector);
    }
    return result;
  }

  /** The product A B. */
  public static double[][] times(double[][] a, double[][] b) {
    return mapRows(a, row -> combine(row, b));
  }

  /** The product A Bᵀ. */
  public static double[][] timesTransposed(double[][] a, double[][] b) {
    double[][] result = new double[a.length][];
    for (int i = 0; i < a.length; i++) {
      result[i] = new double[b.length];
    }
    for (int i = 0; i < a.length; i += 2) {
      for (int j = 0; j < b.length; j += 2) {
        setFourDots(a, i, b, j, result);
      }
    }
    return result;
  }

  /** Two rows of each at once, which halves the reading; a last row alone counts as both. */
  private static void setFourDots(double[][] a, int i, double[][] b, int j, double[][] result) {
    int nextI = Math.min(i + 1, a.length - 1);
    int nextJ = Math.min(j + 1, b.length - 1);
    double[] a0 = a[i];
    double[] a1 = a[nextI];
    double[] b0 = b[j];
    double[] b1 = b[nextJ];
    double s00 = 0;
    double s01 = 0;
    double s10 = 0;
    double s11 = 0;
    for (int k = 0; k < b0.length; k++) {
      s00 += a0[k] * b0[k];
      s01 += a0[k] * b1[k];
      s10 += a1[k] * b0[k];
      s11 += a1[k] * b1[k];
    }
    result[i][j] = s00;
    result[i][nextJ] = s01;
    result[nextI][j] = s10;
    result[nextI][nextJ] = s11;
  }

  /** The product A Aᵀ, exactly symmetric. */
  public static double[][] gram(double[][] a) {
    double[][] result = new double[a.length][a.length];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j <= i; j++) {
        result[i][j] = Vectors.dot(a[i], a[j]);
        result[j][i] = result[i][j];
      }
    }
    return result;
  }

  /** The sum of the squares of all entries. */
  public static double sumOfSquares(double[][] a) {
    return Arrays.stream(a).mapToDouble(row -> Vectors.dot(row, row)).sum();
  }

  /** The mean of the rows. */
  public static double[] meanRow(double[][] a) {
    double[] weights = new double[a.length];
    Arrays.fill(weights, 1.0 / a.length);
    return combine(weights, a);
  }

  /** The Moore-Penrose inverse, leaving out directions that are lost in rounding. */
  public static double[][] pseudoInverse(double[][] a) {
    Svd svd = Svd.of(a, Math.min(a.length, a[0].length));
    double[][] result = new double[a[0].length][a.length];
    for (int r = 0; r < svd.rank(); r++) {
      for (int j = 0; j < result.length; j++) {
        Vectors.addScaled(result[j], svd.right()[r][j] / svd.values()[r], svd.left()[r]);
      }
    }
    return result;
  }

  /** What is left of a vector when its parts along orthonormal rows are taken out. */
  public static double[] without(double[] vector, double[][] orthonormal) {
    double[] rest = vector.clone();
    for (double[] direction : orthonormal) {
      Vectors.addScaled(rest, -Vectors.dot(rest, direction), direction);
    }
    return rest;
  }

  /** Orthonormal rows that span the polynomials up to a degree over ascending positions. */
  public static double[][] polynomials(double[] x, int degree) {
    if (degree < 0) {
      return new double[0][];
    }
    double[][] chebyshev = new double[degree + 1][x.length];
    for (int i = 0; i < x.length; i++) {
      double angle = Math.acos(Math.min(1, 2 * (x[i] - x[0]) / (x[x.length - 1] - x[0]) - 1));
      for (int power = 0; power <= degree; power++) {
        chebyshev[power][i] = Math.cos(power * angle);
      }
    }
    return Svd.of(chebyshev, chebyshev.length).right();
  }
}
