package org.orpiment.identification.internal.auto;

import java.util.ArrayList;
import java.util.List;

/**
 * Arrays over one spectrum's grid, for intermediate curves. A search makes hundreds of those, and
 * new arrays for them would push everything else out of the processor's cache.
 */
final class Scratch {

  private final List<double[]> arrays = new ArrayList<>();
  private final int size;
  private int taken;

  Scratch(int size) {
    this.size = size;
  }

  /** An array that holds whatever its last user left. */
  double[] take() {
    if (taken == arrays.size()) {
      arrays.add(new double[size]);
    }
    return arrays.get(taken++);
  }

  /** A mark for {@link #release}. */
  int mark() {
    return taken;
  }

  /** Gives back the arrays that were taken since a mark; they must not be used again. */
  void release(int mark) {
    taken = mark;
  }
}
