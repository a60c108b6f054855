package org.orpiment.cli.internal.identify;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.orpiment.cli.internal.Terminal;
import org.orpiment.identification.Analyser;
import org.orpiment.identification.Identification;
import org.orpiment.model.InputException;
import org.orpiment.model.Spectrum;
import org.orpiment.model.SpectrumSet;
import org.orpiment.model.internal.shared.Parallel;

/** Identifies many files on all cores and prints their findings in order. */
final class Batch {
  private static final int FAULTS_SHOWN = 5;

  private final Function<Path, SpectrumSet> reader;
  private final Analyser analyser;
  private final Function<Finding, String> renderer;
  private final Terminal terminal;

  /** Of the series in hand; only the printing thread touches it. */
  private int faults;

  Batch(
      Function<Path, SpectrumSet> reader,
      Analyser analyser,
      Function<Finding, String> renderer,
      Terminal terminal) {
    this.reader = reader;
    this.analyser = analyser;
    this.renderer = renderer;
    this.terminal = terminal;
  }

  /** Each job does its work on a worker, and hands back the printing to be done in turn. */
  void run(List<Path> files) {
    Parallel.stream(
        "Identifying", files.size(), i -> ofFile(files.get(i)), Runnable::run, terminal);
  }

  private Runnable ofFile(Path file) {
    try {
      SpectrumSet set = reader.apply(file);
      if (set.size() == 1) {
        return ofSpectrum(file, set, 0);
      }
      // A series or a map gets all cores to itself when its turn comes.
      return () -> ofSeries(file, set);
    } catch (InputException e) {
      return () -> terminal.fail(e.in(file.toString()));
    }
  }

  private void ofSeries(Path file, SpectrumSet set) {
    faults = 0;
    Parallel.stream(
        "Identifying " + file.getFileName(),
        set.size(),
        i -> ofSpectrum(file, set, i),
        Runnable::run,
        terminal);
    if (faults > FAULTS_SHOWN) {
      terminal.message(
          file + ": " + (faults - FAULTS_SHOWN) + " more of its spectra could not be used.");
    }
  }

  private Runnable ofSpectrum(Path file, SpectrumSet set, int index) {
    try {
      Spectrum spectrum = set.get(index);
      Identification result = analyser.identify(spectrum).plusWarnings(set.notes());
      String text =
          renderer.apply(
              new Finding(file.toString(), index, set.size(), spectrum.name(), analyser, result));
      return () -> terminal.out().print(text);
    } catch (InputException e) {
      return () -> {
        if (set.size() == 1) {
          terminal.fail(e.in(file.toString()));
        } else if (++faults <= FAULTS_SHOWN) {
          terminal.fail(e.in(file + ", spectrum " + index));
        }
      };
    }
  }
}
