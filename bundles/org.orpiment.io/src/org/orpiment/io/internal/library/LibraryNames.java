package org.orpiment.io.internal.library;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.orpiment.io.internal.library.ReferenceStore.Entry;
import org.orpiment.model.internal.shared.Texts;

/** Decides which material each spectrum of a library shows, and which of two twins is kept. */
public final class LibraryNames {
  private static final Pattern RRUFF_TWIN =
      Pattern.compile("(?i)(.*__.*__.*)_(raw|processed)(__.*|\\.\\w+)");
  private static final Pattern DOWNLOADED =
      Pattern.compile("(?i)[^_]+__[A-Z]\\d{6}.*__.*|.*_kikirpa.*|\\d{7}\\.(rod|cif)");
  private static final Pattern SAYS_NOTHING =
      Pattern.compile(
          "(?i)\\P{L}*((untitled|unknown|unnamed|none|default|new|raman|spectrum|spectra|spec|sample|data|scan|test|"
              + "intensity|counts|processed|y)\\P{L}*)*|.*\\b(measurement|acquisition)\\b.*|.*\\d:\\d\\d.*|.*\\\\.*");
  private static final Pattern DEVICE =
      Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d) *(\\..*)?");
  private static final int LONGEST_TITLE = 80;
  private static final int MOST_IN_ONE_MATERIAL = 8;
  private static final int FEWEST_WITH_DEFAULT_TITLE = 3;
  private static final int FEWEST_DIGITS_OF_A_STAMP = 6;
  private static final double MUCH_LONGER = 1.1;

  private final Set<String> collections = new HashSet<>();
  private final Set<String> defaultTitles = new HashSet<>();

  LibraryNames(List<Entry> entries) {
    Map<String, Set<String>> downloadedByFolder = new HashMap<>();
    Map<String, Set<String>> stemsByTitle = new HashMap<>();
    for (Entry entry : entries) {
      String folder = folderOf(entry);
      if (!folder.isEmpty()
          && !entry.material().isEmpty()
          && DOWNLOADED.matcher(fileNameOf(entry)).matches()) {
        downloadedByFolder.computeIfAbsent(folder, key -> new HashSet<>()).add(entry.material());
      }
      // Copies of one material's spectrum are told apart by a number, or say its name.
      if (folder.isEmpty()
          && !entry.title().isEmpty()
          && !letters(stemOf(entry)).contains(letters(entry.title()))) {
        stemsByTitle
            .computeIfAbsent(entry.title(), key -> new HashSet<>())
            .add(letters(stemOf(entry)));
      }
    }
    downloadedByFolder.forEach(
        (folder, materials) -> {
          if (materials.size() > MOST_IN_ONE_MATERIAL) {
            collections.add(folder);
          }
        });
    stemsByTitle.forEach(
        (title, stems) -> {
          if (stems.size() >= FEWEST_WITH_DEFAULT_TITLE) {
            defaultTitles.add(title);
          }
        });
  }

  /** A name that every file system takes in every locale, and that is not hidden. */
  public static String portable(String name, int longest) {
    String ascii = Texts.withoutAccents(name).replaceAll("[^A-Za-z0-9 '()+,._=-]", "_");
    String safe =
        ascii.substring(0, Math.min(ascii.length(), longest)).replaceAll("^[. ]|[. ]$", "_");
    return safe.isEmpty() || DEVICE.matcher(safe).matches() ? "_" + safe : safe;
  }

  /** The material that a spectrum shows, before the library's table renames it. */
  String of(Entry entry) {
    String folder = folderOf(entry);
    String name;
    if (!folder.isEmpty() && !collections.contains(folder)) {
      name = folder;
    } else if (!entry.material().isEmpty()) {
      name = entry.material();
    } else if (entry.origin().number() > 0 ? !entry.column().isBlank() : isName(entry.column())) {
      name = entry.column();
    } else {
      name =
          isName(entry.title()) && !entry.title().equalsIgnoreCase(fileNameOf(entry))
              ? entry.title()
              : stemOf(entry);
    }
    return tidy(name);
  }

  /** macOS stores accents apart from their letters. */
  public static String tidy(String name) {
    StringBuilder kept = new StringBuilder(Normalizer.normalize(name, Normalizer.Form.NFC));
    for (int i = 0; i < kept.length(); i++) {
      if (Character.isISOControl(kept.charAt(i))) {
        kept.setCharAt(i, ' ');
      }
    }
    String tidy = kept.toString().strip();
    return tidy.isEmpty() ? "Unnamed" : tidy;
  }

  private boolean isName(String title) {
    // Programs make titles of dates, times and serial numbers.
    long digits = title.chars().filter(Character::isDigit).count();
    return (digits < FEWEST_DIGITS_OF_A_STAMP || digits < letters(title).length())
        && title.length() <= LONGEST_TITLE
        && !defaultTitles.contains(title)
        && !SAYS_NOTHING.matcher(title).matches();
  }

  private static String letters(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("\\P{L}", "");
  }

  private static String folderOf(Entry entry) {
    String place = entry.origin().place();
    return place.substring(0, Math.max(0, place.indexOf('/')));
  }

  private static String fileNameOf(Entry entry) {
    return LibraryFile.nameOf(entry.origin().place());
  }

  private static String stemOf(Entry entry) {
    return stem(fileNameOf(entry));
  }

  /** A file's name without its ending. */
  public static String stem(String fileName) {
    return fileName.replaceFirst("(?<=.)\\.[A-Za-z0-9]{1,5}$", "");
  }

  /**
   * RRUFF gives each measurement raw and processed. The processed one is kept, unless it was cut to
   * a much shorter range, which would lose the bands outside it.
   */
  static List<Entry> withoutTwins(List<Entry> entries) {
    Map<String, double[]> lengths = new HashMap<>();
    List<Optional<Twin>> twins = entries.stream().map(LibraryNames::twin).toList();
    for (int i = 0; i < entries.size(); i++) {
      double length = entries.get(i).range().length();
      twins
          .get(i)
          .ifPresent(
              twin -> {
                double[] both = lengths.computeIfAbsent(twin.measurement(), key -> new double[2]);
                both[twin.raw() ? 0 : 1] = Math.max(both[twin.raw() ? 0 : 1], length);
              });
    }
    Predicate<Twin> dropped =
        twin -> {
          double[] both = Objects.requireNonNull(lengths.get(twin.measurement()));
          return twin.raw() != both[0] > MUCH_LONGER * both[1];
        };
    return IntStream.range(0, entries.size())
        .filter(i -> twins.get(i).filter(dropped).isEmpty())
        .mapToObj(entries::get)
        .toList();
  }

  private record Twin(String measurement, boolean raw) {}

  private static Optional<Twin> twin(Entry entry) {
    String name = fileNameOf(entry);
    Matcher twin = name.contains("__") ? RRUFF_TWIN.matcher(name) : null;
    return twin != null && twin.matches()
        ? Optional.of(
            new Twin(folderOf(entry) + "/" + twin.group(1), twin.group(2).equalsIgnoreCase("raw")))
        : Optional.empty();
  }
}
