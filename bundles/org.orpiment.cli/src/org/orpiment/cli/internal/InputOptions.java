package org.orpiment.cli.internal;

import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.orpiment.io.ReadOptions;
import org.orpiment.io.SpectrumFormat;
import org.orpiment.model.AxisUnit;
import org.orpiment.model.extension.SettingException;
import org.orpiment.model.extension.Settings;
import picocli.CommandLine.Option;

/** The options that say how to read spectra, as a mixin. */
public final class InputOptions {
  private static final String UNITS = "cm-1 (Raman shift), wavenumber, nm, um, eV or pixel";

  @Option(
      names = "--laser",
      paramLabel = "NM",
      description = "The laser's wavelength, where the files state none or a wrong one.")
  private @Nullable Double laser;

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description = "The unit of the files' axis: " + UNITS + ".")
  private String unit = "";

  @Option(
      names = "--input-format",
      completionCandidates = Ids.Formats.class,
      paramLabel = "ID",
      description = "Read with this format instead of the one recognised.")
  private String format = "";

  /** The options, checked, with the settings for the formats' parameters. */
  public ReadOptions readOptions(Settings settings) {
    ReadOptions options = ReadOptions.NONE.withSettings(settings);
    Double nanometres = laser;
    if (nanometres != null) {
      options = options.withLaser(nanometres);
    }
    if (!unit.isEmpty()) {
      options = options.withUnit(axisUnit());
    }
    if (!format.isEmpty()) {
      options = options.withFormat(SpectrumFormat.POINT.get(format).descriptor().id());
    }
    return options;
  }

  private AxisUnit axisUnit() {
    return switch (unit.toLowerCase(Locale.ROOT)) {
      case "cm-1", "1/cm", "cm⁻¹", "shift", "raman-shift" -> AxisUnit.RAMAN_SHIFT;
      case "wavenumber" -> AxisUnit.WAVENUMBER;
      case "nm" -> AxisUnit.NANOMETRE;
      case "um", "µm", "μm" -> AxisUnit.MICROMETRE;
      case "ev" -> AxisUnit.ELECTRON_VOLT;
      case "pixel" -> AxisUnit.PIXEL;
      default ->
          throw new SettingException("--unit cannot be '" + unit + "'", "Give " + UNITS + ".");
    };
  }
}
