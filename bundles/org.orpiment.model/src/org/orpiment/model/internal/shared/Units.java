package org.orpiment.model.internal.shared;

/** Conversions between the units of an axis. */
public final class Units {
  /** A wavenumber in cm⁻¹ is this over the wavelength in nm. */
  public static final double NM_PER_CM = 1e7;

  private Units() {}

  /** The Raman shift in cm⁻¹ of light at a wavelength; both arguments are in nm. */
  public static double ramanShift(double laser, double wavelength) {
    return NM_PER_CM / laser - NM_PER_CM / wavelength;
  }
}
