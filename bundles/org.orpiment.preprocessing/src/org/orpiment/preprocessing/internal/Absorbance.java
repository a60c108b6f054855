package org.orpiment.preprocessing.internal;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.orpiment.model.InputException;
import org.orpiment.model.Metadata;
import org.orpiment.model.Spectrum;
import org.orpiment.model.extension.Arguments;
import org.orpiment.model.extension.Descriptor;
import org.orpiment.model.extension.Parameter;
import org.orpiment.model.internal.shared.Numbers;
import org.orpiment.numerics.Vectors;
import org.orpiment.preprocessing.SpectrumStep;

/** Turns transmittance into absorbance. */
public final class Absorbance implements SpectrumStep {
  /** Noise and drift take a transmittance above the whole, but not to twice the whole. */
  private static final double MOST_TRANSMITTANCE = 2;

  private static final Parameter<String> SCALE =
      Parameter.choice(
          "scale",
          List.of("auto", "percent", "fraction"),
          "Whether full transmittance is 100 or 1; auto takes 100 if the unit says so or a value is above 2.");
  private static final Parameter<Double> LIMIT =
      Parameter.number("limit", 6, "The absorbance given where no light came through.")
          .within(1, 20);

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "absorbance",
            "Transmittance to absorbance",
            "Takes -log10 of a transmittance; a spectrum labelled as absorbance stays as it is.")
        .withParameters(SCALE, LIMIT);
  }

  @Override
  public UnaryOperator<Spectrum> prepare(Arguments arguments) {
    String scale = arguments.get(SCALE);
    double least = Math.pow(10, -arguments.get(LIMIT));
    return spectrum -> {
      String unit = spectrum.metadata().get(Metadata.Y_UNIT).orElse("").toLowerCase(Locale.ROOT);
      if (unit.startsWith("abs")) {
        return spectrum;
      }
      double top = Vectors.max(spectrum.intensities());
      boolean looksPercent =
          unit.contains("%") || unit.contains("percent") || top > MOST_TRANSMITTANCE;
      double whole = scale.equals("percent") || scale.equals("auto") && looksPercent ? 100 : 1;
      if (top <= 0 || top > MOST_TRANSMITTANCE * whole) {
        throw new InputException(
            Numbers.format("its values reach %.4g, so they are no transmittance", top),
            "Check absorbance.scale, or leave the step out.");
      }
      return Sets.mapped(spectrum, value -> 0 - Math.log10(Math.max(value / whole, least)))
          .withMetadata(spectrum.metadata().with(Metadata.Y_UNIT, "absorbance"));
    };
  }
}
