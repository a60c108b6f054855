package org.orpiment.campaign.dating;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.orpiment.campaign.Artwork;
import org.orpiment.campaign.Measurement;
import org.orpiment.campaign.Spot;
import org.orpiment.campaign.Substance;
import org.orpiment.campaign.YearRange;
import org.orpiment.campaign.dating.Remark.Kind;

/** An artwork's palette, and what it says about the date. It needs the record alone, no library. */
public final class Dating {
  /** The palette against the claimed date. */
  public enum Outcome {
    /** A material did not exist at the claimed date. */
    INCONSISTENT("Inconsistent with the claimed date"),
    /** A material existed, but was not yet sold. */
    PROBABLY_INCONSISTENT("Probably inconsistent with the claimed date"),
    /** Nothing is proved, but a question remains. */
    OPEN_QUESTION("No anachronism shown, but a question remains"),
    /** No material contradicts the claimed date, which does not prove it. */
    CONSISTENT("Consistent with the claimed date"),
    /** There is no claimed date to check. */
    NO_CLAIM("No date is claimed"),
    /** No material with dates was securely found. */
    NO_EVIDENCE("No evidence on the date");

    private final String label;

    Outcome(String label) {
      this.label = label;
    }

    /** A headline for it. */
    public String label() {
      return label;
    }
  }

  /** A year before which the work cannot be, and the material that sets it. */
  public record Limit(int year, PaletteEntry setBy) {}

  private final Artwork artwork;
  private final List<Sighting> sightings;
  private final List<PaletteEntry> palette;
  private final List<Remark> remarks;

  private Dating(Artwork artwork) {
    this.artwork = artwork;
    sightings = List.copyOf(Sighting.in(artwork));
    Map<String, List<Sighting>> byName = new TreeMap<>();
    sightings.stream()
        .filter(each -> each.standing() != Standing.REJECTED)
        .forEach(
            each ->
                byName
                    .computeIfAbsent(each.substance().name(), name -> new ArrayList<>())
                    .add(each));
    palette =
        byName.values().stream()
            .map(PaletteEntry::new)
            .sorted(Comparator.comparingInt(entry -> Limits.of(entry.substance()).available()))
            .toList();
    remarks =
        palette.stream()
            .flatMap(entry -> Rules.remarks(entry, artwork.claimed()).stream())
            .sorted(Comparator.comparing(Remark::kind))
            .toList();
  }

  /** Dates an artwork. */
  public static Dating of(Artwork artwork) {
    return new Dating(artwork);
  }

  /** The artwork. */
  public Artwork artwork() {
    return artwork;
  }

  /** Every material named or judged, spot by spot; rejected ones too. */
  public List<Sighting> sightings() {
    return sightings;
  }

  /** The materials found and not rejected, oldest first. */
  public List<PaletteEntry> palette() {
    return palette;
  }

  /** Anachronisms, questions, hints and notes on care, gravest first. */
  public List<Remark> remarks() {
    return remarks;
  }

  /** The year before which one of the materials did not exist. */
  public Optional<Limit> earliestPossible() {
    return latest(Limits::made);
  }

  /** The year from which painters could get all of the materials. */
  public Optional<Limit> earliestLikely() {
    return latest(Limits::available);
  }

  private Optional<Limit> latest(Function<Limits, Integer> year) {
    return palette.stream()
        .map(entry -> new Limit(year.apply(entry.limits()), entry))
        .filter(limit -> limit.year() != Limits.NONE)
        .max(Comparator.comparingInt(Limit::year));
  }

  /** The palette against the claimed date. */
  public Outcome outcome() {
    if (!materials(Kind.ANACHRONISM).isEmpty()) {
      return Outcome.INCONSISTENT;
    }
    if (!materials(Kind.PROBABLE_ANACHRONISM).isEmpty()) {
      return Outcome.PROBABLY_INCONSISTENT;
    }
    if (!materials(Kind.QUESTION).isEmpty()) {
      return Outcome.OPEN_QUESTION;
    }
    if (palette.stream()
        .noneMatch(
            entry ->
                entry.standing().counts()
                    && !entry.isAlterationProduct()
                    && entry.substance().chronology().isPresent())) {
      return Outcome.NO_EVIDENCE;
    }
    return artwork.claimed().isPresent() ? Outcome.CONSISTENT : Outcome.NO_CLAIM;
  }

  private String materials(Kind kind) {
    return remarks.stream()
        .filter(remark -> remark.kind() == kind)
        .map(Remark::material)
        .collect(Collectors.joining(" and "));
  }

