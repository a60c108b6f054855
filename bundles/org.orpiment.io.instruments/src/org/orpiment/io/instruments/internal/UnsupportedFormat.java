package org.orpiment.io.instruments.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.orpiment.io.SpectrumFormat;
import org.orpiment.model.InputException;
import org.orpiment.model.SpectrumSet;
import org.orpiment.model.extension.Arguments;
import org.orpiment.model.extension.Descriptor;
import org.orpiment.model.internal.shared.Remedy;

/** Recognises the files of other programs, to say how to get the spectra out of them. */
public final class UnsupportedFormat implements SpectrumFormat {
  /** How a Microsoft compound file starts. */
  static final String COMPOUND = "\u00D0\u00CF\u0011\u00E0";

  private static final String WIRE_2 = "a file of Renishaw WiRE 2 or 3";
  private static final String WIRE_EXPORT = "Open it in WiRE and save it as WDF, SPC or text.";
  private static final String TRIVISTA = "a TriVista file";
  private static final String TRIVISTA_EXPORT = "In TriVista, export the spectra as ASCII text.";

  /** An empty ending stands for any. */
  private record Known(String signature, String ending, String kind, String remedy) {}

  private static final List<Known> KNOWN =
      List.of(
          new Known("#WXD", "", WIRE_2, WIRE_EXPORT),
          new Known("<!--TriVista", "", TRIVISTA, TRIVISTA_EXPORT),
          new Known("\u00EF\u00BB\u00BF<!--TriVista", "", TRIVISTA, TRIVISTA_EXPORT),
          new Known(
              COMPOUND,
              "spc",
              "a Shimadzu spectrum (not Galactic SPC)",
              "In UVProbe or LabSolutions, save it as a data print table (text) or as JCAMP-DX."),
          new Known(COMPOUND, "wxd", WIRE_2, WIRE_EXPORT),
          new Known(
              COMPOUND,
              "",
              "a Microsoft compound file, as written by Shimadzu, WiRE 2 and old versions of Office",
              "Export the spectrum as text from the program that wrote it."),
          new Known(
              "Spectral Exte File",
              "",
              "an OMNIC series or map",
              "In OMNIC, split it into spectra and save them as SPA, SPG or CSV."),
          new Known(
              "PEPE2D", "", "a PerkinElmer spectrum", "In Spectrum, export it as CSV or JCAMP-DX."),
          new Known(
              "PEPEDataSet",
              "",
              "a PerkinElmer image",
              "In SpectrumIMAGE, export its spectra as CSV or SPC."),
          new Known(
              "MATLAB 7.3 MAT-file",
              "",
              "a MATLAB file of version 7.3",
              "In MATLAB, write the axis and the spectra as columns with writematrix."),
          new Known(
              "\u001F\u008B",
              "rds",
              "a data file of R, as in the Open Specy library",
              "In R, write the axis and the spectra as columns with write.csv."));

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
        "unsupported",
        "Recognised but not read",
        "Says how to export from Shimadzu, PerkinElmer, TriVista, WiRE 2 and other programs.");
  }

  @Override
  public List<String> endings() {
    return List.of();
  }

  /** Short of certain, so that a plug-in that does read such a file takes it. */
  @Override
  public Support rate(Path file, byte[] head) {
    return recognise(file, Bytes.of(head)).isPresent() ? Support.LIKELY : Support.NONE;
  }

  @Override
  public SpectrumSet read(Path file, Arguments arguments) throws IOException {
    throw recognise(file, Bytes.open(file))
        .map(
            known ->
                new InputException(
                    "it is " + known.kind() + ", which Orpiment cannot read", known.remedy()))
        .orElseGet(
            () ->
                new InputException(
                    "the format 'unsupported' reads nothing",
                    "Leave out " + Remedy.FORMAT_CHOICE + "."));
  }

  private static Optional<Known> recognise(Path file, Bytes head) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    for (Known known : KNOWN) {
      if (head.startsWith(known.signature())
          && (known.ending().isEmpty() || name.endsWith("." + known.ending()))) {
        return Optional.of(known);
      }
    }
    return Optional.empty();
  }
}
