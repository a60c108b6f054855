package org.orpiment.identification.internal.auto;

import java.util.Comparator;
import java.util.List;

/**
 * A reference that resembles what is left to explain.
 *
 * @param shift by how many grid points it must move up
 * @param score the cosine of the two high-passed square roots, at most 1
 */
record Hit(Template template, double shift, double score) {
  /** The order of the best first. */
  static final Comparator<Hit> BEST_FIRST = (a, b) -> Double.compare(b.score, a.score);

  int material() {
    return template.material;
  }

  /** The index of a material's first hit; -1 if it has none. */
  static int indexOf(List<Hit> hits, int material) {
    for (int k = 0; k < hits.size(); k++) {
      if (hits.get(k).material() == material) {
        return k;
      }
    }
    return -1;
  }
}
