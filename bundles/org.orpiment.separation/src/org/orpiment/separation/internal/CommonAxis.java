package org.orpiment.separation.internal;

import java.util.Arrays;
import java.util.List;
import org.orpiment.model.Axis;
import org.orpiment.model.AxisUnit;
import org.orpiment.model.InputException;
import org.orpiment.model.Progress;
import org.orpiment.model.Range;
import org.orpiment.model.Spectrum;
import org.orpiment.model.SpectrumSet;
import org.orpiment.model.internal.shared.Numbers;
import org.orpiment.numerics.Interpolation;

/** Brings spectra onto one axis. */
public final class CommonAxis {
  private static final int FEWEST_POINTS = 5;
  private static final int AXES_CONSULTED = 3000;
  private static final double LEAST_OVERLAP = 0.25;

  private CommonAxis() {}

  /** The set over the first spectrum's points, cut to the range that the spectra share. */
  public static SpectrumSet of(SpectrumSet set, List<String> notes, Progress progress) {
    Axis first = set.get(0).axis();
    Range shared = first.range();
    boolean same = true;
    for (int index : Spread.indices(set.size(), AXES_CONSULTED)) {
      progress.checkCancelled();
      Axis axis = inUnit(set.get(index), first.unit(), numbered(index)).axis();
      same &= axis.equals(first) || Arrays.equals(axis.values(), first.values());
      shared =
          shared
              .overlap(axis.range())
              .filter(both -> both.length() >= LEAST_OVERLAP * first.range().length())
              .orElseThrow(() -> outside(numbered(index), axis));
    }
    double[] positions = Arrays.stream(first.values()).filter(shared::contains).toArray();
    if (positions.length < FEWEST_POINTS) {
      throw new InputException(
          "the spectra share only " + Numbers.count(positions.length, "point"),
          "Give spectra of at least " + FEWEST_POINTS + " points, one spectrum to a column.");
    }
    Axis common = same ? first : Axis.of(positions, first.unit());
    if (!same) {
      notes.add("The axes differ, so all were interpolated onto the first over " + shared + ".");
    }
    return set.withSpectra(index -> onto(common, set.get(index), numbered(index)));
  }

  /**
   * A spectrum over the given axis, which it must cover.
   *
   * @param called what messages call it
   */
  public static Spectrum onto(Axis common, Spectrum given, String called) {
    if (given.axis().equals(common)) {
      return given;
    }
    Spectrum spectrum = inUnit(given, common.unit(), called);
    Range own = spectrum.axis().range();
    double slack = common.meanStep();
    if (own.from() > common.range().from() + slack || own.to() < common.range().to() - slack) {
      throw outside(called, spectrum.axis());
    }
    return spectrum.withPoints(
        common,
        Interpolation.linear(spectrum.axis().values(), spectrum.intensities(), common.values()));
  }

  private static Spectrum inUnit(Spectrum spectrum, AxisUnit unit, String called) {
    AxisUnit own = spectrum.axis().unit();
    if (own == unit || own == AxisUnit.UNSTATED || unit == AxisUnit.UNSTATED) {
      return spectrum;
    }
    if (unit == AxisUnit.RAMAN_SHIFT
        || unit == AxisUnit.WAVENUMBER && own == AxisUnit.RAMAN_SHIFT) {
      return spectrum.toRamanShift();
    }
    throw new InputException(
        called + " is over " + own.title() + ", the others over " + unit.title(),
        "Convert them to one unit first.");
  }

  private static InputException outside(String called, Axis axis) {
    return new InputException(
        called + " covers " + axis.range() + ", too little of the others' range",
        "Leave it out, or crop all spectra to one range.");
  }

  private static String numbered(int index) {
    return "spectrum " + (index + 1);
  }
}
