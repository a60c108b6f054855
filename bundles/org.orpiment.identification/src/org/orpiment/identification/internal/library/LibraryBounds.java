package org.orpiment.identification.internal.library;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.orpiment.identification.internal.GuidedLibrary;
import org.orpiment.identification.internal.published.Patterns.Pattern;
import org.orpiment.identification.internal.published.PcaIdentifier;
import org.orpiment.identification.internal.published.SpaceBuilder;
import org.orpiment.mixtures.internal.Criteria;
import org.orpiment.mixtures.internal.PairBound;
import org.orpiment.model.InputException;
import org.orpiment.model.Progress;
import org.orpiment.model.extension.Arguments;
import org.orpiment.model.extension.SettingException;
import org.orpiment.model.extension.Settings;
import org.orpiment.model.internal.shared.Parallel;
import org.orpiment.model.library.Library;
import org.orpiment.pca.internal.PatternSpace;
import org.orpiment.pca.internal.ToleranceBounds;

/**
 * The tolerance bounds of a library, in the space that pca builds with the same settings.
 * Immutable.
 */
public final class LibraryBounds {
  /**
   * The bounds of one reference.
   *
   * @param isolation its distance from the nearest other material
   * @param bounds empty if it has a single band
   */
  public record Row(
      String material, String reference, double isolation, Optional<ToleranceBounds> bounds) {}

  private final Library library;
  private final List<Pattern> patterns;
  private final PatternSpace space;
  private final Criteria criteria;

  /**
   * Builds the space.
   *
   * @throws InputException if the library is too small or too large for one
   */
  public LibraryBounds(Library library, Settings settings, Progress progress) {
    this.library = library;
    Arguments arguments = settings.argumentsFor(new PcaIdentifier());
    criteria = new Criteria(arguments.get(PcaIdentifier.CRITERIA), settings);
    SpaceBuilder builder = new SpaceBuilder(library, arguments, settings, progress);
    patterns = builder.patterns().all();
    space = builder.whole(progress);
  }

  /** The least distance between two materials. */
  public double libraryRadius() {
    return space.radii(0).library();
  }

  /** The A limits of every reference that has bands. */
  public List<Row> rows(Progress progress) {
    return Parallel.map("Working out the bounds", patterns.size(), this::row, progress);
  }

  /** The A limits of one material's references; it goes by name or synonym. */
  public List<Row> rows(String material) {
    return indices(material).stream().map(this::row).toList();
  }

  /** Bmin of the mixture major + B minor, from each material's first reference. */
  public PairBound pair(String major, String minor) {
    if (name(major).equals(name(minor))) {
      throw new SettingException(
          name(major) + " cannot be mixed with itself", "Name two materials.");
    }
    return PairBound.of(space, criteria, indices(major).get(0), indices(minor).get(0));
  }

  /** The library's own name for a material; throws SettingException if it has none. */
  public String name(String material) {
    return GuidedLibrary.names(library, Set.of(material)).iterator().next();
  }

  private Row row(int index) {
    Pattern pattern = patterns.get(index);
    return new Row(
        pattern.material(),
        pattern.reference(),
        space.radii(index).own(),
        ToleranceBounds.of(space, index));
  }

  private List<Integer> indices(String material) {
    String name = name(material);
    List<Integer> indices =
        IntStream.range(0, patterns.size())
            .filter(i -> patterns.get(i).material().equals(name))
            .boxed()
            .toList();
    if (indices.isEmpty()) {
      throw new InputException(
          name + " has no bands in the range that is compared",
          "Widen pca.from and pca.to, or replace its reference.");
    }
    return indices;
  }
}
