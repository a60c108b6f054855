package org.orpiment.io.internal.shared;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.orpiment.model.InputException;
import org.orpiment.model.Spectrum;
import org.orpiment.model.SpectrumSet;
import org.orpiment.model.extension.SettingException;

/** The spectra of one or more files as one series, with where each came from. */
public final class JoinedFiles {
  private final List<Path> files;
  private final List<SpectrumSet> sets;
  private final Concatenation all;

  /** There is a set for each file. */
  public JoinedFiles(List<Path> files, List<SpectrumSet> sets) {
    this.files = List.copyOf(files);
    this.sets = List.copyOf(sets);
    all = new Concatenation(sets);
  }

  /** Whether writing to the target would replace one of the files, by whatever name or link. */
  public static boolean isAmong(Path target, List<Path> files) {
    if (!Files.exists(target)) {
      return false;
    }
    try {
      for (Path file : files) {
        if (Files.exists(file) && Files.isSameFile(file, target)) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      throw InputException.of(target, e);
    }
  }

  /** The files, in order. */
  public List<Path> files() {
    return files;
  }

  /** What each file holds. */
  public List<SpectrumSet> sets() {
    return sets;
  }

  /** The file that holds a spectrum. */
  public Path file(int index) {
    return files.get(all.partOf(index));
  }

  /** A spectrum's number within its file, from 0. */
  public int indexInFile(int index) {
    return all.within(index);
  }

  /** A lone spectrum goes by its file, one of a table by its heading or its number. */
  public String name(int index) {
    return name(index, () -> all.get(index));
  }

  private String name(int index, Supplier<Spectrum> spectrum) {
    SpectrumSet set = all.setOf(index);
    String file = String.valueOf(file(index).getFileName());
    if (set.size() == 1) {
      return file;
    }
    String own = set.position(0).isPresent() ? "" : spectrum.get().name();
    return (sets.size() > 1 ? file + ": " : "") + (own.isBlank() ? indexInFile(index) + 1 : own);
  }

  /** One file's set as it is, or the {@link #namedSpectra} of several. */
  public SpectrumSet spectra() {
    return sets.size() == 1 ? sets.get(0) : namedSpectra();
  }

  /** The spectra under their {@link #name names}, read on demand. */
  public SpectrumSet namedSpectra() {
    return SpectrumSet.lazy(
        all.size(),
        index -> {
          Spectrum spectrum = all.get(index);
          return spectrum.withName(name(index, () -> spectrum));
        });
  }

  /** A fault of the whole series, named by its file if it has just one. */
  public InputException named(InputException fault) {
    return files.size() > 1 || fault instanceof SettingException
        ? fault
        : fault.in(files.get(0).toString());
  }
}
