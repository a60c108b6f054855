package org.orpiment.cli.internal.identify;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.orpiment.cli.internal.ElementJson;
import org.orpiment.identification.Candidate;
import org.orpiment.identification.ClassMatch;
import org.orpiment.identification.Component;
import org.orpiment.identification.Explanation;
import org.orpiment.identification.Identification;
import org.orpiment.identification.PossibleMaterial;
import org.orpiment.model.Band;
import org.orpiment.workflows.internal.JsonFields;

/** A finding as one line of JSON. */
final class JsonFinding {
  private JsonFinding() {}

  static String render(SpectrumResult finding) {
    StringWriter text = new StringWriter(1024);
    Identification result = finding.result();
    try (JsonWriter json = new JsonWriter(text)) {
      json.beginObject();
      json.name("file").value(finding.file()).name("spectrum").value(finding.index());
      json.name("name").value(finding.name()).name("method").value(finding.analyser().method());
      json.name("pooled").value(finding.pooled());
      json.name("verdict").value(finding.verdict()).name("components").beginArray();
      for (Component component : result.components()) {
        write(json, component, finding.isDrawn(component));
      }
      json.endArray();
      suggestions(json, result);
      candidates(json.name("ranking"), result.ranking());
      bands(json.name("unexplained_bands"), result.unexplainedBands());
      json.name("warnings").beginArray();
      for (String warning : result.warnings()) {
        json.value(warning);
      }
      json.endArray();
      elements(json, finding.elements());
      if (!finding.explanations().isEmpty()) {
        explanations(json.name("explanations"), finding.explanations());
      }
      json.endObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.append('\n').toString();
  }

  private static void write(JsonWriter json, Component component, boolean drawn)
      throws IOException {
    json.beginObject().name("name").value(component.name());
    number(json.name("confidence"), component.confidence(), 3);
    number(json.name("share"), component.share(), 3);
    number(json.name("shift"), component.shift(), 1);
    json.name("reference").value(component.reference()).name("reference_drawn").value(drawn);
    json.name("forced").value(component.isForced());
    candidates(json.name("alternatives"), component.alternatives());
    bands(json.name("bands_found"), component.bandsFound());
    StringBuilder positions = new StringBuilder();
    for (double position : component.referencePositions()) {
      append(positions.append(','), position, 1);
    }
    array(json.name("bands_reference"), positions);
    bands(json.name("bands_missing"), component.bandsMissing());
    json.endObject();
  }

  private static void suggestions(JsonWriter json, Identification result) throws IOException {
    json.name("classes").beginArray();
    for (ClassMatch match : result.classes()) {
      number(
          json.beginObject().name("name").value(match.name()).name("confidence"),
          match.confidence(),
          3);
      json.name("nearest").value(match.nearest()).endObject();
    }
    json.endArray().name("possible").beginArray();
    for (PossibleMaterial material : result.possible()) {
      number(
          json.beginObject().name("name").value(material.name()).name("chance"),
          material.chance(),
          3);
      json.name("advice").value(material.advice()).endObject();
    }
    json.endArray().name("background").beginArray();
    for (Component material : result.background()) {
      number(
          json.beginObject().name("name").value(material.name()).name("confidence"),
          material.confidence(),
          3);
      json.endObject();
    }
    json.endArray();
  }

  private static void elements(JsonWriter json, ElementAnswer answer) throws IOException {
    if (!answer.materials().isEmpty() || !answer.unexplained().isEmpty()) {
      json.name("elements")
          .jsonValue(
              new JsonFields()
                  .and("materials", answer.materials().stream().map(ElementJson::json).toList())
                  .and("unexplained", answer.unexplained().stream().map(ElementJson::json).toList())
                  .line());
    }
  }

  private static void explanations(JsonWriter json, List<Explanation> explanations)
      throws IOException {
    json.beginArray();
    for (Explanation each : explanations) {
      json.beginObject().name("name").value(each.material()).name("named").value(each.named());
      number(json.name("chance"), each.chance(), 3);
      json.name("reference").value(each.reference());
      bands(json.name("bands_found"), each.found());
      bands(json.name("bands_missing"), each.missing());
      bands(json.name("bands_hidden"), each.hidden());
      bands(json.name("bands_unmeasured"), each.unmeasured());
      json.name("rival")
          .value(each.rival().orElse(null))
          .name("summary")
          .value(each.summary())
          .endObject();
    }
    json.endArray();
  }

  private static void candidates(JsonWriter json, List<Candidate> candidates) throws IOException {
    json.beginArray();
    for (Candidate candidate : candidates) {
      number(
          json.beginObject().name("name").value(candidate.name()).name("score"),
          candidate.score(),
          3);
      json.endObject();
    }
    json.endArray();
  }

  private static void bands(JsonWriter json, List<Band> bands) throws IOException {
    StringBuilder list = new StringBuilder();
    for (Band band : bands) {
      append(list.append(','), band.position(), 1);
    }
    array(json, list);
  }

  /** Writes numbers that each follow a comma, in one go: most of a finding is such lists. */
  private static void array(JsonWriter json, StringBuilder list) throws IOException {
    json.jsonValue(list.replace(0, 1, "[").append(']').toString());
  }

  private static void number(JsonWriter json, double value, int decimals) throws IOException {
    json.jsonValue(append(new StringBuilder(), value, decimals).toString());
  }

  private static StringBuilder append(StringBuilder text, double value, int decimals) {
    long unit = (long) Math.pow(10, decimals);
    long units = Math.round(value * unit);
    text.append(units < 0 ? "-" : "").append(Math.abs(units / unit));
    // The unit's leading 1 keeps the zeros after the point, and then gives way to the point.
    int point = text.length();
    text.append(unit + Math.abs(units % unit)).setCharAt(point, '.');
    return text;
  }
}
