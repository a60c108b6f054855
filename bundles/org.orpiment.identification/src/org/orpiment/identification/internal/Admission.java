package org.orpiment.identification.internal;

import java.util.Arrays;
import java.util.Locale;
import org.orpiment.model.Axis;
import org.orpiment.model.AxisUnit;
import org.orpiment.model.InputException;
import org.orpiment.model.Metadata;
import org.orpiment.model.Range;
import org.orpiment.model.Spectrum;
import org.orpiment.model.internal.shared.Numbers;
import org.orpiment.numerics.Vectors;

/** What a spectrum must be before any identifier sees it. */
public final class Admission {
  /** The least stretch, in cm⁻¹, that a spectrum must share with a library. */
  public static final double LEAST_OVERLAP = 100;

  private static final int LEAST_POINTS = 20;
  private static final double COARSEST_STEP = 25;

  private Admission() {}

  /** The spectrum over Raman shift and cut to the range. */
  public static Spectrum admit(Spectrum given, Range range) {
    Spectrum spectrum = cut(given.toRamanShift(), range);
    double[] y = spectrum.intensities();
    if (Vectors.max(y) == Vectors.min(y)) {
      throw new InputException(
          "the spectrum is flat: every intensity is the same",
          "Check that the right column was exported, or measure again.");
    }
    if (spectrum.size() < LEAST_POINTS || spectrum.axis().meanStep() > COARSEST_STEP) {
      throw new InputException(
          Numbers.format(
              "%d points over %s cm⁻¹ are a list of peaks or a fragment, not a spectrum",
              spectrum.size(), spectrum.axis().range()),
          "Export the whole measured spectrum.");
    }
    return spectrum;
  }

  private static Spectrum cut(Spectrum spectrum, Range range) {
    Axis axis = spectrum.axis();
    if (range.from() <= axis.range().from() && range.to() >= axis.range().to()) {
      return spectrum;
    }
    double[] x = axis.values();
    int from = (int) Arrays.stream(x).filter(value -> value < range.from()).count();
    int to = (int) Arrays.stream(x).filter(value -> value <= range.to()).count();
    if (from >= to) {
      throw new InputException(
          "it covers " + axis.range() + " cm⁻¹, which lies outside the chosen range " + range,
          "Choose another range.");
    }
    return spectrum.withPoints(
        Axis.of(Arrays.copyOfRange(x, from, to), axis.unit()),
        Arrays.copyOfRange(spectrum.intensities(), from, to));
  }

  /** The refusal of a spectrum that shares too little of its range with a library. */
  public static InputException tooLittleOverlap(Range spectrum, Range library) {
    return new InputException(
        "it covers " + spectrum + " cm⁻¹ and the library " + library + ": too little overlap",
        "Measure a wider range or use another library; if the axis is in nm, give --unit nm and --laser.");
  }

  /** "an infrared" and the like for a spectrum that is not Raman; empty if it is or may be. */
  public static String otherTechnique(Spectrum spectrum) {
    String stated = spectrum.metadata().get(Metadata.TECHNIQUE).orElse("");
    String intensity = spectrum.metadata().get(Metadata.Y_UNIT).orElse("").toLowerCase(Locale.ROOT);
    boolean absorbs = intensity.contains("absorb") || intensity.contains("transmi");
    return switch (stated) {
      case "infrared" -> "an infrared";
      case "luminescence" -> "a luminescence";
      case "uv-vis" -> "a UV-visible";
      case "raman" -> "";
      default -> absorbs && spectrum.axis().unit() != AxisUnit.RAMAN_SHIFT ? "an absorption" : "";
    };
  }
}
