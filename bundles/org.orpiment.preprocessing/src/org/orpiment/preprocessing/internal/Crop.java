package org.orpiment.preprocessing.internal;

import java.util.function.UnaryOperator;
import org.orpiment.model.Range;
import org.orpiment.model.Spectrum;
import org.orpiment.model.extension.Arguments;
import org.orpiment.model.extension.Descriptor;
import org.orpiment.model.extension.Parameter;
import org.orpiment.model.extension.SettingException;
import org.orpiment.preprocessing.SpectrumStep;

/** Keeps a stretch of the axis. */
public final class Crop implements SpectrumStep {
  private static final Parameter<Double> FROM =
      Parameter.number("from", 200, "The lowest position to keep, in the axis' unit.");
  private static final Parameter<Double> TO =
      Parameter.number("to", 1800, "The highest position to keep.");

  @Override
  public Descriptor descriptor() {
    return Descriptor.of("crop", "Crop", "Keeps the points between two positions.")
        .withParameters(FROM, TO);
  }

  @Override
  public UnaryOperator<Spectrum> prepare(Arguments arguments) {
    if (arguments.get(FROM) >= arguments.get(TO)) {
      throw new SettingException(
          "crop.from is not below crop.to", "Give the lower position first.");
    }
    Range range = new Range(arguments.get(FROM), arguments.get(TO));
    return spectrum ->
        spectrum
            .within(range)
            .orElseThrow(
                () -> Axes.misses(spectrum, "the range " + range, "Change crop.from and crop.to."));
  }
}
