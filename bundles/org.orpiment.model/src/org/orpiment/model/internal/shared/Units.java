package org.orpiment.model.internal.shared;

/** Factors between the units of an axis. */
public final class Units {
  /** A wavenumber in cm⁻¹ is this over the wavelength in nm. */
  public static final double NM_PER_CM = 1e7;

  private Units() {}
}
