package org.orpiment.imaging.internal;

import java.util.List;
import org.orpiment.campaign.Study;
import org.orpiment.model.Spectrum;
import org.orpiment.model.SpectrumSet;

/** What was found in each spectrum of a set, in the forms that files, editors and records need. */
public interface Mapping {
  /** The spectra that were analysed. */
  SpectrumSet spectra();

  /** The method and all that it takes to repeat it. */
  Provenance provenance();

  /** All that was found, in false colours. */
  Layer composite();

  /** An image for each thing found, in the order of the summary's rows. */
  List<Layer> layers();

  /** The spectrum that shows the thing in a row of the summary most clearly. */
  int clearest(int row);

  /** A row for each thing found. */
  Study.Table summary();

  /** What the reader should know, as whole sentences. */
  List<String> notes();

  /** The headings of {@link #cells}. */
  List<String> columns();

  /** One spectrum's row of the table: numbers and texts. */
  List<Object> cells(int spectrum);

  /** What is in one spectrum, in a few words. */
  String describe(int spectrum);

  /** A named spectrum for each thing found. */
  List<Spectrum> curves();
}
