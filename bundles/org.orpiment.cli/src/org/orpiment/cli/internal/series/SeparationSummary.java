package org.orpiment.cli.internal.series;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.orpiment.cli.internal.JsonFields;
import org.orpiment.cli.internal.Terminal;
import org.orpiment.cli.internal.TextTable;
import org.orpiment.model.Spectrum;
import org.orpiment.model.extension.Arguments;
import org.orpiment.model.extension.Settings;
import org.orpiment.model.internal.shared.Numbers;
import org.orpiment.model.internal.shared.Product;
import org.orpiment.preprocessing.Recipe;
import org.orpiment.separation.Separation;
import org.orpiment.separation.internal.information.Dependence;
import org.orpiment.separation.internal.naming.Naming;

/**
 * What a separation found, as text and as JSON.
 *
 * @param namings one for each component, or none without a library
 */
record SeparationSummary(
    Separation separation, List<Naming> namings, Optional<Dependence> dependence) {
  private static final int FORMAT_VERSION = 1;

  /** The components' names, with the material where one was found. */
  List<String> labels() {
    return IntStream.range(0, separation.components().size())
        .mapToObj(k -> name(k) + named(k).map(match -> ": " + match.material().name()).orElse(""))
        .toList();
  }

  private String name(int component) {
    return separation.components().get(component).name();
  }

  private Optional<Naming.Match> named(int component) {
    return namings.isEmpty() ? Optional.empty() : namings.get(component).named();
  }

  private double highest(int component) {
    Spectrum spectrum = separation.components().get(component);
    return spectrum
        .axis()
        .get(
            IntStream.range(0, spectrum.size())
                .boxed()
                .max(Comparator.comparingDouble(spectrum::intensity))
                .orElse(0));
  }

  String text() {
    StringBuilder text = new StringBuilder();
    text.append(
        Numbers.format(
            "%d spectra, method %s, lack of fit %.1f%%%n",
            separation.size(), separation.method(), 100 * separation.lackOfFit()));
    TextTable table =
        new TextTable()
            .row("", "signal", "highest at", namings.isEmpty() ? "" : "material (correlation)");
    for (int k = 0; k < separation.components().size(); k++) {
      table.row(
          name(k),
          Numbers.format("%.1f%%", 100 * separation.share(k)),
          Numbers.format("%.5g", highest(k)),
          namings.isEmpty() ? "" : verdict(namings.get(k)));
    }
    text.append(table.render("  "));
    separation
        .notes()
        .forEach(note -> text.append(Numbers.format("%s%n", Terminal.printable(note))));
    repeatedNames()
        .forEach(
            name ->
                text.append(
                    Numbers.format(
                        "Several components look like %s; there may be fewer materials than components.%n",
                        Terminal.printable(name))));
    separation
        .diagnostics()
        .forEach(
            (name, value) ->
                text.append(Numbers.format("  %s: %s%n", name, Numbers.significant(value, 4))));
    dependence.ifPresent(each -> text.append(clusters(each)));
    return text.toString();
  }

  private List<String> repeatedNames() {
    List<String> names =
        namings.stream().filter(each -> each.named().isPresent()).map(Naming::name).toList();
    return names.stream()
        .distinct()
        .filter(name -> Collections.frequency(names, name) > 1)
        .toList();
  }

  private static String verdict(Naming naming) {
    if (naming.named().isPresent()) {
      return describe(naming.named().get());
    }
    return naming.ranking().stream()
        .limit(2)
        .map(SeparationSummary::describe)
        .collect(
            Collectors.joining(
                ", ", naming.ranking().isEmpty() ? "unknown" : "unknown; nearest: ", ""));
  }

  private static String describe(Naming.Match match) {
    return Numbers.format(
        "%s (%.2f%s)",
        match.material().name(),
        match.correlation(),
        match.reference().isDrawn() ? ", drawn reference" : "");
  }

  private static String clusters(Dependence dependence) {
    TextTable table = new TextTable();
    for (Dependence.Join join : dependence.joins()) {
      table.row(
          numbers(join.first()) + " with " + numbers(join.second()),
          Numbers.format("%.3f", join.similarity()));
    }
    return Numbers.format(
        "Mutual information of all components: %.3f nats. Groups, the most dependent first:%n%s",
        dependence.total(), table.render("  "));
  }

  private static String numbers(List<Integer> group) {
    return group.stream().map(k -> String.valueOf(k + 1)).collect(Collectors.joining("+"));
  }

  String json(Arguments arguments, Settings settings, Recipe recipe) {
    return new JsonFields()
        .and("version", FORMAT_VERSION)
        .and("product", Product.version())
        .and("method", separation.method())
        .and("parameters", arguments.asMap())
        .and("settings", settings.asMap())
        .and("recipe", recipe.toString())
        .and("spectra", separation.size())
        .and("lack_of_fit", separation.lackOfFit())
        .and(
            "components",
            IntStream.range(0, separation.components().size()).mapToObj(this::component).toList())
        .and("singular_values", separation.scree())
        .and("diagnostics", separation.diagnostics())
        .and("notes", separation.notes())
        .page();
  }

  private JsonFields component(int k) {
    JsonFields json =
        new JsonFields()
            .and("name", name(k))
            .and("share", separation.share(k))
            .and("highest_at", highest(k));
    if (!namings.isEmpty()) {
      json.and("material", namings.get(k).name())
          .and("ranking", namings.get(k).ranking().stream().map(SeparationSummary::match).toList());
    }
    if (dependence.isPresent()) {
      JsonFields shared = new JsonFields();
      IntStream.range(0, separation.components().size())
          .filter(other -> other != k)
          .forEach(other -> shared.and(name(other), dependence.get().between(k, other)));
      json.and("mutual_information", shared);
    }
    return json;
  }

  private static JsonFields match(Naming.Match match) {
    return new JsonFields()
        .and("name", match.material().name())
        .and("correlation", match.correlation())
        .and("reference_drawn", match.reference().isDrawn());
  }
}
