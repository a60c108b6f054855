package org.orpiment.preprocessing.internal.bands;

import org.orpiment.model.internal.shared.Texts;

/** The profile that is fitted to a band. */
public enum BandShape {
  /** A sum of the other two with one width, in a proportion that is fitted too. */
  PSEUDO_VOIGT,
  /** The natural shape of a line, with long tails. */
  LORENTZIAN,
  /** The shape of a line that the instrument or disorder has broadened. */
  GAUSSIAN;

  /** What users type and read, such as "pseudo-voigt". */
  public String id() {
    return Texts.id(this);
  }
}
