package org.orpiment.identification.internal.auto;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.orpiment.identification.internal.auto.Template.Cleaned;
import org.orpiment.io.internal.shared.DiskCache;
import org.orpiment.model.InputException;
import org.orpiment.model.Progress;
import org.orpiment.model.internal.shared.Parallel;
import org.orpiment.model.internal.shared.Remedy;
import org.orpiment.model.library.Library;
import org.orpiment.model.library.Material;
import org.orpiment.model.library.Reference;

/** A library, prepared for searching. Materials go by their index in it. */
final class IndexedLibrary {
  /** Change it with anything that changes {@link Template#clean}. */
  private static final String CACHE_LAYOUT = "auto-5/";

  private static final double SAME_SPECTRUM = 0.995;
  private static final int WORTH_CACHING = 400;
  private static final String TASK = "Preparing the library";

  final Template[] templates;
  final ShiftGrid grid;
  final CoarseIndex index;
  private final List<Material> materials;
  private final List<List<Template>> byMaterial = new ArrayList<>();
  private final Map<String, Integer> indices = new HashMap<>();

  /** Whether most of its own materials are drawn from tables of bands. */
  final boolean isDrawn;

  private final Prior prior;

  /** The materials from this index on were borrowed from another library. */
  private final int ownCount;

  /** The spectra of a batch share their range, so the latest window usually serves again. */
  private volatile @Nullable LibraryWindow latestWindow;

  private IndexedLibrary(List<Material> materials, int ownCount, Template[] templates) {
    this.materials = materials;
    this.ownCount = ownCount;
    this.templates = templates;
    prior = new Prior(materials);
    isDrawn =
        2
                * materials.subList(0, ownCount).stream()
                    .filter(material -> material.references().get(0).isDrawn())
                    .count()
            > ownCount;
    for (Material material : materials) {
      indices.put(material.name(), byMaterial.size());
      byMaterial.add(new ArrayList<>());
    }
    int first = Integer.MAX_VALUE;
    int end = 0;
    for (Template template : templates) {
      byMaterial.get(template.material).add(template);
      first = Math.min(first, template.grid.first());
      end = Math.max(end, template.grid.end());
    }
    grid = new ShiftGrid(first, end - first);
    index = new CoarseIndex(templates);
  }

  /** Prepares a library, or takes a large one from the disk cache. */
  static IndexedLibrary cached(Library library, Progress progress) {
    List<Reference> references = referencesOf(library);
    if (references.size() < WORTH_CACHING) {
      return of(library, progress);
    }
    String key = CACHE_LAYOUT + library.fingerprint();
    Optional<ByteBuffer> stored = DiskCache.read(key);
    if (stored.isPresent()) {
      return assemble(library, read(stored.get()), progress);
    }
    List<Cleaned> cleaned = clean(references, progress);
    DiskCache.write(key, out -> write(cleaned, out));
    return assemble(library, cleaned, progress);
  }

  /** Prepares a library. */
  static IndexedLibrary of(Library library, Progress progress) {
    return assemble(library, clean(referencesOf(library), progress), progress);
  }

  private static List<Reference> referencesOf(Library library) {
    return library.materials().stream()
        .flatMap(material -> material.references().stream())
        .toList();
  }

  private static List<Cleaned> clean(List<Reference> references, Progress progress) {
    return Parallel.map(TASK, references.size(), i -> Template.clean(references.get(i)), progress);
  }

