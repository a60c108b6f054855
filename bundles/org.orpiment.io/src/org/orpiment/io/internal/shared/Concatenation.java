package org.orpiment.io.internal.shared;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.orpiment.model.Spectrum;
import org.orpiment.model.SpectrumSet;

/** Several sets, none of them empty, whose spectra are numbered through. */
public final class Concatenation {
  private final List<SpectrumSet> parts;
  private final int[] starts;

  /** Reads no spectrum. */
  public Concatenation(List<SpectrumSet> parts) {
    this.parts = List.copyOf(parts);
    starts = new int[parts.size() + 1];
    for (int i = 0; i < parts.size(); i++) {
      starts[i + 1] = starts[i] + parts.get(i).size();
    }
  }

  /** The number of spectra in all. */
  public int size() {
    return starts[parts.size()];
  }

  /** Which of the sets holds a spectrum. */
  public int partOf(int index) {
    int found = Arrays.binarySearch(starts, Objects.checkIndex(index, size()));
    return found >= 0 ? found : -found - 2;
  }

  /** The set that holds a spectrum. */
  public SpectrumSet setOf(int index) {
    return parts.get(partOf(index));
  }

  /** A spectrum's number within its own set. */
  public int within(int index) {
    return index - starts[partOf(index)];
  }

  /** One spectrum. */
  public Spectrum get(int index) {
    return setOf(index).get(within(index));
  }
}
