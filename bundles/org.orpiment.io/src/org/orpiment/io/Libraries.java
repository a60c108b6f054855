package org.orpiment.io;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.Nullable;
import org.orpiment.io.internal.library.KnownMaterials;
import org.orpiment.io.internal.library.LibraryLoader;
import org.orpiment.io.internal.library.LinkedMaterials;
import org.orpiment.model.InputException;
import org.orpiment.model.Progress;
import org.orpiment.model.extension.Arguments;
import org.orpiment.model.library.Library;
import org.orpiment.model.library.Material;
import org.orpiment.model.library.Reference;

/**
 * Loads libraries from folders, files, zip archives and plug-ins. In a folder, a sub-folder is one
 * material; a loose file is named by its metadata, else by its name; the columns of a table are
 * named by its header.
 */
public final class Libraries {
  /** The id of the library that is used when none is chosen. */
  public static final String STARTER = "starter";

  private static @Nullable Library starter;

  private Libraries() {}

  /** The starter library; it is loaded once. */
  public static synchronized Library starter() {
    Library library = starter;
    if (library == null) {
      LibraryProvider provider = LibraryProvider.POINT.get(STARTER);
      library = provider.load(Arguments.defaults(provider), Progress.NONE);
      starter = library;
    }
    return library;
  }

  /**
   * Several libraries as one, their references over Raman shift. What cannot be used is left out
   * and named in {@link Library#notes()}. Properties that a material of a folder, file or archive
   * lacks are taken from the starter material that it is linked to; if that is loaded too, the two
   * are one.
   *
   * @param pathsOrProviderIds where the id of a {@link LibraryProvider} wins over a path spelled
   *     the same; with none, the starter library is loaded
   * @param options how to read the library's files; the laser serves only for a file whose axis
   *     needs one and that states none
   * @throws InputException if a library is missing or holds nothing usable
   */
  public static Library load(
      List<String> pathsOrProviderIds, ReadOptions options, Progress progress) {
    List<Library> libraries = new ArrayList<>();
    for (String source : pathsOrProviderIds) {
      Library library = loadOne(source, options, progress);
      if (libraries.stream()
          .noneMatch(other -> other.fingerprint().equals(library.fingerprint()))) {
        libraries.add(library);
      }
    }
    return libraries.isEmpty()
        ? starter()
        : libraries.size() == 1
            ? libraries.get(0)
            : withUniqueIds(LinkedMaterials.pooled(Library.merge(libraries)));
  }

  private static Library loadOne(String source, ReadOptions options, Progress progress) {
    if (source.equals(STARTER)) {
      return starter();
    }
    // Looking among the plug-ins takes time, and an id holds no separator or dot.
    Optional<LibraryProvider> provider =
        source.matches("[a-z0-9-]+") ? LibraryProvider.POINT.find(source) : Optional.empty();
    if (provider.isPresent()) {
      return provider.get().load(options.settings().argumentsFor(provider.get()), progress);
    }
    Path root = path(source);
    CompletableFuture<KnownMaterials> meanwhile =
        CompletableFuture.supplyAsync(
            KnownMaterials::ofStarter, work -> new Thread(work, "orpiment-starter").start());
    return LibraryLoader.load(root, options, meanwhile::join, progress);
  }

  private static Path path(String source) {
    try {
      if (!source.isBlank()) {
        return Path.of(source);
      }
    } catch (InvalidPathException e) {
      throw new InputException(
              "it is no path on this system", "Check the path, and that the locale can spell it.")
          .in(source);
    }
    throw new InputException(
        "the path of a library is empty", "Give a folder, a file or '" + STARTER + "'.");
  }

  /** Two libraries may each have an "Azurite/1.txt". */
  private static Library withUniqueIds(Library merged) {
    Set<String> taken = new HashSet<>();
    List<Material> materials = new ArrayList<>();
    for (Material material : merged.materials()) {
      List<Reference> references = new ArrayList<>();
      for (Reference reference : material.references()) {
        String id = reference.id();
        for (int copy = 2; !taken.add(id); copy++) {
          id = reference.id() + " (" + copy + ")";
        }
        references.add(reference.with(id, reference::spectrum));
      }
      materials.add(Material.of(material.name(), references, material.properties()));
    }
    return Library.of(merged.name(), materials, merged.fingerprint()).withNotes(merged.notes());
  }
}
