package org.orpiment.cli.internal.campaign;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.orpiment.campaign.Analyses;
import org.orpiment.campaign.Measurement;
import org.orpiment.cli.internal.Action;
import org.orpiment.cli.internal.GuidanceOptions;
import org.orpiment.cli.internal.InputOptions;
import org.orpiment.cli.internal.SettingsOption;
import org.orpiment.cli.internal.Terminal;
import org.orpiment.identification.Analyser;
import org.orpiment.identification.Guidance;
import org.orpiment.io.ReadOptions;
import org.orpiment.model.Progress;
import org.orpiment.model.extension.SettingException;
import org.orpiment.model.extension.Settings;
import org.orpiment.model.library.Library;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Changes a measurement's conditions, how it is read, and the guidance for its analysis. */
@Command(
    name = "measurement",
    description =
        "Correct a measurement's conditions or how it is read, or guide its next analysis.",
    sortOptions = false,
    footer =
        "%nExample:%n  orpiment campaign measurement survey --artwork Harbour --spot Sky --include 'Lead white'")
final class MeasurementCommand implements Action {
  @Mixin private Folder folder = new Folder();
  @Mixin private MeasurementChoice choice = new MeasurementChoice();
  @Mixin private ConditionOptions conditions = new ConditionOptions();
  @Mixin private InputOptions input = new InputOptions();
  @Mixin private SettingsOption settings = new SettingsOption();

  @Mixin private GuidanceOptions steering = new GuidanceOptions();

  @Option(
      names = "--reset",
      description = "First drop its guidance, read options and any procedure of its own.")
  private boolean reset;

  @Option(names = "--notes", paramLabel = "TEXT", description = "Your comment on the measurement.")
  private @Nullable String notes;

  @Override
  public void run(Terminal terminal) {
    ReadOptions given = input.readOptions(settings.settings());
    folder.edit(
        terminal,
        (store, say) ->
            choice.change(
                store.campaign(),
                measurements -> {
                  Analyses analyses = Analyses.of(store);
                  return measurements.stream()
                      .map(
                          old -> {
                            Measurement start =
                                reset
                                    ? old.withGuidance(Guidance.NONE)
                                        .withReadOptions(ReadOptions.NONE)
                                        .withProcedureOf(store.campaign())
                                    : old;
                            Supplier<Library> library =
                                () ->
                                    analyses.library(
                                        start.procedure().orElse(store.campaign().procedure()),
                                        terminal);
                            Measurement changed =
                                new Given<>(conditions.apply(start))
                                    .and(notes, Measurement::withNotes)
                                    .value()
                                    .withReadOptions(over(start.readOptions(), given))
                                    .withGuidance(guided(start.guidance(), library));
                            if (!changed.readOptions().equals(old.readOptions())) {
                              store.files().spectrum(changed);
                            }
                            say.accept(
                                "saved "
                                    + changed.name()
                                    + (changed.staleness().isEmpty()
                                        ? "."
                                        : "; run 'orpiment campaign analyse' to bring it up to date."));
                            return changed;
                          })
                      .toList();
                }));
  }

  private static ReadOptions over(ReadOptions old, ReadOptions given) {
    Map<String, String> values = new HashMap<>(old.settings().asMap());
    values.putAll(given.settings().asMap());
    ReadOptions options = old.withSettings(Settings.of(values));
    options = given.laser().isPresent() ? options.withLaser(given.laser().getAsDouble()) : options;
    options = given.unit().map(options::withUnit).orElse(options);
    return given.format().map(options::withFormat).orElse(options);
  }

  private Guidance guided(Guidance old, Supplier<Library> library) {
    Guidance typed = steering.guidance();
    Set<String> in = names(typed.included(), library);
    Set<String> out = names(typed.excluded(), library);
    if (!Collections.disjoint(in, out)) {
      throw new SettingException("a material is both included and excluded", "Choose one.");
    }
    Guidance guidance =
        old.withIncluded(joined(old.included(), in, out))
            .withExcluded(joined(old.excluded(), out, in));
    Guidance changed = steering.scopeOver(guidance);
    if (!typed.colours().isEmpty() || !typed.disabledReferences().isEmpty()) {
      // A mistyped colour or reference is refused now, not at the next analysis.
      Analyser.prepare(
          library.get(), Analyser.DEFAULT_METHOD, Settings.of(Map.of()), changed, Progress.NONE);
    }
    return changed;
  }

  private static Set<String> joined(Set<String> old, Set<String> added, Set<String> dropped) {
    return Stream.concat(old.stream(), added.stream())
        .filter(name -> !dropped.contains(name))
        .collect(Collectors.toSet());
  }

  private static Set<String> names(Set<String> typed, Supplier<Library> library) {
    return typed.stream()
        .map(
            name ->
                library
                    .get()
                    .find(name)
                    .orElseThrow(
                        () ->
                            new SettingException(
                                "the library has no material '" + name + "'",
                                "'orpiment library list' names them."))
                    .name())
        .collect(Collectors.toSet());
  }
}
