package org.orpiment.io.text.internal.meaning;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.orpiment.io.internal.shared.Concatenation;
import org.orpiment.model.Position;
import org.orpiment.model.Spectrum;
import org.orpiment.model.SpectrumSet;

/** The spectra that a reader has found, each made when it is asked for. */
public record ReadSpectra(
    int size,
    IntFunction<Spectrum> spectra,
    IntFunction<Optional<Position>> positions,
    List<String> notes)
    implements SpectrumSet {
  /** No spectrum has a position. */
  public static final IntFunction<Optional<Position>> NOWHERE = index -> Optional.empty();

  /** Copies the notes, each once. */
  public ReadSpectra {
    notes = notes.isEmpty() ? List.of() : notes.stream().distinct().toList();
  }

  /** A set with one more note. */
  public static SpectrumSet noted(SpectrumSet set, String note) {
    List<String> notes = Stream.concat(set.notes().stream(), Stream.of(note)).toList();
    return new ReadSpectra(set.size(), set::get, set::position, notes);
  }

  /** Several sets as one, with these notes. */
  public static SpectrumSet join(List<SpectrumSet> parts, List<String> notes) {
    Concatenation all = new Concatenation(parts);
    return new ReadSpectra(
        all.size(), all::get, index -> all.setOf(index).position(all.within(index)), notes);
  }

  @Override
  public Spectrum get(int index) {
    return spectra.apply(Objects.checkIndex(index, size));
  }

  @Override
  public Optional<Position> position(int index) {
    return positions.apply(Objects.checkIndex(index, size));
  }
}
