package org.orpiment.imaging.internal;

import java.nio.file.Path;
import java.util.List;
import org.orpiment.io.SpectrumFiles;
import org.orpiment.io.internal.shared.JoinedFiles;
import org.orpiment.model.InputException;
import org.orpiment.model.Progress;
import org.orpiment.model.SpectrumSet;

/** Writes one part of a map into a file, which is never one that the map was read from. */
public record Extracts(List<Path> sources) {
  /** An image as PNG, with its title, legend and scale bar. */
  public void image(Rendering rendering, Path file) {
    check(file);
    Plate.write(rendering, file);
  }

  /** A spectrum, or the mean of several, as CSV. */
  public void spectrum(SpectrumSet set, int[] indices, Path file, Progress progress) {
    check(file);
    SpectrumFiles.write(
        SpectrumSet.of(List.of(Signals.mean(set, indices, progress).withName(nameOf(indices)))),
        file,
        "csv");
  }

  /** "spectrum 7", or "mean of 12 spectra". */
  public static String nameOf(int[] indices) {
    return indices.length == 1
        ? "spectrum " + (indices[0] + 1)
        : "mean of " + Wording.spectra(indices.length);
  }

  private void check(Path file) {
    if (JoinedFiles.isAmong(file, sources)) {
      throw new InputException("the map was read from it", "Choose another name.")
          .in(file.toString());
    }
  }
}
