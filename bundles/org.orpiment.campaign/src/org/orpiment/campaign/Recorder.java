package org.orpiment.campaign;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.orpiment.campaign.internal.Inputs;
import org.orpiment.campaign.internal.Node;
import org.orpiment.identification.Identification;
import org.orpiment.identification.Identifier;
import org.orpiment.model.InputException;
import org.orpiment.model.internal.shared.Product;
import org.orpiment.model.library.Library;

/** Writes down the outcomes of one procedure, with their provenance. */
final class Recorder {
  private final CampaignStore store;
  private final Library library;
  private final Node provenance;
  private final Map<String, Substance> substances = new ConcurrentHashMap<>();

  Recorder(CampaignStore store, Procedure procedure, Library library) {
    this.store = store;
    this.library = library;
    Map<String, String> parameters = new TreeMap<>(procedure.settings().asMap());
    Identifier.POINT
        .find(procedure.method())
        .map(method -> procedure.settings().argumentsFor(method).asMap())
        .orElse(Map.of())
        .forEach((name, value) -> parameters.put(procedure.method() + "." + name, value));
    provenance =
        Node.EMPTY
            .with("product_version", Product.version())
            .with("procedure", procedure.node)
            .withTextMap("parameters", parameters)
            .with(
                "library",
                Node.EMPTY
                    .with("name", library.name())
                    .with("fingerprint", library.fingerprint())
                    .with("drawn_references", library.hasDrawnReferences()));
  }

  Analysis success(Measurement measurement, Identification result) {
    List<Finding> findings =
        result.components().stream()
            .map(
                component ->
                    Finding.of(
                        component,
                        name ->
                            substances.computeIfAbsent(name, key -> Substance.of(key, library))))
            .toList();
    return new Analysis(
        start(measurement)
            .with("findings", Entry.nodes(findings))
            .with("evidence", store.keep(result).node));
  }

  Analysis failure(Measurement measurement, InputException fault) {
    return new Analysis(
        start(measurement).with("failure", fault.problem() + ". " + fault.remedy()));
  }

  private Node start(Measurement measurement) {
    Node node =
        provenance
            .with("time", Instant.now().truncatedTo(ChronoUnit.SECONDS).toString())
            .with("input_sha256", measurement.file().checksum());
    return Inputs.with(Inputs.with(node, measurement.readOptions()), measurement.guidance());
  }
}
