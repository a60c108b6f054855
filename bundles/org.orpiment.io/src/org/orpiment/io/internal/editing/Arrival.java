package org.orpiment.io.internal.editing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.orpiment.io.Libraries;
import org.orpiment.io.ReadOptions;
import org.orpiment.io.SpectrumFiles;
import org.orpiment.io.internal.library.DrawnBands;
import org.orpiment.io.internal.library.LibraryNames;
import org.orpiment.io.internal.library.LibraryTable;
import org.orpiment.io.internal.library.ReferenceReader;
import org.orpiment.model.InputException;
import org.orpiment.model.Metadata;
import org.orpiment.model.Progress;
import org.orpiment.model.Spectrum;
import org.orpiment.model.SpectrumSet;
import org.orpiment.model.library.Library;
import org.orpiment.model.library.Material;
import org.orpiment.model.library.Reference;

/**
 * A reference on its way into a library.
 *
 * @param file the file that holds it and nothing else, to be copied as it is
 * @param properties what its own library says of the material; may be empty
 */
public record Arrival(
    String material, Reference reference, Optional<Path> file, Metadata properties) {
  /** What some files hold, and messages about those that were left out. */
  public record Batch(List<Arrival> arrivals, List<String> notes) {}

  /** The references in files, folders and archives, named as in a library. */
  public static Batch read(List<Path> paths, Progress progress) {
    List<Arrival> arrivals = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (Path path : paths) {
      progress.checkCancelled();
      try {
        Library library =
            Libraries.load(List.of(path.toAbsolutePath().toString()), ReadOptions.NONE, progress);
        notes.addAll(library.notes());
        for (Arrival each : of(library.materials())) {
          arrivals.add(
              new Arrival(
                  each.material,
                  each.reference,
                  fileOf(path, each.reference.id()),
                  each.properties));
        }
      } catch (InputException e) {
        notes.add(String.valueOf(e.getMessage()));
      }
    }
    return new Batch(arrivals, notes);
  }

  /** A folder's table may change how its files are read, so that a copy would differ. */
  private static Optional<Path> fileOf(Path root, String id) {
    Path file = Files.isDirectory(root) ? root.resolve(id) : root.resolveSibling(id);
    return Optional.of(file)
        .filter(
            each ->
                Files.isRegularFile(each) && !Files.exists(root.resolve(LibraryTable.FILE_NAME)));
  }

  /** All the references of another library's materials. */
  public static List<Arrival> of(List<Material> materials) {
    return materials.stream()
        .flatMap(
            material ->
                material.references().stream()
                    .map(
                        reference ->
                            new Arrival(
                                material.name(),
                                reference,
                                Optional.empty(),
                                material.properties())))
        .toList();
  }

  /**
   * A measured spectrum.
   *
   * @throws InputException if it cannot serve as a reference
   */
  public static Arrival of(String material, String name, Spectrum spectrum) {
    Spectrum reference = new ReferenceReader(ReadOptions.NONE).reference(spectrum);
    return new Arrival(
        material, Reference.measured(name, () -> reference), Optional.empty(), Metadata.EMPTY);
  }

  /** This reference as one of another material. */
  public Arrival as(String other) {
    return other.equals(material) ? this : new Arrival(other, reference, file, Metadata.EMPTY);
  }

  /** The last part of its id. */
  public String fileName() {
    return reference.id().substring(reference.id().lastIndexOf('/') + 1);
  }

  /**
   * Writes it, and returns the new file. A file that is gone or changed is written as it was read.
   */
  Path storeIn(LibraryFolder folder) {
    if (file.filter(this::stillHoldsIt).isPresent()) {
      return folder.addFile(material, file.get(), ReadOptions.NONE).get(0);
    }
    return folder.addSpectrum(
        material, DrawnBands.marked(reference).withName(LibraryNames.stem(fileName())));
  }

  private boolean stillHoldsIt(Path path) {
    try {
      SpectrumSet now = SpectrumFiles.read(path);
      return now.size() == 1
          && Arrays.equals(
              now.get(0).toRamanShift().intensities(), reference.spectrum().intensities());
    } catch (InputException e) {
      return false;
    }
  }
}
