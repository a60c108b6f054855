package org.orpiment.campaign.internal.shared;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.orpiment.campaign.Artwork;
import org.orpiment.campaign.Substance;
import org.orpiment.campaign.dating.Dating;
import org.orpiment.campaign.dating.PaletteEntry;
import org.orpiment.campaign.dating.Sighting;
import org.orpiment.campaign.dating.Standing;

/** The palettes of several artworks, side by side. */
public final class Palettes {
  private final List<Dating> datings;

  private Palettes(List<Dating> datings) {
    this.datings = datings;
  }

  /** Dates each of the artworks. */
  public static Palettes of(List<Artwork> artworks) {
    return new Palettes(artworks.stream().map(Dating::of).toList());
  }

  /** The artworks' datings, in the order given. */
  public List<Dating> datings() {
    return datings;
  }

  /** For each material by name, its entry in each artwork that holds it, by artwork id. */
  public Map<String, Map<String, PaletteEntry>> byMaterial() {
    Map<String, Map<String, PaletteEntry>> table = new TreeMap<>();
    for (Dating dating : datings) {
      for (PaletteEntry entry : dating.palette()) {
        table
            .computeIfAbsent(entry.substance().name(), name -> new LinkedHashMap<>())
            .put(dating.artwork().id(), entry);
      }
    }
    return table;
  }

  /**
   * The materials that count in both works, over those that count in either (Jaccard's index); 0 if
   * there are none.
   */
  public static double similarity(Dating first, Dating second) {
    Set<String> one = counted(first);
    Set<String> other = counted(second);
    long both = one.stream().filter(other::contains).count();
    return both == 0 ? 0 : (double) both / (one.size() + other.size() - both);
  }

  /** The names of the materials that are securely part of the painter's palette. */
  private static Set<String> counted(Dating dating) {
    return dating.palette().stream()
        .filter(entry -> entry.standing().counts() && !entry.isAlterationProduct())
        .map(entry -> entry.substance().name())
        .collect(Collectors.toSet());
  }

  /** The other artwork whose palette is most like this one's, if any has a material in common. */
  public Optional<Dating> closest(Dating dating) {
    Optional<Dating> closest = Optional.empty();
    double best = 0;
    for (Dating other : datings) {
      double similarity = other == dating ? 0 : similarity(dating, other);
      if (similarity > best) {
        best = similarity;
        closest = Optional.of(other);
      }
    }
    return closest;
  }

  /**
   * The sightings, rejected ones aside, of the materials so called; failing that, of those whose
   * name holds the text.
   */
  public List<Sighting> find(String material) {
    List<Sighting> all =
        datings.stream()
            .flatMap(dating -> dating.sightings().stream())
            .filter(each -> each.standing() != Standing.REJECTED)
            .toList();
    Map<Substance, Boolean> called = new HashMap<>();
    List<Sighting> named =
        all.stream()
            .filter(
                each ->
                    called.computeIfAbsent(
                        each.substance(), substance -> substance.isCalled(material)))
            .toList();
    // "PB1" must not find PB15, so only whole words match.
    Pattern words = Pattern.compile("(?iU)\\b" + Pattern.quote(material.strip()) + "\\b");
    return named.isEmpty() && !material.isBlank()
        ? all.stream().filter(each -> words.matcher(each.substance().name()).find()).toList()
        : named;
  }
}