  /** The outcome and the earliest date, in a few sentences. */
  public String summary() {
    String claim = artwork.claimed().map(range -> "the claimed date, " + range).orElse("");
    String verdict =
        switch (outcome()) {
          case INCONSISTENT ->
              "The palette is inconsistent with "
                  + claim
                  + ": "
                  + materials(Kind.ANACHRONISM)
                  + " did not exist then.";
          case PROBABLY_INCONSISTENT ->
              "The palette is probably inconsistent with "
                  + claim
                  + ": painters could not yet buy "
                  + materials(Kind.PROBABLE_ANACHRONISM)
                  + ".";
          case OPEN_QUESTION ->
              "No material is shown to be inconsistent with "
                  + claim
                  + ", but a question remains on "
                  + materials(Kind.QUESTION)
                  + "."
                  + ifConfirmed();
          case CONSISTENT ->
              "The materials identified are consistent with "
                  + claim
                  + "; this does not prove that date.";
          case NO_CLAIM -> "No date is claimed for this work.";
          case NO_EVIDENCE ->
              "No material with known dates has been securely identified outside retouches, so nothing can be said about the date.";
        };
    return verdict
        + reservations()
        + (outcome() == Outcome.NO_EVIDENCE ? "" : " " + earliest())
        + gaps();
  }

  /** Those who read only the summary must learn what an anachronism still depends on. */
  private String reservations() {
    if (outcome() != Outcome.INCONSISTENT && outcome() != Outcome.PROBABLY_INCONSISTENT) {
      return "";
    }
    Set<String> late =
        remarks.stream()
            .filter(remark -> remark.kind() == remarks.get(0).kind())
            .map(Remark::material)
            .collect(Collectors.toSet());
    List<Sighting> grounds =
        palette.stream()
            .filter(entry -> late.contains(entry.substance().name()))
            .flatMap(entry -> entry.grounds().stream())
            .toList();
    return (grounds.stream().anyMatch(each -> each.place().spot().paint() == Spot.Paint.ORIGINAL)
            ? ""
            : " This holds only if the paint is original.")
        + (grounds.stream().anyMatch(each -> each.standing() == Standing.CONFIRMED)
            ? ""
            : " The analyst has yet to confirm the identification.");
  }

  private String ifConfirmed() {
    int last = artwork.claimed().orElseThrow().to();
    String late =
        palette.stream()
            .filter(
                entry ->
                    entry.standing() == Standing.DOUBTFUL
                        && Limits.of(entry.substance()).available() > last)
            .map(
                entry ->
                    entry.substance().name()
                        + ", not available before "
                        + YearRange.label(Limits.of(entry.substance()).available())
                        + ",")
            .collect(Collectors.joining(" and "));
    return late.isEmpty()
        ? ""
        : " If confirmed, " + late + " would be at least a probable anachronism.";
  }

  private String earliest() {
    if (earliestLikely().isEmpty()) {
      return "The palette sets no earliest date.";
    }
    Limit likely = earliestLikely().get();
    Limit possible = earliestPossible().orElse(likely);
    String inUse = YearRange.label(likely.year()) + ", when " + name(likely) + " came into use";
    if (earliestPossible().isEmpty()) {
      return "The earliest likely date is " + inUse + ".";
    }
    String made =
        "The earliest possible date is "
            + YearRange.label(possible.year())
            + ", set by "
            + name(possible);
    if (possible.year() == likely.year()) {
      return made + ".";
    }
    return made
        + "; the earliest likely date is "
        + (possible.setBy() == likely.setBy()
            ? YearRange.label(likely.year()) + ", when it came into use"
            : inUse)
        + ".";
  }

  private static String name(Limit limit) {
    Substance substance = limit.setBy().substance();
    return substance.name()
        + (limit.setBy().standing().counts() ? "" : " or its look-alike")
        + switch (substance.chronology().orElseThrow().certainty()) {
          case SOURCED -> "";
          case WEAK -> " (date weakly sourced)";
          case UNCONFIRMED -> " (date unconfirmed)";
        };
  }

  /** A palette is only as complete as the work behind it. */
  private String gaps() {
    Map<Measurement.Status, Long> counts =
        artwork.measurements().stream()
            .collect(Collectors.groupingBy(Measurement::status, Collectors.counting()));
    List<String> gaps = new ArrayList<>();
    BiConsumer<Measurement.Status, String> gap =
        (status, words) -> {
          if (counts.containsKey(status)) {
            gaps.add(counts.get(status) + " " + words);
          }
        };
    gap.accept(Measurement.Status.NOT_ANALYSED, "not yet analysed");
    gap.accept(Measurement.Status.STALE, "with an out-of-date analysis");
    gap.accept(Measurement.Status.FAILED, "unusable");
    gap.accept(Measurement.Status.UNKNOWN, "unidentified");
    long undated =
        palette.stream()
            .filter(
                entry ->
                    entry.standing().counts()
                        && !entry.isAlterationProduct()
                        && entry.substance().chronology().isEmpty())
            .count();
    return (gaps.isEmpty()
            ? ""
            : " Spectra: "
                + artwork.measurements().size()
                + ", of which "
                + String.join(", ", gaps)
                + ".")
        + (undated == 0 ? "" : " The library has no dates for " + undated + " of the materials.");
  }
}
