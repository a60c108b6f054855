package org.orpiment.campaign.dating;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.orpiment.campaign.Finding;
import org.orpiment.campaign.Review;
import org.orpiment.campaign.Substance;
import org.orpiment.campaign.YearRange;
import org.orpiment.campaign.internal.MaterialYears;
import org.orpiment.model.library.Chronology;
import org.orpiment.model.library.Material;

/** One material of an artwork's palette, with where it was seen. */
public final class PaletteEntry {
  private static final List<Review.Form> LATEST_FIRST =
      List.of(Review.Form.SYNTHETIC, Review.Form.UNSTATED, Review.Form.NATURAL);
  private static final Comparator<Sighting> STRONGEST_FIRST =
      Comparator.comparing((Sighting each) -> !each.standing().counts())
          .thenComparing(each -> each.standing().counts() ? LATEST_FIRST.indexOf(each.form()) : 0)
          .thenComparing(Sighting::standing);

  private final List<Sighting> sightings;
  private final Sighting best;
  private volatile @Nullable List<Substance> tooLateEitherWay;

  PaletteEntry(List<Sighting> sightings) {
    this.sightings = List.copyOf(sightings);
    best = Collections.min(sightings, STRONGEST_FIRST);
  }

  /** The sightings that its standing and its form rest on. */
  List<Sighting> grounds() {
    Standing standing = standing();
    return sightings.stream()
        .filter(each -> standing.counts() ? each.standing().counts() : each.standing() == standing)
        .filter(each -> each.form() == best.form())
        .toList();
  }

  DatedMaterial dated() {
    return best.dated();
  }

  /**
   * It and its look-alikes, if the doubt lies only among them and none would allow the claimed
   * date.
   */
  List<Substance> tooLateEitherWay() {
    List<Substance> known = tooLateEitherWay;
    if (known == null) {
      known = findTooLateEitherWay();
      tooLateEitherWay = known;
    }
    return known;
  }

  private List<Substance> findTooLateEitherWay() {
    int last = best.place().artwork().claimed().map(YearRange::to).orElse(Integer.MAX_VALUE);
    return grounds().stream()
        .map(Sighting::eitherOf)
        .filter(either -> earliestOf(either).available() > last)
        .findFirst()
        .orElse(List.of());
  }

  private MaterialYears earliestOf(List<Substance> either) {
    return MaterialYears.earliestOf(either.stream().map(best::limitsOf).toList());
  }

  /** The limits that it sets to the work's date. */
  MaterialYears limits() {
    return standing().counts() ? dated().limits() : earliestOf(tooLateEitherWay());
  }

  /** Whether it is a secure part of the paint, and so could speak for or against a date. */
  boolean isPaint() {
    return standing().counts() && !isAlterationProduct() && !DatedMaterial.isSupport(substance());
  }

  /**
   * The form that the analyst has shown. It is natural only if that was shown wherever the material
   * counts.
   */
  public Review.Form form() {
    return best.form();
  }

  /** The material. */
  public Substance substance() {
    return best.substance();
  }

  /** The standing of its best sighting. */
  public Standing standing() {
    return best.standing();
  }

  /** Its sightings, without rejected ones. */
  public List<Sighting> sightings() {
    return sightings;
  }

  /** The numbers of the spots that hold it. */
  public List<Integer> spotNumbers() {
    return sightings.stream().map(Sighting::spotNumber).distinct().toList();
  }

  /** The method's highest confidence in its best sightings; empty if only the analyst names it. */
  public OptionalDouble confidence() {
    return grounds().stream()
        .flatMap(each -> each.finding().stream())
        .mapToDouble(Finding::confidence)
        .max();
  }

  /** Whether it forms in the paint with time, and so dates nothing. */
  public boolean isAlterationProduct() {
    return DatedMaterial.isAlteration(substance());
  }

  /** Whether it has no dates because it is linked to no material of the starter library. */
  public boolean lacksLink() {
    return substance().chronology().isEmpty()
        && substance().properties().get(Material.LIKE).isEmpty();
  }

  /** Where its dates come from; empty if no source confirms any of them. */
  public String dateSource() {
    return substance()
        .chronology()
        .filter(
            dates ->
                dates.certainty() != Chronology.Certainty.UNCONFIRMED
                    || dates.classCertainty() != Chronology.Certainty.UNCONFIRMED)
        .map(
            dates ->
                dates.source().isEmpty()
                    ? "none given by the library"
                    : dates.source()
                        + (dates.certainty() == Chronology.Certainty.UNCONFIRMED
                            ? " (for its class)"
                            : ""))
        .orElse("");
  }

  /** Its dates in a few words, such as "made 1927; in use from 1935". */
  public String dates() {
    if (isAlterationProduct()) {
      return "alteration product";
    }
    String shown =
        best.review()
            .filter(review -> form() != Review.Form.UNSTATED)
            .map(review -> review.formText() + "; ")
            .orElse("");
    return shown + substance().chronology().map(PaletteEntry::describe).orElse("no dates known");
  }

  private static String describe(Chronology dates) {
    String years = YearWords.of(dates);
    List<String> parts = new ArrayList<>();
    if (dates.origin() != Chronology.Origin.SYNTHETIC) {
      boolean canMatter = dates.origin() == Chronology.Origin.BOTH && !years.isEmpty();
      parts.add(canMatter && !dates.isOrdinaryWhenNatural() ? "also natural" : "no limit");
    }
    if (!years.isEmpty()) {
      parts.add((dates.origin() == Chronology.Origin.BOTH ? "synthetic: " : "") + years);
    }
    dates.decline().ifPresent(year -> parts.add("in decline from about " + YearRange.label(year)));
    if (dates.certainty() != Chronology.Certainty.SOURCED) {
      parts.add(
          dates.certainty() == Chronology.Certainty.WEAK ? "weakly sourced" : "dates unconfirmed");
    }
    return parts.isEmpty() ? "no limit known" : String.join("; ", parts);
  }
}
