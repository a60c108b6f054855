package org.orpiment.identification.internal.auto;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.orpiment.io.Libraries;
import org.orpiment.io.LibraryProvider;
import org.orpiment.model.Progress;
import org.orpiment.model.library.Library;
import org.orpiment.model.library.Material;
import org.orpiment.numerics.Peaks.Peak;

/**
 * The starter library's binders, varnishes and supports, for searching a library that lacks them.
 * They are prepared when a spectrum first leaves bands unexplained.
 */
final class StarterBackground {
  /**
   * The score that one of them needs in a library search, for the spectrum to be searched again.
   */
  private static final double LEAST_SCORE = 0.5;

  /** A peak is left if the model reaches less than this part of its height. */
  private static final double EXPLAINED = 0.3;

  private static final double LEAST_HEIGHT = 0.06;

  private record Prepared(IndexedLibrary alone, IndexedLibrary joined) {}

  private final Library library;
  private final IndexedLibrary indexed;
  private @Nullable Optional<Prepared> prepared;

  StarterBackground(Library library, IndexedLibrary indexed) {
    this.library = library;
    this.indexed = indexed;
  }

  /** The library with these materials added, if one of them resembles what a mixture leaves. */
  Optional<IndexedLibrary> joinedFor(MixtureFit mixture, int reach) {
    int left = 0;
    for (Peak peak : mixture.query.peaks) {
      boolean open = mixture.model()[peak.index()] < EXPLAINED * peak.height();
      left += open && peak.prominence() > LEAST_HEIGHT ? 1 : 0;
    }
    if (left == 0) {
      return Optional.empty();
    }
    return prepared()
        .filter(
            ready ->
                new HitSearch(ready.alone(), mixture.query, reach)
                    .hits(mixture, material -> true).stream()
                        .anyMatch(hit -> hit.score() >= LEAST_SCORE))
        .map(Prepared::joined);
  }

  private synchronized Optional<Prepared> prepared() {
    Optional<Prepared> known = prepared;
    if (known == null) {
      known = prepare();
      prepared = known;
    }
    return known;
  }

  private Optional<Prepared> prepare() {
    if (LibraryProvider.POINT.find(Libraries.STARTER).isEmpty()) {
      return Optional.empty();
    }
    List<Material> all =
        Libraries.starter().materials().stream().filter(Material::isBackground).toList();
    List<Material> lacking =
        all.stream().filter(material -> library.find(material.name()).isEmpty()).toList();
    // A library that has most of them is the starter, less what the analyst has excluded.
    if (2 * lacking.size() <= all.size()) {
      return Optional.empty();
    }
    IndexedLibrary alone =
        IndexedLibrary.of(Library.of("background", lacking, "background"), Progress.NONE);
    return Optional.of(new Prepared(alone, indexed.plus(alone)));
  }
}