  private static IndexedLibrary assemble(
      Library library, List<Cleaned> cleaned, Progress progress) {
    List<Reference> references = referencesOf(library);
    int[] owners = new int[references.size()];
    int next = 0;
    for (int material = 0; material < library.materials().size(); material++) {
      for (int k = library.materials().get(material).references().size(); k > 0; k--) {
        owners[next++] = material;
      }
    }
    Template[] templates =
        Parallel.map(
                TASK,
                owners.length,
                i -> new Template(owners[i], references.get(i).id(), cleaned.get(i)),
                progress.silent())
            .stream()
            .filter(template -> template.grid.size() > 0)
            .toArray(Template[]::new);
    if (templates.length == 0) {
      throw new InputException(
              "none of its references has bands between 90 and 3800 cm-1",
              "Check that it holds Raman spectra; " + Remedy.LIBRARY_CHECK + " tells more.")
          .in(library.name());
    }
    return new IndexedLibrary(library.materials(), library.materials().size(), templates);
  }

  /** This library with the materials of another after its own, marked as borrowed. */
  IndexedLibrary plus(IndexedLibrary borrowed) {
    Stream<Template> added =
        Stream.of(borrowed.templates).map(each -> each.of(each.material + materials.size()));
    return new IndexedLibrary(
        Stream.concat(materials.stream(), borrowed.materials.stream()).toList(),
        ownCount,
        Stream.concat(Stream.of(templates), added).toArray(Template[]::new));
  }

  private static void write(List<Cleaned> all, OutputStream out) throws IOException {
    for (Cleaned cleaned : all) {
      int size = cleaned.grid().size();
      ByteBuffer bytes =
          ByteBuffer.allocate(2 * Integer.BYTES + Double.BYTES + 2 * size * Float.BYTES);
      bytes.putInt(cleaned.grid().first()).putInt(size).putDouble(cleaned.laser());
      bytes.asFloatBuffer().put(cleaned.body()).put(cleaned.curve());
      out.write(bytes.array());
    }
  }

  private static List<Cleaned> read(ByteBuffer bytes) {
    List<Cleaned> all = new ArrayList<>();
    while (bytes.hasRemaining()) {
      ShiftGrid grid = new ShiftGrid(bytes.getInt(), bytes.getInt());
      double laser = bytes.getDouble();
      float[] body = new float[grid.size()];
      float[] curve = new float[grid.size()];
      bytes.asFloatBuffer().get(body).get(curve);
      bytes.position(bytes.position() + 2 * grid.size() * Float.BYTES);
      all.add(new Cleaned(grid, laser, body, curve));
    }
    return all;
  }

  LibraryWindow within(ShiftGrid stretch) {
    LibraryWindow window = latestWindow;
    if (window == null || !window.grid.equals(stretch)) {
      window = new LibraryWindow(templates, stretch);
      latestWindow = window;
    }
    return window;
  }

  int materialCount() {
    return materials.size();
  }

  /** The size of a library with an even prior that leaves as much doubt as this one. */
  double effectiveCount() {
    return prior.effectiveCount;
  }

  /** The logarithm of how much commoner a material is than a typical one. */
  double logPrior(int material) {
    return prior.logOdds(material);
  }

  boolean isBorrowed(int material) {
    return material >= ownCount;
  }

  /**
   * Whether a hit is fitted but not named: a borrowed material, or the humps of a support such as
   * glass, which any luminescence may give.
   */
  boolean staysInBackground(Hit hit) {
    return isBorrowed(hit.material())
        || hit.template().isBroad() && materials.get(hit.material()).isBackground();
  }

  /** A material's class of near relatives; empty if it has none. */
  String className(int material) {
    return materials.get(material).properties().get(Material.CLASS).orElse("");
  }

  String name(int material) {
    return materials.get(material).name();
  }

  /** The index of the material with this name; -1 if there is none. */
  int indexOf(String name) {
    return indices.getOrDefault(name, -1);
  }

  /** Whether the library holds what is in effect one spectrum under the names of both. */
  boolean areTwins(int material, int other) {
    for (Template one : templatesOf(material)) {
      for (Template two : templatesOf(other)) {
        if (one.cosine(two) > SAME_SPECTRUM) {
          return true;
        }
      }
    }
    return false;
  }

  List<Template> templatesOf(int material) {
    return byMaterial.get(material);
  }
}
