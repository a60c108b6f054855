package org.orpiment.report.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orpiment.campaign.Analysis;
import org.orpiment.campaign.Artwork;
import org.orpiment.campaign.Campaign;
import org.orpiment.campaign.Measurement;
import org.orpiment.campaign.Photograph;
import org.orpiment.campaign.Place;
import org.orpiment.campaign.Procedure;
import org.orpiment.campaign.dating.Sighting;
import org.orpiment.identification.Identifier;
import org.orpiment.model.InputException;
import org.orpiment.model.extension.Descriptor;
import org.orpiment.model.internal.shared.Numbers;
import org.orpiment.model.internal.shared.Product;
import org.orpiment.report.internal.Document.Column;

/**
 * The end of a report: how to read it, how its results were made, from which files, and by whom.
 */
final class ProvenanceChapter {
  private final Document document;
  private final Campaign campaign;

  ProvenanceChapter(Composer composer) {
    document = composer.document();
    campaign = composer.report().campaign();
  }

  void write() {
    document.chapter("Methods and provenance");
    document.heading(2, "How to read this report");
    document.paragraph(
        "Each spectrum was compared with a library of reference spectra. Confidence is the method's own estimate of how sure an identification is. Signal is a material's part of the Raman signal, not of the paint's mass. Bands are listed as very strong (vs), strong (s), medium (m), weak (w) or very weak (vw), against the material's strongest.");
    document.paragraph(
        "A material dates a work only if it lies outside known retouches, and the analyst has confirmed it or the method gives it a confidence of "
            + Numbers.share(Sighting.CONFIDENT)
            + " or more with no look-alike that would allow an earlier date. A pigment with a natural form proves no late date, an alteration product dates nothing, and a pigment's decline is a hint only.");
    document.paragraph(
        "Raman spectroscopy sees a small spot at the surface, and a strong scatterer can hide a weak one: that a pigment was not found does not show that it is absent. A palette can contradict a date, but it cannot prove one, and it says nothing of authorship.");
    analyses();
    document.heading(2, "Approval");
    document.note(
        "Report made with Orpiment " + Product.version() + ". It is a draft until it is signed.",
        true);
    document.signatures(
        List.of(Words.join(": ", "Analyst", campaign.analyst()), "Checked by", "Place and date"));
    files();
  }

  private void analyses() {
    Map<List<Object>, List<Place>> groups = new LinkedHashMap<>();
    for (Place place : campaign.places()) {
      place
          .measurement()
          .analysis()
          .ifPresent(
              each ->
                  groups
                      .computeIfAbsent(
                          List.of(
                              each.procedure(),
                              each.parameters(),
                              each.libraryFingerprint(),
                              each.productVersion()),
                          key -> new ArrayList<>())
                      .add(place));
    }
    int largest = groups.values().stream().mapToInt(List::size).max().orElse(0);
    boolean restIsNamed =
        groups.values().stream().filter(places -> places.size() == largest).count() == 1;
    int number = 0;
    for (List<Place> places : groups.values()) {
      document.heading(2, groups.size() == 1 ? "Analysis" : "Analysis " + ++number);
      String which =
          groups.size() == 1
              ? ""
              : restIsNamed && places.size() == largest
                  ? "all that are not named under another analysis"
                  : places.stream()
                      .map(
                          place ->
                              Words.join(
                                  ", ",
                                  place.artwork().title(),
                                  place.spot().name(),
                                  place.measurement().name()))
                      .collect(Collectors.joining("; "));
      document.facts(
          describe(
              places.stream().map(place -> place.measurement().analysis().orElseThrow()).toList(),
              which));
    }
  }

  private static Map<String, String> describe(List<Analysis> analyses, String which) {
    Analysis first = analyses.get(0);
    String id = first.procedure().method();
    Optional<Descriptor> method = Identifier.POINT.find(id).map(Identifier::descriptor);
    TreeSet<String> days =
        analyses.stream()
            .map(each -> each.time().replaceFirst("T.*", ""))
            .collect(Collectors.toCollection(TreeSet::new));
    return Words.facts(
        "Spectra", Words.join(": ", Integer.toString(analyses.size()), which),
        "Method", method.map(each -> each.name() + " (" + id + "). " + each.summary()).orElse(id),
        "After", method.map(Descriptor::citation).orElse(""),
        "Parameters", Words.settings(first.parameters().asMap()),
        "Recipe", recipe(first.procedure()),
        "Library", first.libraryName(),
        "References",
            first.hasDrawnReferences()
                ? "Some or all are drawn from tables of bands, and are not measured spectra."
                : "",
        "Fingerprint", first.libraryFingerprint(),
        "Run",
            days.first()
                + (days.size() > 1 ? " to " + days.last() : "")
                + ", with Orpiment "
                + first.productVersion());
  }

  private static String recipe(Procedure procedure) {
    try {
      return procedure.recipe().entries().isEmpty()
          ? "None: the method was given the raw spectrum."
          : procedure.recipe().toString();
    } catch (InputException e) {
      return "Kept in the campaign's record; it cannot be shown here, as " + e.problem() + ".";
    }
  }

  private void files() {
    List<List<String>> rows = new ArrayList<>();
    int number = 0;
    for (Artwork artwork : campaign.artworks()) {
      String label = Integer.toString(++number);
      Stream.of(
              artwork.photographs().stream().map(Photograph::file),
              artwork.measurements().stream().map(Measurement::file),
              artwork.studies().stream().flatMap(study -> study.sources().stream()))
          .flatMap(files -> files)
          .distinct()
          .forEach(file -> rows.add(List.of(label, file.name(), file.checksum())));
    }
    if (!rows.isEmpty()) {
      document.heading(2, "Appendix: raw files");
      document.table(
          List.of(
              new Column("Work", 0.62),
              new Column("File", 3.2),
              new Column("SHA-256 when it was added", 6.6)),
          rows);
    }
  }
}
