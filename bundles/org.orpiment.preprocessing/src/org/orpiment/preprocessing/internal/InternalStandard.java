package org.orpiment.preprocessing.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.orpiment.model.InputException;
import org.orpiment.model.Metadata;
import org.orpiment.model.Range;
import org.orpiment.model.Spectrum;
import org.orpiment.model.extension.Arguments;
import org.orpiment.model.extension.Descriptor;
import org.orpiment.model.extension.Parameter;
import org.orpiment.numerics.Vectors;
import org.orpiment.preprocessing.SpectrumStep;

/** Divides by a band that should be equally strong in all spectra. */
public final class InternalStandard implements SpectrumStep {
  private static final Parameter<Double> POSITION =
      Parameter.number("position", 1640, "Where the standard's band is; 1640 cm⁻¹ is water's.");
  private static final Parameter<String> MEASURE =
      Parameter.choice(
          "measure",
          List.of("value", "height", "area"),
          "Divide by the value at the position, or by the greatest height or the area within reach.");
  private static final Parameter<Double> REACH =
      Parameter.number("reach", 10, "For height and area, how far to look on each side.")
          .within(0, 10000);

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "internal-standard",
            "Internal standard",
            "Divides each spectrum by the strength of one of its bands.")
        .withParameters(POSITION, MEASURE, REACH);
  }

  @Override
  public UnaryOperator<Spectrum> prepare(Arguments arguments) {
    double position = arguments.get(POSITION);
    Range window = new Range(position - arguments.get(REACH), position + arguments.get(REACH));
    return spectrum -> {
      if (!spectrum.axis().range().contains(position)) {
        throw Axes.misses(
            spectrum, "the standard at " + position, "Change internal-standard.position.");
      }
      double there = Axes.valueAt(spectrum, position);
      Optional<Spectrum> near = spectrum.within(window);
      double strength =
          switch (arguments.get(MEASURE)) {
            case "height" -> near.map(band -> Vectors.max(band.intensities())).orElse(there);
            case "area" -> near.map(band -> Axes.area(band.axis(), band.intensities())).orElse(0.0);
            default -> there;
          };
      if (!(strength > 0)) {
        throw new InputException(
            "it has no band at " + position + " to divide by",
            "Check internal-standard.position and its reach, and the baseline.");
      }
      return Sets.mapped(spectrum, value -> value / strength)
          .withMetadata(spectrum.metadata().with(Metadata.Y_UNIT, ""));
    };
  }
}
