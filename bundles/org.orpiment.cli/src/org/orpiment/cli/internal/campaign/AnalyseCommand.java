package org.orpiment.cli.internal.campaign;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.orpiment.campaign.Analyses;
import org.orpiment.campaign.Analysis;
import org.orpiment.campaign.Artwork;
import org.orpiment.campaign.Campaign;
import org.orpiment.campaign.CampaignStore;
import org.orpiment.campaign.Measurement;
import org.orpiment.campaign.Place;
import org.orpiment.campaign.Procedure;
import org.orpiment.campaign.dating.Dating;
import org.orpiment.campaign.internal.shared.CampaignPaths;
import org.orpiment.cli.internal.Action;
import org.orpiment.cli.internal.Ids;
import org.orpiment.cli.internal.LibraryOption;
import org.orpiment.cli.internal.RecipeOptions;
import org.orpiment.cli.internal.SettingsOption;
import org.orpiment.cli.internal.Terminal;
import org.orpiment.identification.Identifier;
import org.orpiment.io.ReadOptions;
import org.orpiment.model.InputException;
import org.orpiment.model.extension.Settings;
import org.orpiment.model.internal.shared.Numbers;
import org.orpiment.model.internal.shared.Texts;
import org.orpiment.preprocessing.Recipe;
import org.orpiment.preprocessing.Step;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Analyses what is new or out of date. */
@Command(
    name = "analyse",
    description = {
      "Analyse the spectra that are new or out of date, and date the artworks.",
      "The library, method, recipe and settings are kept for the next time. Your verdicts stay."
    },
    sortOptions = false,
    footer =
        "%nExample:%n  orpiment campaign analyse survey --library references --library starter")
final class AnalyseCommand implements Action {
  /** Saving this often keeps what is done if the run is cut short. */
  private static final int BETWEEN_SAVES = 1000;

  @Mixin private Folder folder = new Folder();
  @Mixin private LibraryOption library = new LibraryOption();

  @Option(
      names = "--method",
      completionCandidates = Ids.Identifiers.class,
      paramLabel = "ID",
      description = "The identifier; 'orpiment methods identifiers' lists them.")
  private @Nullable String method;

  @Mixin private RecipeOptions recipeOptions = new RecipeOptions();

  @Mixin private SettingsOption settings = new SettingsOption();

  @Option(
      names = "--reset",
      description = "Start from the default procedure, not from the one kept.")
  private boolean reset;

  @Option(
      names = "--artwork",
      paramLabel = "TITLE",
      description = "Only this artwork; the options above then hold for its present spectra alone.")
  private List<String> titles = new ArrayList<>();

  @Option(names = "--all", description = "Analyse the spectra that are up to date too.")
  private boolean all;

  @Override
  public void run(Terminal terminal) {
    CampaignStore store = folder.open(terminal);
    Analyses analyses = Analyses.of(store);
    Campaign chosen = Names.only(store.campaign(), titles);
    UnaryOperator<Procedure> change = change(store);
    Campaign whole = store.campaign();
    if (titles.isEmpty()) {
      Procedure procedure = change.apply(reset ? Procedure.DEFAULT : whole.procedure());
      whole =
          (reset
                  ? whole.withEachMeasurement(each -> each.withProcedureOf(store.campaign()))
                  : whole)
              .withProcedure(procedure);
    } else {
      for (Artwork artwork :
          chosen.withEachMeasurement(each -> withOwn(each, chosen, change)).artworks()) {
        whole = whole.with(artwork);
      }
    }
    check(Names.only(whole, titles), analyses, terminal);
    whole = analyses.check(whole, terminal);
    Campaign scope = Names.only(whole, titles);
    List<Measurement> pending =
        all ? scope.places().stream().map(Place::measurement).toList() : analyses.pending(scope);
    store.save(whole);
    int done = 0;
    for (int from = 0; from < pending.size(); from += BETWEEN_SAVES) {
      int before = from;
      List<Measurement> part =
          pending.subList(from, Math.min(pending.size(), from + BETWEEN_SAVES));
      Map<String, Analysis> results =
          analyses.run(
              whole,
              part,
              terminal::fail,
              (task, count, total) ->
                  terminal.report(
                      task,
                      count + (total == part.size() ? before : 0),
                      total == part.size() ? pending.size() : total));
      store.save(store.campaign().withAnalyses(results));
      part.forEach(
          each ->
              Optional.ofNullable(results.get(each.id()))
                  .flatMap(Analysis::failure)
                  .ifPresent(
                      why ->
                          terminal.fail(
                              new InputException("it could not be analysed", Texts.capital(why))
                                  .in(each.name()))));
      done += results.size();
    }
    terminal.message(
        "analysed "
            + Numbers.count(done, "spectrum", "spectra")
            + "; "
            + (scope.places().size() - pending.size())
            + " needed no new analysis.");
    Names.only(store.campaign(), titles)
        .artworks()
        .forEach(artwork -> CampaignText.findings(Dating.of(artwork), terminal.out()));
  }

  private Measurement withOwn(
      Measurement measurement, Campaign campaign, UnaryOperator<Procedure> change) {
    Procedure wanted =
        change.apply(
            reset ? campaign.procedure() : measurement.procedure().orElse(campaign.procedure()));
    return wanted.equals(campaign.procedure())
        ? measurement.withProcedureOf(campaign)
        : measurement.withProcedure(wanted);
  }

  /** What the options do to a procedure. */
  private UnaryOperator<Procedure> change(CampaignStore store) {
    Settings typed = settings.settings();
    Recipe recipe = recipeOptions.recipe(Recipe.EMPTY, typed, ReadOptions.NONE.withSettings(typed));
    Optional<Recipe> steps = recipeOptions.isGiven() ? Optional.of(recipe) : Optional.empty();
    // The recipe holds the settings of its steps.
    Map<String, String> given = new HashMap<>(typed.asMap());
    given.keySet().removeIf(key -> Step.POINT.find(key.substring(0, key.indexOf('.'))).isPresent());
    List<String> libraries =
        library.sources().stream()
            .map(source -> CampaignPaths.libraryReference(store.folder(), source))
            .toList();
    return old -> {
      Map<String, String> values = new HashMap<>(old.settings().asMap());
      values.putAll(given);
      Procedure procedure =
          new Given<>(old.withSettings(Settings.of(values)))
              .and(method, Procedure::withMethod)
              .value();
      procedure = steps.map(procedure::withRecipe).orElse(procedure);
      return libraries.isEmpty() ? procedure : procedure.withLibraries(libraries);
    };
  }

  /** A mistyped method or library must not be kept, nor make good analyses stale. */
  private static void check(Campaign campaign, Analyses analyses, Terminal terminal) {
    Stream.concat(
            campaign.places().stream()
                .map(place -> place.measurement().procedure().orElse(campaign.procedure())),
            campaign.places().isEmpty() ? Stream.of(campaign.procedure()) : Stream.empty())
        .distinct()
        .forEach(
            procedure -> {
              Identifier.POINT.get(procedure.method());
              analyses.library(procedure, terminal).notes().forEach(terminal::fail);
            });
  }
}
