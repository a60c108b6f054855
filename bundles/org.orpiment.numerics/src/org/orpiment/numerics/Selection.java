package org.orpiment.numerics;

/**
 * Finds the value of a rank by Hoare's selection. The order of noise cannot be predicted, so it
 * compares by arithmetic on whole numbers, with no branch.
 */
final class Selection {

  private Selection() {}

  /** The value that would have this index if all were sorted. */
  static double ofRank(double[] values, int rank) {
    long[] keys = keys(values);
    int low = 0;
    int high = keys.length;
    while (high - low > 1) {
      long pivot = middleOf(keys[low], keys[(low + high) >>> 1], keys[high - 1]);
      int below = partition(keys, low, high, pivot);
      if (rank < below) {
        high = below;
      } else if (below > low) {
        low = below;
      } else {
        // The pivot is the least, so its equals are set apart in a second pass.
        low = partition(keys, low, high, pivot + 1);
        if (rank < low) {
          break;
        }
      }
    }
    return Double.longBitsToDouble(ordered(keys[rank]));
  }

  private static long[] keys(double[] values) {
    long[] keys = new long[values.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = ordered(Double.doubleToLongBits(values[i]));
    }
    return keys;
  }

  /** Turns a double's bits into a number that sorts as it does, and back. */
  private static long ordered(long bits) {
    return bits ^ bits >> 63 >>> 1;
  }

  private static long middleOf(long a, long b, long c) {
    return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
  }

  /** Moves the keys under a bound to the front of a range, and gives the index after them. */
  private static int partition(long[] keys, int from, int to, long bound) {
    int end = from;
    for (int i = from; i < to; i++) {
      long key = keys[i];
      keys[i] = keys[end];
      keys[end] = key;
      // The sign of the difference, corrected where that overflows.
      long difference = key - bound;
      end += (int) ((difference ^ (key ^ bound) & (difference ^ key)) >>> 63);
    }
    return end;
  }
}
