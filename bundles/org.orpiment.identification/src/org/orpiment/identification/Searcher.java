package org.orpiment.identification;

import java.util.Set;
import org.orpiment.model.Spectrum;

/** An identifier that is ready for one library. It is called from several threads at once. */
public interface Searcher {
  /**
   * Names the materials in a spectrum. The same input gives the same answer.
   *
   * @param spectrum over Raman shift, cut to the analyst's range, and raw unless the analyst chose
   *     a recipe
   * @param forced materials that the analyst wants in the answer, by their names in the library; a
   *     method that cannot honour this ignores it, and the analyst is told
   * @throws org.orpiment.model.InputException if the spectrum cannot be used
   */
  Identification identify(Spectrum spectrum, Set<String> forced);
}
