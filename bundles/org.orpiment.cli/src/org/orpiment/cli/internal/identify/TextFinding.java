package org.orpiment.cli.internal.identify;

import java.util.List;
import java.util.stream.Collectors;
import org.orpiment.cli.internal.Terminal;
import org.orpiment.cli.internal.TextTable;
import org.orpiment.identification.Candidate;
import org.orpiment.identification.Component;
import org.orpiment.identification.Identification;
import org.orpiment.model.Band;
import org.orpiment.model.internal.shared.Numbers;
import org.orpiment.model.internal.shared.StrongestBands;

/** A finding for people to read: the answer as a table, then its evidence. */
final class TextFinding {
  private static final String INDENT = "  ";
  private static final int MOST_BANDS = 12;
  private static final int WIDTH = 100;

  private TextFinding() {}

  static String render(SpectrumResult finding) {
    Identification result = finding.result();
    StringBuilder text = new StringBuilder(heading(finding)).append('\n');
    TextTable answer = new TextTable();
    TextTable evidence = new TextTable();
    if (result.components().isEmpty()) {
      if (!result.ranking().isEmpty()
          && result.classes().isEmpty()
          && result.possible().isEmpty()) {
        evidence.row(
            "Nearest, but not borne out", candidates(result.ranking().stream().limit(3).toList()));
      }
    } else {
      answer.row("Material", "Confidence", "Share", "Shift", "Bands matched (cm⁻¹)");
    }
    for (Component component : result.components()) {
      answer.row(
          component.name()
              + (finding.isDrawn(component) ? " *" : "")
              + (component.isForced() ? " (forced)" : ""),
          Numbers.confidence(component.confidence()),
          Numbers.share(component.share()),
          Numbers.format("%+.1f", component.shift()),
          positions(component.bandsFound()));
      if (!component.referencePositions().isEmpty()) {
        answer.row("  in the reference", "", "", "", inReference(component));
      }
      component
          .alternatives()
          .forEach(
              rival -> answer.row("  or " + rival.name(), Numbers.confidence(rival.score()), ""));
      if (!component.bandsMissing().isEmpty()) {
        evidence.row("Missing of " + component.name(), positions(component.bandsMissing()));
      }
    }
    if (!result.background().isEmpty()) {
      evidence.row(
          "Background",
          result.background().stream().map(Component::toString).collect(Collectors.joining("; ")));
    }
    if (result.fit().isPresent()) {
      evidence.row("Bands unexplained", positions(result.unexplainedBands()));
    }
    text.append(answer.render(INDENT));
    result
        .classes()
        .forEach(
            match ->
                wrap(
                    "Class: "
                        + match
                        + ". That one of this class is present: "
                        + Numbers.confidence(match.confidence())
                        + ".",
                    text));
    result
        .possible()
        .forEach(material -> wrap("Possible: " + material + ". " + material.advice(), text));
    text.append(evidence.render(INDENT));
    finding.elements().paragraphs().forEach(paragraph -> wrap("Elements: " + paragraph, text));
    finding.explanations().forEach(explanation -> wrap(explanation.summary(), text));
    result.warnings().forEach(warning -> wrap("Warning: " + warning, text));
    if (result.components().stream().anyMatch(finding::isDrawn)) {
      wrap("* Its reference is drawn from a band table, not measured.", text);
    }
    return text.append('\n').toString();
  }

  private static String heading(SpectrumResult finding) {
    String which = finding.pooled() > 1 ? ", " + finding.pooled() + " spectra together" : "";
    if (finding.count() > 1) {
      which =
          ", spectrum "
              + finding.index()
              + (finding.name().isEmpty() ? "" : " (" + finding.name() + ")");
    }
    int count = finding.result().components().size();
    String verdict =
        count == 0 ? "unknown" : count == 1 ? "a single material" : "a mixture of " + count;
    return Terminal.printable(finding.file() + which + ": " + verdict).replace('\n', ' ');
  }

  private static String candidates(List<Candidate> candidates) {
    return candidates.stream().map(Candidate::name).collect(Collectors.joining("; "));
  }

  /** Where the reference has the bands that are listed as found. */
  private static String inReference(Component component) {
    return StrongestBands.indices(component.bandsFound(), MOST_BANDS)
        .map(k -> Long.toString(Math.round(component.referencePositions().get(k))))
        .collect(Collectors.joining(" "));
  }

  /** The strongest bands, by position. */
  private static String positions(List<Band> bands) {
    String listed =
        StrongestBands.indices(bands, MOST_BANDS)
            .map(k -> Long.toString(Math.round(bands.get(k).position())))
            .collect(Collectors.joining(" "));
    return bands.isEmpty()
        ? "none"
        : listed
            + (bands.size() > MOST_BANDS ? " and " + (bands.size() - MOST_BANDS) + " more" : "");
  }

  private static void wrap(String sentence, StringBuilder text) {
    StringBuilder line = new StringBuilder(" ");
    for (String word : Terminal.printable(sentence).split("\\s+")) {
      if (line.length() + word.length() >= WIDTH) {
        text.append(line).append('\n');
        line = new StringBuilder(INDENT + " ");
      }
      line.append(' ').append(word);
    }
    text.append(line).append('\n');
  }
}
