package org.orpiment.report.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.orpiment.campaign.Finding;
import org.orpiment.campaign.Measurement;
import org.orpiment.campaign.Review;
import org.orpiment.campaign.Spot;
import org.orpiment.campaign.Staleness;
import org.orpiment.model.Band;
import org.orpiment.model.Metadata;
import org.orpiment.model.internal.shared.Numbers;

/** Values as a report prints them. */
final class Words {
  static final String NONE = "–";

  private static final int MOST_BANDS = 16;

  private Words() {}

  /** The parts that are not blank, joined. */
  static String join(String separator, String... parts) {
    return Arrays.stream(parts)
        .filter(part -> !part.isBlank())
        .collect(Collectors.joining(separator));
  }

  static String list(Collection<?> items) {
    return items.stream().map(String::valueOf).collect(Collectors.joining(", "));
  }

  /** The value after its label; nothing if the value is empty. */
  static String labelled(String label, String value) {
    return value.isBlank() ? "" : label + value;
  }

  static String orNone(String text) {
    return text.isBlank() ? NONE : text;
  }

  /** Names and values in turn, as a map that keeps their order. */
  static Map<String, String> facts(String... namesAndValues) {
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
        bands.stream()
            .sorted(Comparator.comparingDouble(band -> -band.height()))
            .limit(MOST_BANDS)
            .sorted(Comparator.comparingDouble(Band::position))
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

  private static String strength(double part) {
    return part >= 0.8 ? "vs" : part >= 0.5 ? "s" : part >= 0.2 ? "m" : part >= 0.05 ? "w" : "vw";
  }

  static String positions(List<Band> bands) {
    return list(bands.stream().map(band -> Math.round(band.position())).toList());
  }

  static String paint(Spot spot) {
    return spot.paint() == Spot.Paint.UNSTATED ? "" : spot.paint().name().toLowerCase(Locale.ROOT);
  }

  static String decision(Review review) {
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

  static String staleness(Measurement measurement) {
    return measurement.staleness().stream()
        .map(Staleness::reason)
        .collect(Collectors.joining(" and "));
  }

  /** Instrument, laser, power, time and operator on one line. */
  static String conditions(Metadata facts) {
    Function<String, String> text = key -> facts.get(key).orElse("");
    BiFunction<String, String, String> amount =
        (key, unit) ->
            facts.number(key).isPresent()
                ? Numbers.significant(facts.number(key).getAsDouble(), 5) + unit
                : text.apply(key);
    return join(
        "  ·  ",
        text.apply(Metadata.INSTRUMENT),
        amount.apply(Metadata.LASER_NM, " nm"),
        amount.apply(Metadata.POWER_MW, " mW"),
        join(
            " × ",
            facts.get(Metadata.EXPOSURE_S).isPresent()
                ? amount.apply(Metadata.ACCUMULATIONS, "")
                : "",
            amount.apply(Metadata.EXPOSURE_S, " s")),
        text.apply(Metadata.DATE).replaceFirst("(?<=\\d)T(?=\\d)", " "),
        labelled("operator: ", text.apply(Metadata.OPERATOR)));
  }
}
