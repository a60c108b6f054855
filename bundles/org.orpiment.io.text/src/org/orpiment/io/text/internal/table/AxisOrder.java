package org.orpiment.io.text.internal.table;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.orpiment.io.internal.shared.CsvWriter;
import org.orpiment.io.text.internal.meaning.Steps;
import org.orpiment.model.InputException;
import org.orpiment.model.internal.shared.Numbers;

/** Judges an axis column that does not run one way. */
final class AxisOrder {
  private static final int SHORTEST_WINDOW = 8;
  private static final double JITTER_STEPS = 3;
  private static final int MOST_PEAKS = 150;

  private AxisOrder() {}

  /**
   * The rows at which spectra start, and the end. Spectra stand one below the other where the axis
   * starts again at its first value. Overlapping windows and shuffled rows are one spectrum.
   *
   * @throws InputException if the column is no axis
   */
  static int[] spectra(double[] column, int number, Table table) {
    int[] whole = {0, column.length};
    if (runsOneWay(column)) {
      return whole;
    }
    int[] starts =
        IntStream.rangeClosed(0, column.length)
            .filter(
                i ->
                    i == 0
                        || i == column.length
                        || column[i] == column[0] && column[i - 1] != column[0])
            .toArray();
    boolean stacked = starts.length > 2;
    for (int i = 1; i < starts.length && stacked; i++) {
      double[] part = Arrays.copyOfRange(column, starts[i - 1], starts[i]);
      stacked = part.length >= SHORTEST_WINDOW && runsOneWay(part);
    }
    if (stacked) {
      return starts;
    }
    double[] x = Arrays.stream(column).filter(Double::isFinite).toArray();
    int stray = strayPoint(x);
    if (stray >= 0 && !isShuffled(x)) {
      if (x.length <= MOST_PEAKS
          && Steps.regularity(x) < 0.5
          && IntStream.range(0, table.width()).noneMatch(i -> Steps.isAxisLike(table.sampled(i)))) {
        throw Steps.peakList(x.length + " unordered points");
      }
      throw new InputException(
          Numbers.format(
              "column %d is no axis: it goes from %s to %s in row %d of the table",
              number + 1, CsvWriter.format(x[stray - 1]), CsvWriter.format(x[stray]), stray + 1),
          Numbers.format(
              "Correct that row, or name the axis with %s or %s.",
              table.option("axis-column=N"), table.option("orientation=rows")));
    }
    table.note("The axis does not run one way; the points were sorted.");
    return whole;
  }

  private static boolean runsOneWay(double[] column) {
    boolean rises = false;
    boolean falls = false;
    double before = Double.NaN;
    for (double value : column) {
      rises |= value > before;
      falls |= value < before;
      before = Double.isNaN(value) ? before : value;
    }
    return rises != falls || column.length < 2;
  }

  /** The first point at which the axis turns for no more than a few points; -1 if none does. */
  private static int strayPoint(double[] x) {
    double[] steps = new double[Math.max(0, x.length - 1)];
    Arrays.setAll(steps, i -> x[i + 1] - x[i]);
    Arrays.sort(steps);
    double usual = steps.length == 0 ? 0 : steps[steps.length / 2];
    if (usual == 0) {
      return x.length > 1 ? 1 : -1;
    }
    int windowStart = 0;
    int turns = 0;
    for (int i = 1; i < x.length; i++) {
      double step = (x[i] - x[i - 1]) / usual;
      turns += step < 0 ? 1 : 0;
      boolean leaps = step < -JITTER_STEPS;
      boolean alone =
          leaps
              && (i - windowStart < SHORTEST_WINDOW
                  || x.length - i < SHORTEST_WINDOW
                  || (x[i - 1] - x[i - 2]) / usual > -step / 2
                  || (x[i + 1] - x[i]) / usual > -step / 2);
      if (alone || turns > 1 + x.length / 20) {
        return i;
      }
      windowStart = leaps ? i : windowStart;
    }
    return -1;
  }

  /** Rows that were sorted by another column, or as text, leave an even axis when sorted back. */
  private static boolean isShuffled(double[] x) {
    double[] sorted = x.clone();
    Arrays.sort(sorted);
    long falls = IntStream.range(1, x.length).filter(i -> x[i] < x[i - 1]).count();
    // One stray point makes no shuffle.
    if (Math.min(falls, x.length - 1 - falls) <= 2 || !Steps.isAxisLike(sorted)) {
      return false;
    }
    int last = sorted.length - 1;
    double mean = (sorted[last] - sorted[0]) / last;
    return sorted[1] - sorted[0] < JITTER_STEPS * mean
        && sorted[last] - sorted[last - 1] < JITTER_STEPS * mean;
  }
}
