package org.orpiment.model.library;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.orpiment.model.internal.shared.Fingerprint;

/** Materials to compare a spectrum with, each under a name of its own. */
public final class Library {
  private final String name;
  private final String fingerprint;
  private final List<Material> materials;
  private final List<String> notes;
  private final Map<String, Material> byName = new HashMap<>();
  private volatile @Nullable Map<String, Material> byPlainName;

  private Library(String name, String fingerprint, List<Material> materials, List<String> notes) {
    this.name = name;
    this.fingerprint = fingerprint;
    this.materials = List.copyOf(materials);
    this.notes = List.copyOf(notes);
    for (Material material : materials) {
      if (byName.put(material.name(), material) != null) {
        throw new IllegalArgumentException("two materials are named " + material.name());
      }
    }
  }

  /** A library whose fingerprint is computed from its content; this reads every spectrum once. */
  public static Library of(String name, List<Material> materials) {
    Fingerprint content = new Fingerprint();
    for (Material material : materials) {
      content.add(material.name()).add(material.properties().toString());
      for (Reference reference : material.references()) {
        content.add(reference.id()).add(reference.spectrum());
      }
    }
    return of(name, materials, content.finish());
  }

  /** A library with a fingerprint that changes whenever anything in it does; caches rely on it. */
  public static Library of(String name, List<Material> materials, String fingerprint) {
    return new Library(name, fingerprint, materials, List.of());
  }

  /** The libraries as one. Materials of one name pool their references; earlier properties win. */
  public static Library merge(List<Library> libraries) {
    if (libraries.size() == 1) {
      return libraries.get(0);
    }
    Map<String, Material> merged = new LinkedHashMap<>();
    Fingerprint content = new Fingerprint();
    List<String> notes = new ArrayList<>();
    for (Library library : libraries) {
      content.add(library.fingerprint);
      notes.addAll(library.notes);
      library.materials.forEach(material -> merged.merge(material.name(), material, Library::pool));
    }
    String name = libraries.stream().map(Library::name).collect(Collectors.joining(" + "));
    return new Library(name, content.finish(), new ArrayList<>(merged.values()), notes);
  }

  private static Material pool(Material first, Material second) {
    List<Reference> references = new ArrayList<>(first.references());
    references.addAll(second.references());
    return Material.of(first.name(), references, second.properties().with(first.properties()));
  }

  /** This library with messages about files that were left out of it. */
  public Library withNotes(List<String> messages) {
    return new Library(name, fingerprint, materials, messages);
  }

  /** The name shown to users. */
  public String name() {
    return name;
  }

  /** A digest of the content. */
  public String fingerprint() {
    return fingerprint;
  }

  /** The materials, in a stable order. */
  public List<Material> materials() {
    return materials;
  }

  /** Messages about files that could not be used and were left out. */
  public List<String> notes() {
    return notes;
  }

  /** The material of this name; failing that, the first with such a name or synonym in any case. */
  public Optional<Material> find(String nameOrSynonym) {
    Material exact = byName.get(nameOrSynonym);
    if (exact != null) {
      return Optional.of(exact);
    }
    return Optional.ofNullable(byPlainName().get(plain(nameOrSynonym)));
  }

  /** A name goes before any synonym, and an earlier material before a later one. */
  private Map<String, Material> byPlainName() {
    Map<String, Material> index = byPlainName;
    if (index == null) {
      index = new HashMap<>();
      for (Material material : materials) {
        index.putIfAbsent(plain(material.name()), material);
      }
      for (Material material : materials) {
        for (String synonym : material.synonyms()) {
          index.putIfAbsent(plain(synonym), material);
        }
      }
      byPlainName = index;
    }
    return index;
  }

  private static String plain(String name) {
    StringBuilder kept = new StringBuilder();
    name.toLowerCase(Locale.ROOT)
        .codePoints()
        .filter(c -> Character.isLetterOrDigit(c) || c == ':')
        .forEach(kept::appendCodePoint);
    return kept.toString();
  }

  /** Whether any reference is drawn from a table of bands, and not measured. */
  public boolean hasDrawnReferences() {
    return materials().stream()
        .flatMap(material -> material.references().stream())
        .anyMatch(Reference::isDrawn);
  }
}
