package org.orpiment.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds the maxima of a curve that stand out from their surroundings. */
public final class Peaks {
  /**
   * One maximum. Centre and width are in points, and may be fractions.
   *
   * @param prominence its height above the higher of the two valleys that part it from higher
   *     ground
   * @param width its full width at half its prominence
   */
  public record Peak(int index, double centre, double height, double prominence, double width) {}

  private Peaks() {}

  /** The maxima with at least this prominence, from left to right. */
  public static List<Peak> find(double[] y, double leastProminence) {
    List<Peak> peaks = new ArrayList<>();
    if (y.length < 3) {
      return peaks;
    }
    int[] turns = turns(y, Math.max(leastProminence, Double.MIN_VALUE));
    for (int t = 1; t < turns.length - 1; t += 2) {
      double top = y[turns[t]];
      double prominence = top - Math.max(valley(y, turns, t, -1), valley(y, turns, t, 1));
      // A dip too shallow to be a turn may part two maxima of the very same height.
      for (int i = turns[t]; i < turns[t + 1]; i++) {
        if (y[i] == top && y[i - 1] < top) {
          double level = top - prominence / 2;
          double width = crossing(y, i, 1, level) - crossing(y, i, -1, level);
          peaks.add(new Peak(i, i + vertex(y[i - 1], top, y[i + 1]), top, prominence, width));
        }
      }
    }
    return peaks;
  }

  /**
   * The indices of the valleys and the tops between them, each of which differs from the next by at
   * least so much. Most maxima are noise, and this passes over them in one go.
   */
  private static int[] turns(double[] y, double least) {
    int[] turns = new int[16];
    int count = 0;
    int extreme = 0;
    double sign = 1;
    double lowest = y[0];
    for (int i = 1; i < y.length; i++) {
      double value = sign * y[i];
      if (value < lowest) {
        lowest = value;
        extreme = i;
      } else if (value - lowest >= least) {
        turns = count + 1 < turns.length ? turns : Arrays.copyOf(turns, 4 * count);
        turns[count++] = extreme;
        sign = -sign;
        lowest = -value;
        extreme = i;
      }
    }
    turns[count] = extreme;
    // It ends with a valley: a last top has no fall behind it.
    return Arrays.copyOf(turns, count % 2 == 0 ? count + 1 : count);
  }

  /**
   * Where the parabola through three evenly spaced values peaks, from the middle one; 0 if it does
   * not.
   */
  public static double vertex(double before, double middle, double after) {
    double bend = before - 2 * middle + after;
    return bend < 0 ? 0.5 * (before - after) / bend : 0;
  }

  /** The lowest point between a top and higher ground, or the end. */
  private static double valley(double[] y, int[] turns, int top, int direction) {
    double lowest = y[turns[top]];
    for (int t = top + direction;
        t >= 0 && t < turns.length && y[turns[t]] <= y[turns[top]];
        t += direction) {
      lowest = y[turns[t]] < lowest ? y[turns[t]] : lowest;
    }
    return lowest;
  }

  private static double crossing(double[] y, int top, int direction, double level) {
    int i = top;
    while (y[i + direction] > level) {
      i += direction;
    }
    double drop = y[i] - y[i + direction];
    return i + (drop > 0 ? direction * (y[i] - level) / drop : 0);
  }
}
