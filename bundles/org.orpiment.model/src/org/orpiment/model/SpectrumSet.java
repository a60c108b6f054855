package org.orpiment.model;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * The spectra of one file or measurement: a single one, a series, or a map. A large set reads each
 * spectrum when it is asked for, so hold on only to those that you need. Implementations are safe
 * to use from several threads and need no closing.
 */
public interface SpectrumSet {
  /** A set that holds the given spectra. */
  static SpectrumSet of(List<Spectrum> spectra) {
    List<Spectrum> copy = List.copyOf(spectra);
    return lazy(copy.size(), copy::get);
  }

  /** A set that makes each spectrum when it is asked for. */
  static SpectrumSet lazy(int size, IntFunction<Spectrum> source) {
    return new SpectrumSet() {
      @Override
      public int size() {
        return size;
      }

      @Override
      public Spectrum get(int index) {
        return source.apply(Objects.checkIndex(index, size));
      }
    };
  }

  /** The number of spectra. */
  int size();

  /**
   * One spectrum, counted from 0 in file order.
   *
   * @throws InputException if it cannot be read
   */
  Spectrum get(int index);

  /** The facts that hold for the whole set; by default those of the first spectrum. */
  default Metadata metadata() {
    return size() == 0 ? Metadata.EMPTY : get(0).metadata();
  }

  /** Where a spectrum was measured; a map gives this for every spectrum. */
  default Optional<Position> position(int index) {
    return Optional.empty();
  }

  /** The camera's picture of the sample, if one is stored. */
  default Optional<Picture> picture() {
    return Optional.empty();
  }

  /** What the user should know of how the file was read, as whole sentences. */
  default List<String> notes() {
    return List.of();
  }

  /** The spectra as a list that reads on demand. */
  default List<Spectrum> asList() {
    return new AbstractList<>() {
      @Override
      public Spectrum get(int index) {
        return SpectrumSet.this.get(index);
      }

      @Override
      public int size() {
        return SpectrumSet.this.size();
      }
    };
  }

  /** This set's positions, picture and notes, with spectra made on demand by the given source. */
  default SpectrumSet withSpectra(IntFunction<Spectrum> source) {
    SpectrumSet original = this;
    return new SpectrumSet() {
      @Override
      public int size() {
        return original.size();
      }

      @Override
      public Spectrum get(int index) {
        return source.apply(index);
      }

      @Override
      public Optional<Position> position(int index) {
        return original.position(index);
      }

      @Override
      public Optional<Picture> picture() {
        return original.picture();
      }

      @Override
      public List<String> notes() {
        return original.notes();
      }
    };
  }
}
