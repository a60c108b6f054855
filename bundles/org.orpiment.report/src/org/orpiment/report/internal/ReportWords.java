package org.orpiment.report.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.orpiment.campaign.Analysis;
import org.orpiment.campaign.Artwork;
import org.orpiment.campaign.Finding;
import org.orpiment.campaign.Measurement;
import org.orpiment.campaign.Photograph;
import org.orpiment.campaign.Review;
import org.orpiment.campaign.Spot;
import org.orpiment.campaign.Staleness;
import org.orpiment.campaign.dating.Sighting;
import org.orpiment.identification.Component;
import org.orpiment.model.Band;
import org.orpiment.model.Metadata;
import org.orpiment.model.internal.shared.Numbers;
import org.orpiment.model.internal.shared.StrongestBands;

/** Values as a report prints them. */
public final class ReportWords {
  static final String NONE = "–";

  private static final int MOST_BANDS = 16;

  private ReportWords() {}

  /** The parts that are not blank, joined. */
  public static String join(String separator, String... parts) {
    return Arrays.stream(parts)
        .filter(part -> !part.isBlank())
        .collect(Collectors.joining(separator));
  }

  public static String list(Collection<?> items) {
    return items.stream().map(String::valueOf).collect(Collectors.joining(", "));
  }

  /** The value after its label; nothing if the value is empty. */
  public static String labelled(String label, String value) {
    return value.isBlank() ? "" : label + value;
  }

  static String orNone(String text) {
    return text.isBlank() ? NONE : text;
  }

  /** Names and values in turn, as a map that keeps their order. */
  public static Map<String, String> facts(String... namesAndValues) {
    Map<String, String> facts = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      facts.put(namesAndValues[i], namesAndValues[i + 1]);
    }
    return facts;
  }

  static String settings(Map<String, String> settings) {
    return settings.entrySet().stream()
        .filter(each -> !each.getValue().isEmpty())
        .map(each -> each.getKey() + "=" + each.getValue())
        .collect(Collectors.joining(", "));
  }

  /** The strongest bands as spectroscopists list them: "253 (vs), 343 (m)". */
  static String bands(List<Band> bands) {
    double strongest = bands.stream().mapToDouble(Band::height).max().orElse(0);
    String listed =
        StrongestBands.indices(bands, MOST_BANDS)
            .map(bands::get)
            .map(
                band ->
                    Math.round(band.position())
                        + "\u00a0("
                        + strength(band.height() / strongest)
                        + ")")
            .collect(Collectors.joining(", "));
    return bands.size() > MOST_BANDS
        ? listed + " and " + (bands.size() - MOST_BANDS) + " weaker"
        : listed;
  }

  /** Where the reference has the bands that {@link #bands} lists; empty if that is not known. */
  static String inReference(Component component) {
    List<Double> positions = component.referencePositions();
    return positions.isEmpty()
        ? ""
        : list(
            StrongestBands.indices(component.bandsFound(), MOST_BANDS)
                .map(k -> Math.round(positions.get(k)))
                .toList());
  }

  private static String strength(double part) {
    return part >= 0.8 ? "vs" : part >= 0.5 ? "s" : part >= 0.2 ? "m" : part >= 0.05 ? "w" : "vw";
  }

  static String positions(List<Band> bands) {
    return list(bands.stream().map(band -> Math.round(band.position())).toList());
  }

  public static String paint(Spot spot) {
    return spot.paint() == Spot.Paint.UNSTATED ? "" : spot.paint().name().toLowerCase(Locale.ROOT);
  }

  public static String decision(Review review) {
    return switch (review.decision()) {
      case UNDECIDED -> "";
      case ACCEPTED -> "accepted";
      case REJECTED -> "rejected";
      case ADDED -> "added by hand";
    };
  }

  static String alternatives(Finding finding) {
    return list(
        finding.alternatives().stream()
            .map(rival -> rival.substance().name() + " " + Numbers.confidence(rival.confidence()))
            .toList());
  }

  public static String staleness(Measurement measurement) {
    return measurement.staleness().stream()
        .map(Staleness::reason)
        .collect(Collectors.joining(" and "));
  }

  /** One measurement's result on a line, for formats that have no table of it. */
  public static String findings(Measurement measurement, List<Sighting> sightings) {
    String materials =
        sightings.stream().map(ReportWords::finding).collect(Collectors.joining("; "));
    return (materials.isEmpty() ? whyNothing(measurement) : materials)
        + labelled("; out of date: ", staleness(measurement));
  }

  /** Why a measurement shows no material. */
  static String whyNothing(Measurement measurement) {
    if (measurement.analysis().isEmpty()) {
      return "not analysed";
    }
    Analysis analysis = measurement.analysis().get();
    return analysis.failure().isPresent()
        ? "could not be analysed"
        : analysis.refusal().map(reason -> "not Raman but " + reason).orElse("not identified");
  }

  private static String finding(Sighting sighting) {
    return join(
        ", ",
        sighting.substance().name(),
        sighting
            .finding()
            .map(each -> "confidence " + Numbers.confidence(each.confidence()))
            .orElse(""),
        sighting.standing().label());
  }

  /** What a photograph shows. Without a caption, its file's name tells it from the others. */
  public static String caption(Artwork artwork, Photograph photograph) {
    if (!photograph.caption().isBlank()) {
      return photograph.caption();
    }
    return artwork.photographs().size() == 1
        ? artwork.title()
        : photograph.file().name().replaceFirst("(?<=.)\\.\\w+$", "").replace('_', ' ');
  }

  /** A number with its unit; a fact that is no number, as it stands. */
  static String amount(Metadata facts, String key, String unit) {
    return facts.number(key).isPresent()
        ? Numbers.significant(facts.number(key).getAsDouble(), 5) + unit
        : facts.get(key).orElse("");
  }

  /** Instrument, laser, power, time and operator on one line. */
  public static String conditions(Metadata facts) {
    Function<String, String> text = key -> facts.get(key).orElse("");
    return join(
        "  ·  ",
        text.apply(Metadata.INSTRUMENT),
        amount(facts, Metadata.LASER_NM, " nm"),
        amount(facts, Metadata.POWER_MW, " mW"),
        join(
            " × ",
            facts.get(Metadata.EXPOSURE_S).isPresent()
                ? amount(facts, Metadata.ACCUMULATIONS, "")
                : "",
            amount(facts, Metadata.EXPOSURE_S, " s")),
        labelled("objective: ", text.apply(Metadata.OBJECTIVE)),
        text.apply(Metadata.DATE).replaceFirst("(?<=\\d)T(?=\\d)", " "),
        labelled("operator: ", text.apply(Metadata.OPERATOR)));
  }
}
